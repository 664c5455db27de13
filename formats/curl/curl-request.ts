import { InputError } from '../../automata/errors.js';
import type { Notify } from '../options.js';
import type { CurlOption } from './curl-options.js';

export interface CurlRequest {
  method: string;
  url: string;
  /** By lower-case name. */
  headers: Record<string, string>;
  body?: string;
}

const BOUNDARY = 'residua-7c1f0b5e9a3d4862';
/** These belong to the browser's connection, and not to the request. */
const OF_THE_CONNECTION =
  /^(content-length|connection|keep-alive|proxy-.*|te|transfer-encoding|upgrade|expect)$/;
/** They speak of the browser's cached reply to one word. */
const OF_THE_CACHE = /^if-(none-match|modified-since)$/;
const READABLE_CODING = /^(gzip|deflate|br|identity)\b/;
const PLACEHOLDER = /(\{word\}|\$\{\w+\})/;

/** The request that curl would send. */
export function curlRequest(options: readonly CurlOption[], notify: Notify): CurlRequest {
  const all = (...names: string[]): CurlOption[] => options.filter(([name]) => names.includes(name));
  const last = (name: string): string | undefined => all(name).at(-1)?.[1];
  const isSet = (name: string): boolean => last(name) !== undefined;

  const pieces = all('data', 'data-ascii', 'data-binary', 'data-raw', 'data-urlencode', 'json');
  const fields = all('form', 'form-string');
  if (pieces.length > 0 && fields.length > 0)
    throw new InputError('curl takes --data or --form, but not both');
  const data = pieces.length > 0 ? pieces.map(dataOf).join(isSet('json') ? '' : '&') : undefined;
  const query = [...all('url-query').map(dataOf), ...(isSet('get') && data ? [data] : [])];
  const body = fields.length > 0 ? multipartOf(fields) : isSet('get') ? undefined : data;

  const [user, bearer] = [last('user'), last('oauth2-bearer')];
  const implied = {
    'user-agent': last('user-agent'),
    referer: last('referer'),
    authorization: user === undefined ? bearer && `Bearer ${bearer}` : basicOf(user),
    accept: isSet('json') ? 'application/json' : '*/*',
    'content-type': isSet('json')
      ? 'application/json'
      : body === undefined
        ? undefined
        : 'application/x-www-form-urlencoded',
  };
  const headers = new Map([...Object.entries(implied), ...headersOf(all('header', 'cookie'), notify)]);
  if (fields.length > 0) headers.set('content-type', `multipart/form-data; boundary=${BOUNDARY}`);
  if (isSet('location')) notify('redirects are not followed, in spite of --location');
  return {
    method: last('request') ?? (isSet('head') ? 'HEAD' : body === undefined ? 'GET' : 'POST'),
    url: urlOf(all('url'), query),
    headers: Object.fromEntries(
      [...headers].filter((header): header is [string, string] => header[1] !== undefined),
    ),
    ...(body !== undefined && { body }),
  };
}

function urlOf(given: readonly CurlOption[], query: readonly string[]): string {
  if (given.length !== 1) throw new InputError(`the curl command must have one URL, and has ${given.length}`);
  // Browsers escape the brackets that curl would expand, and percent-encode a {word} typed into the address bar.
  const url = given[0][1]
    .split('#')[0]
    .replace(/\\([[\]{}])/g, '$1')
    .replace(/%7Bword%7D/gi, '{word}');
  const added = query.length === 0 ? '' : `${url.includes('?') ? '&' : '?'}${query.join('&')}`;
  return `${/^[a-z]+:\/\//i.test(url) ? '' : 'http://'}${url}${added}`;
}

/** A header that is taken away is undefined. */
function headersOf(options: readonly CurlOption[], notify: Notify): Map<string, string | undefined> {
  const headers = new Map<string, string | undefined>();
  for (const [option, text] of options) {
    if (option === 'cookie' ? text !== '' && !text.includes('=') : text.startsWith('@'))
      throw readsFile(option);
    const line = option === 'cookie' ? `cookie:${text}` : text;
    if (line.startsWith(':')) continue;
    const parts: Partial<string[]> | null = /^([^:;]+)(?::(.*)|;\s*)$/s.exec(line);
    if (!parts) throw new InputError("a --header of the curl command lacks the form 'Name: value'");
    const [name, value] = [(parts[1] ?? '').trim().toLowerCase(), parts[2]?.trim()];
    const earlier = headers.get(name);
    if (OF_THE_CACHE.test(name)) notify(`the header ${name} is left out, as it is about the browser's cache`);
    else if (value === '' || OF_THE_CONNECTION.test(name)) headers.set(name, undefined);
    else
      headers.set(
        name,
        earlier ? `${earlier}${name === 'cookie' ? ';' : ','} ${value ?? ''}` : (value ?? ''),
      );
  }
  const codings = headers.get('accept-encoding')?.split(/\s*,\s*/);
  return headers.set(
    'accept-encoding',
    codings?.filter((name) => READABLE_CODING.test(name)).join(', ') || undefined,
  );
}

function dataOf([option, text]: CurlOption): string {
  if (option !== 'data-urlencode' && option !== 'url-query') {
    if (option !== 'data-raw' && text.startsWith('@')) throw readsFile(option);
    return text;
  }
  const equals = text.indexOf('=');
  if (equals < 0 && text.includes('@')) throw readsFile(option);
  const parts = text.slice(equals + 1).split(PLACEHOLDER);
  const encoded = parts.map((part, at) =>
    at % 2 === 1 ? part : new URLSearchParams({ _: part }).toString().slice(2),
  );
  return (equals > 0 ? text.slice(0, equals + 1) : '') + encoded.join('');
}

function multipartOf(fields: readonly CurlOption[]): string {
  const parts = fields.map(([option, text]) => {
    const equals = text.indexOf('=');
    if (equals < 1) throw new InputError(`a --${option} of the curl command lacks the form name=value`);
    const value = text.slice(equals + 1);
    const name = text.slice(0, equals).replace(/["\r\n]/g, encodeURIComponent);
    const content = option === 'form' ? formValueOf(value) : value;
    return `--${BOUNDARY}\r\nContent-Disposition: form-data; name="${name}"\r\n\r\n${content}\r\n`;
  });
  return `${parts.join('')}--${BOUNDARY}--\r\n`;
}

function formValueOf(value: string): string {
  if (/^[@<]/.test(value)) throw readsFile('form');
  const quoted = /^"([^"\\]*(?:\\.[^"\\]*)*)"$/s.exec(value);
  if (quoted) return quoted[1].replace(/\\(["\\])/g, '$1');
  if (value.includes(';'))
    throw new InputError("curl's option --form is not supported with ;type= or the like");
  return value;
}

function basicOf(user: string): string {
  if (!user.includes(':') || PLACEHOLDER.test(user))
    throw new InputError(
      "curl's option --user needs name:password in full; or else give an Authorization header",
    );
  return `Basic ${btoa(Array.from(new TextEncoder().encode(user), (byte) => String.fromCharCode(byte)).join(''))}`;
}

function readsFile(option: string): InputError {
  return new InputError(
    `curl's option --${option} names a file here, and no file is read: put its content in the command`,
  );
}
