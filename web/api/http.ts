import { InputError } from '../../automata/errors.js';
import type { Problem } from '../../server/schemas/problem.js';
import { Outage, signsOfLife } from '../ui/outage.js';
import { currentToken, refused } from './access.js';

type Method = 'GET' | 'POST' | 'PATCH' | 'DELETE';
type Query = Record<string, string | number | boolean | undefined>;

const UNREACHABLE = 'the server cannot be reached';
/** What a proxy says while the server behind it is away. */
const GATEWAY_FAULTS = [502, 503];

/** The server's refusal. Like any `InputError`, it may point at a field. */
export class Refusal extends InputError {
  constructor(readonly problem: Problem) {
    super(problem.detail, { field: problem.field });
  }
}

export function isMissing(error: Error | undefined): boolean {
  return error instanceof Refusal && error.problem.status === 404;
}

export function get<Reply>(path: string, query: Query = {}): Promise<Reply> {
  const given = Object.entries(query).flatMap(([name, value]) =>
    value === undefined ? [] : [[name, `${value}`]],
  );
  return send('GET', `${path}?${new URLSearchParams(given).toString()}`);
}

/** A file is sent as it is, and any other body as JSON. */
export async function send<Reply>(
  method: Method,
  path: string,
  body?: object,
  signal?: AbortSignal,
): Promise<Reply> {
  const response = await request(method, path, body, signal);
  return (response.status === 204 ? undefined : await response.json()) as Reply;
}

/** A plain link could not carry the token. */
export async function download(path: string, fileName: string): Promise<void> {
  const response = await request('GET', path);
  const href = URL.createObjectURL(await response.blob());
  Object.assign(document.createElement('a'), { href, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

async function request(method: Method, path: string, body?: object, signal?: AbortSignal): Promise<Response> {
  const token = currentToken();
  const headers = new Headers(token === null ? {} : { authorization: `Bearer ${token}` });
  if (body) headers.set('content-type', 'application/json');
  const response = await fetch(`api${path}`, {
    method,
    headers,
    signal,
    body: body instanceof Blob ? body : JSON.stringify(body),
  }).catch((cause: unknown) => {
    throw new Outage(UNREACHABLE, { cause });
  });
  if (response.ok) {
    signsOfLife.value++;
    return response;
  }
  if (response.status === 401) refused.value = true;
  if (response.headers.get('content-type')?.includes('problem+json')) {
    throw new Refusal((await response.json()) as Problem);
  }
  if (GATEWAY_FAULTS.includes(response.status)) throw new Outage(UNREACHABLE);
  throw new Error(`the server replied ${response.status} ${response.statusText}`);
}
