import { unescape } from 'node:querystring';
import { InputError } from '../../automata/errors.js';
import { redactText } from '../redact.js';
import { percentEncode } from './escape.js';

/** A URL taken apart without normalising its path, since `..` may be the very word being asked. */
export interface Address {
  readonly origin: string;
  /** With the query, and with placeholders still in it. */
  readonly path: string;
  /** The header that the URL's user and password stand for. */
  readonly authorization?: string | undefined;
}

/** A URL that starts with a slash goes on from the end of `base`. */
export function parseAddress(url: string, base?: Address): Address {
  if (base && url.startsWith('/')) return { ...base, path: base.path.replace(/\/$/, '') + pathOf(url) };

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

function pathOf(rest: string): string {
  const path = rest.split('#')[0].replace(/[^!-~]+/g, percentEncode);
  return path.startsWith('/') ? path : `/${path}`;
}
