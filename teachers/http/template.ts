import { atField, InputError } from '../../automata/errors.js';
import {
  ALL_CHARACTERS,
  charRange,
  type CharSet,
  charSetOf,
  intersect,
  subtract,
  union,
} from '../../automata/words/char-set.js';
import { WORD_PLACEHOLDER } from '../black-box/spelling.js';
import type { RequestDescription } from '../description.js';
import { hasSecrets, redactText } from '../redact.js';
import { type Address, locate, parseAddress } from './address.js';
import { type BodyTemplate, bodyTemplate, fillHeader, formTemplate } from './escape.js';
import type { Values } from './placeholders.js';

const HEADER_NAME = /^[\w!#$%&'*+.^`|~-]+$/;
const CONNECTION_HEADERS = ['content-length', 'transfer-encoding', 'keep-alive', 'upgrade', 'expect'];
const COOKIE_CHARACTERS = subtract(charRange(0x21, 0x7e), charSetOf('",;\\'));
const XML_CHARACTERS = union([charSetOf('\t\n\r'), charRange(0x20, 0xfffd), charRange(0x10000, 0x10ffff)]);

export interface HttpRequest {
  readonly origin: string;
  readonly method: string;
  readonly path: string;
  /** By lower-case name. */
  readonly headers: ReadonlyMap<string, string>;
  readonly body: string | undefined;
  /** Names the request in messages. It is made from the template, so it holds no secret. */
  readonly label: string;
}

interface Defaults {
  readonly headers?: Readonly<Record<string, string>> | undefined;
  /** For each replica, what a URL that starts with a slash is added to. */
  readonly bases?: readonly Address[] | undefined;
}

/** A request may be given as one line, such as `POST /login`. */
export function fromLine<Request extends RequestDescription>(
  request: string | Request,
): Request | RequestDescription {
  if (typeof request !== 'string') return request;
  const method = /^[A-Za-z]+(?= )/.exec(request)?.[0];
  return { method, url: request.slice(method?.length).trim() };
}

/** A request with placeholders. Its errors' fields are relative to the request. */
export class RequestTemplate {
  /** One for each replica, or one for them all. */
  readonly addresses: readonly Address[];
  /** The characters of `{word}` that the receiver will read as they were meant, beyond those that can be sent at all. */
  readonly carries: CharSet;
  readonly #holdsSecrets: boolean;
  readonly #method: string;
  readonly #headers: Map<string, string>;
  readonly #body: BodyTemplate | undefined;
  readonly #labels: readonly string[];

  constructor(request: RequestDescription, defaults: Defaults = {}) {
    this.addresses = atField('/url', () => addressesOf([request.url].flat(), defaults.bases));
    this.#headers = atField('/headers', () => headersOf({ ...defaults.headers, ...request.headers }));
    this.#body = bodyOf(request, this.#headers.get('content-type'));
    if (this.#body) this.#headers.set('content-type', this.#body.contentType);
    this.#method = request.method?.toUpperCase() ?? (this.#body ? 'POST' : 'GET');
    if (this.#method === 'CONNECT')
      throw new InputError('CONNECT gets no reply to judge', { field: '/method' });
    this.#labels = this.addresses.map(({ origin, path, reference, rest = '' }) =>
      reference
        ? `${this.#method} ${reference}${redactText(rest)}`
        : `${this.#method} ${origin}${redactText(path)}`,
    );
    this.carries = carriedBy(request, this.#headers);
    this.#holdsSecrets = hasSecrets({ type: 'http', url: [], headers: Object.fromEntries(this.#headers) });
  }

  /** Throws an `InputError` on a value that cannot stand in its place. */
  fill(values: Values, replica = 0): HttpRequest {
    const index = replica % this.addresses.length;
    const address = this.addresses[index];
    const { authorization } = address;
    const { origin, path } = locate(address, values);
    const headers = new Map(authorization ? [['authorization', authorization]] : []);
    for (const [name, template] of this.#headers) headers.set(name, fillHeader(name, template, values));
    const isElsewhere =
      origin !== address.origin && new URL(origin).hostname !== new URL(address.origin).hostname;
    if (isElsewhere && (this.#holdsSecrets || headers.has('authorization')))
      throw new InputError(
        `${address.reference} leads to ${origin}, and credentials go only to ${address.origin}`,
      );
    return {
      origin,
      method: this.#method,
      path,
      headers,
      body: this.#body?.fill(values),
      label: this.#labels[index],
    };
  }
}

function carriedBy({ body }: RequestDescription, headers: ReadonlyMap<string, string>): CharSet {
  const contentType = headers.get('content-type') ?? '';
  const isInText = typeof body === 'string' && body.includes(WORD_PLACEHOLDER);
  const limits = [ALL_CHARACTERS];
  if (headers.get('cookie')?.includes(WORD_PLACEHOLDER)) limits.push(COOKIE_CHARACTERS);
  if (isInText && body !== WORD_PLACEHOLDER && /xml/i.test(contentType)) limits.push(XML_CHARACTERS);
  // A body is sent in UTF-8, whatever it is declared to be.
  if (/charset=(?!"?utf-?8)/i.test(contentType)) limits.push(charRange(0, 0x7f));
  return limits.reduce(intersect);
}

function addressesOf(urls: readonly string[], bases: readonly Address[] | undefined): Address[] {
  if (bases && urls.length === 1) return bases.map((base) => parseAddress(urls[0], base));
  return urls.map((url, replica) => parseAddress(url, bases?.[replica % bases.length]));
}

function headersOf(headers: Readonly<Record<string, string>>): Map<string, string> {
  const entries = Object.entries(headers).map(([name, value]) => [name.toLowerCase(), value.trim()] as const);
  for (const [name] of entries) {
    if (!HEADER_NAME.test(name)) throw new InputError("a header's name holds a character that HTTP forbids");
    if (CONNECTION_HEADERS.includes(name))
      throw new InputError(`leave out the header ${name}: Residua manages it`);
  }
  return new Map(entries);
}

function bodyOf(
  { body, form }: RequestDescription,
  contentType: string | undefined,
): BodyTemplate | undefined {
  if (body === undefined) return form && formTemplate(form, contentType);
  if (form) throw new InputError('a request has a body or a form, not both', { field: '/form' });
  return bodyTemplate(body, contentType);
}
