import { atField, InputError } from '../../automata/errors.js';
import type { RequestDescription } from '../description.js';
import { redactText } from '../redact.js';
import { type Address, parseAddress } from './address.js';
import { type BodyTemplate, bodyTemplate, fillHeader, formTemplate, percentEncode } from './escape.js';
import { fill, type Values } from './placeholders.js';

const HEADER_NAME = /^[\w!#$%&'*+.^`|~-]+$/;
const CONNECTION_HEADERS = ['content-length', 'transfer-encoding', 'keep-alive', 'upgrade', 'expect'];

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
    this.#labels = this.addresses.map(({ origin, path }) => `${this.#method} ${origin}${redactText(path)}`);
  }

  /** Throws an `InputError` on a value that cannot stand in its place. */
  fill(values: Values, replica = 0): HttpRequest {
    const index = replica % this.addresses.length;
    const { origin, path, authorization } = this.addresses[index];
    const headers = new Map(authorization ? [['authorization', authorization]] : []);
    for (const [name, template] of this.#headers) headers.set(name, fillHeader(name, template, values));
    return {
      origin,
      method: this.#method,
      path: fill(path, values, percentEncode),
      headers,
      body: this.#body?.fill(values),
      label: this.#labels[index],
    };
  }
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
