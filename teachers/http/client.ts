import { Agent, type Dispatcher } from 'undici';
import { atField, InputError } from '../../automata/errors.js';
import { excerpt, Fault } from '../black-box/fault.js';
import { type Deadline, within } from '../black-box/time.js';
import type { TeacherContext } from '../context.js';
import type { TeacherDescription } from '../description.js';
import { TeacherError } from '../teacher-error.js';
import { hasSecrets } from '../redact.js';
import { HostRules } from './hosts.js';
import type { Values } from './placeholders.js';
import { parseRetryAfter } from './retry-after.js';
import type { HttpRequest, RequestTemplate } from './template.js';

/** Requests at once to each replica, unless the user says otherwise. */
export const HTTP_CONCURRENCY = 8;

const MAX_REPLY_BYTES = 16 * 2 ** 20;
/** Our own deadline covers the whole exchange, so undici's are off. */
const POOL_OPTIONS = { headersTimeout: 0, bodyTimeout: 0, maxResponseSize: MAX_REPLY_BYTES };
const utf8 = new TextDecoder();

const NETWORK_FAULTS: Partial<Record<string, string>> = {
  ECONNREFUSED: 'the connection was refused (ECONNREFUSED); is the system running?',
  ECONNRESET: 'the connection was dropped',
  UND_ERR_SOCKET: 'the connection was dropped',
  ENOTFOUND: 'the host was not found',
  UND_ERR_RES_EXCEEDED_MAX_SIZE: `the reply is over the limit of ${MAX_REPLY_BYTES / 2 ** 20} MiB`,
};

export interface Reply {
  readonly request: HttpRequest;
  readonly status: number;
  readonly headers: Dispatcher.ResponseData['headers'];
  readonly body: string;
}

/** Keeps a pool of connections for each origin, and follows no redirect. */
export class HttpClient {
  private constructor(
    private readonly dispatcher: Dispatcher,
    private readonly holdsSecrets: boolean,
    private readonly onReply: TeacherContext['onReply'],
  ) {}

  /** Refuses the templates, given by their fields, that could never be sent or that break the host rules. */
  static async open(
    description: TeacherDescription,
    templates: Iterable<readonly [field: string, template: RequestTemplate]>,
    values: Values,
    { untrusted, onReply }: TeacherContext,
  ): Promise<HttpClient> {
    const rules = untrusted && new HostRules(untrusted.allowHosts);
    const vetted = new Set<string>();
    for (const [field, template] of templates) {
      atField(`${field}/headers`, () => template.fill(values));
      for (const { origin } of template.addresses) {
        if (!vetted.has(origin)) await rules?.vet(origin, `${field}/url`);
        vetted.add(origin);
      }
    }
    return new HttpClient(
      rules?.dispatcher(POOL_OPTIONS) ?? new Agent(POOL_OPTIONS),
      hasSecrets(description),
      onReply,
    );
  }

  async send(request: HttpRequest, deadline: Deadline): Promise<Reply> {
    const abandon = new AbortController();
    try {
      return await within(deadline, this.#exchange(request, abandon.signal), () => abandon.abort());
    } catch (error) {
      if (error instanceof InputError) throw new TeacherError(error.message);
      const { code = '', message } = error as NodeJS.ErrnoException;
      throw new Fault(`${request.label}: ${NETWORK_FAULTS[code] ?? excerpt(message || code)}`);
    }
  }

  /** The fault of a reply that is no answer. */
  fault({ request, status, headers, body }: Reply, problem: string): Fault {
    // A system may echo what it was sent, in any encoding, so its words are quoted only if we sent no secret.
    const isQuotable =
      !this.holdsSecrets && !request.headers.has('cookie') && !request.headers.has('authorization');
    const quoted = isQuotable && body.trim() !== '' ? `: ${excerpt(body)}` : '';

    return new Fault(
      `${request.label} replied ${status}${hintFor(status)}${problem && `, ${problem}`}${quoted}`,
      {
        retryAfterMs: parseRetryAfter(headers['retry-after']),
        throttled: status === 429,
      },
    );
  }

  close(): Promise<void> {
    return this.dispatcher.destroy();
  }

  async #exchange(request: HttpRequest, signal: AbortSignal): Promise<Reply> {
    const { origin, method, path, body } = request;
    const headers = [...request.headers].flat();
    const response = await this.dispatcher.request({ origin, method, path, headers, body, signal });
    const text = utf8.decode(await response.body.arrayBuffer());
    this.onReply?.({ status: response.statusCode, headers: response.headers, body: text });
    return { request, status: response.statusCode, headers: response.headers, body: text };
  }
}

function hintFor(status: number): string {
  if (status === 429) return ' (too many requests: see --rate)';
  return status >= 300 && status < 400 ? ' (redirects are not followed)' : '';
}

/** The body as JSON, or undefined. */
export function jsonOf({ body }: Reply): unknown {
  try {
    return JSON.parse(body);
  } catch {
    return undefined;
  }
}

/** A member of a JSON object or list, or undefined. */
export function memberOf(value: unknown, key: string): unknown {
  const isThere = typeof value === 'object' && value !== null && Object.hasOwn(value, key);
  return isThere ? (value as Record<string, unknown>)[key] : undefined;
}
