import { unescape } from 'node:querystring';
import { InputError } from '../../automata/errors.js';
import { redactText } from '../redact.js';
import { percentEncode } from './escape.js';
import { fill, type Values } from './placeholders.js';

/** A URL taken apart without normalising its path, since `..` may be the very word being asked. */
export interface Address {
  readonly origin: string;
  /** With the query, and with placeholders still in it. */
  readonly path: string;
  /** The placeholder that the URL begins with, if any. Then `path` is the base's, and `rest` follows the value. */
  readonly reference?: string;
  readonly rest?: string;
  /** The header that the URL's user and password stand for. */
  readonly authorization?: string | undefined;
}

/** A URL that starts with a slash goes on from the end of `base`, as does one whose captured start is still empty. */
export function parseAddress(url: string, base?: Address): Address {
  if (base && url.startsWith('/')) return { ...base, path: base.path.replace(/\/$/, '') + pathOf(url) };
  const reference = /^\{\w+\}/.exec(url)?.[0];
  if (base && reference) return { ...base, reference, rest: escapePath(url.slice(reference.length)) };

  const start = /^https?:\/\/[^/?#\\]+/i.exec(url)?.[0] ?? '';
  if (start.includes('{'))
    throw new InputError('a placeholder may stand in the path or query of a URL, not before them');
  if (!URL.canParse(start)) {
    throw new InputError(
      `${JSON.stringify(redactText(url))} is not a URL such as http://localhost:3000/path`,
    );
  }
  const { origin, username, password } = new URL(start);
  const credentials = Buffer.from(unescape(`${username}:${password}`)).toString('base64');
  const authorization = username || password ? `Basic ${credentials}` : undefined;
  return { origin, path: pathOf(url.slice(start.length)), authorization };
}

/** Where an address leads once its placeholders are filled. Throws an `InputError` on a reference that is no URL. */
export function locate(
  { origin, path, reference, rest = '' }: Address,
  values: Values,
): Pick<Address, 'origin' | 'path'> {
  const filled = fill(path, values, percentEncode);
  if (reference === undefined) return { origin, path: filled };
  const { text = '', base = origin + filled } = values.get(reference) ?? {};
  const url = URL.canParse(text, base) ? new URL(text, base) : undefined;
  if (!url || !/^https?:$/.test(url.protocol)) throw new InputError(`${reference} is not an HTTP URL`);
  const [more, ...queries] = fill(rest, values, percentEncode).split('?');
  const query = [url.search.slice(1), queries.join('?')].filter(Boolean).join('&');
  const start = more.startsWith('/') ? url.pathname.replace(/\/$/, '') : url.pathname;
  return { origin: url.origin, path: start + more + (query && `?${query}`) };
}

function pathOf(rest: string): string {
  const path = escapePath(rest);
  return path.startsWith('/') ? path : `/${path}`;
}

function escapePath(text: string): string {
  return text.split('#')[0].replace(/[^!-~]+/g, percentEncode);
}
