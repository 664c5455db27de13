import { createRequire } from 'node:module';
import { atField, InputError } from '../../automata/errors.js';
import { CONNECTION_REFUSED, excerpt, Fault } from '../black-box/fault.js';
import { type Deadline, within } from '../black-box/time.js';
import type { ShownReply, TeacherContext } from '../context.js';
import type { Described } from '../description.js';
import { hasSecrets } from '../redact.js';
import { TOO_LONG } from '../replies/body.js';
import { TeacherError } from '../teacher-error.js';
import { decodeBody } from './decode.js';
import { Network } from './network.js';
import type { Values } from './placeholders.js';
import { parseRetryAfter } from './retry-after.js';
import type { HttpRequest, RequestTemplate } from './template.js';

/** Requests at once to each replica, unless the user says otherwise. */
export const HTTP_CONCURRENCY = 8;

const { version } = createRequire(import.meta.url)('residua/package.json') as { version: string };
const USER_AGENT = `residua/${version}`;

const UNKNOWN_CA = 'its certificate is not from a known authority (see --cacert)';
const NETWORK_FAULTS: Partial<Record<string, string>> = {
  ECONNREFUSED: CONNECTION_REFUSED,
  ECONNRESET: 'the connection was dropped',
  UND_ERR_SOCKET: 'the connection was dropped',
  ENOTFOUND: 'the host was not found',
  UND_ERR_RES_EXCEEDED_MAX_SIZE: `the reply is ${TOO_LONG}`,
  DEPTH_ZERO_SELF_SIGNED_CERT: UNKNOWN_CA,
  SELF_SIGNED_CERT_IN_CHAIN: UNKNOWN_CA,
  UNABLE_TO_GET_ISSUER_CERT_LOCALLY: UNKNOWN_CA,
  UNABLE_TO_VERIFY_LEAF_SIGNATURE: UNKNOWN_CA,
  ERR_SSL_TLSV13_ALERT_CERTIFICATE_REQUIRED: 'it wants a client certificate (see --cert)',
};

/** Reading a `body` that could not be decoded throws a `Fault`: the status may be answer enough. */
export interface Reply extends ShownReply {
  readonly request: HttpRequest;
  readonly isReadable: boolean;
}

/** Keeps a pool of connections for each origin, and follows no redirect. */
export class HttpClient {
  private constructor(
    private readonly network: Network,
    private readonly holdsSecrets: boolean,
    private readonly onReply: TeacherContext['onReply'],
  ) {}

  /** Refuses the templates, given by their fields, that could never be sent or that break the host rules. */
  static async open(
    description: Described<'http' | 'request' | 'steps'>,
    templates: Iterable<readonly [field: string, template: RequestTemplate]>,
    values: Values,
    context: TeacherContext,
  ): Promise<HttpClient> {
    const network = new Network(description, context);
    const vetted = new Set<string>();
    for (const [field, template] of templates) {
      atField(`${field}/headers`, () => template.fill(values));
      for (const { origin } of template.addresses) {
        if (!vetted.has(origin)) await network.rules?.vet(origin, `${field}/url`);
        vetted.add(origin);
      }
    }
    return new HttpClient(network, hasSecrets(description), context.onReply);
  }

  async send(request: HttpRequest, deadline: Deadline): Promise<Reply> {
    const abandon = new AbortController();
    try {
      return await within(deadline, this.#exchange(request, abandon.signal), () => abandon.abort());
    } catch (error) {
      if (error instanceof InputError) throw new TeacherError(error.message);
      const { code = '', message } = error as NodeJS.ErrnoException;
      const route = this.network.hasProxy ? ', with a proxy set' : '';
      throw new Fault(`${request.label}${route}: ${NETWORK_FAULTS[code] ?? excerpt(message || code)}`);
    }
  }

  /** The fault of a reply that is no answer. */
  fault(reply: Reply, problem: string): Fault {
    const { request, status, headers, isReadable } = reply;
    // A system may echo what it was sent, in any encoding, so its words are quoted only if we sent no secret.
    const isQuotable =
      !this.holdsSecrets && !request.headers.has('cookie') && !request.headers.has('authorization');
    const quoted = isQuotable && isReadable ? excerpt(reply.body) : '';
    return new Fault(
      `${request.label} replied ${status}${hintFor(status)}${problem && `, ${problem}`}${quoted && `: ${quoted}`}`,
      { retryAfterMs: parseRetryAfter(headers['retry-after']), throttled: status === 429 },
    );
  }

  close(): Promise<void> {
    return this.network.close();
  }

  async #exchange(request: HttpRequest, signal: AbortSignal): Promise<Reply> {
    const { origin, method, path, body } = request;
    const sent = [...request.headers].flat();
    if (!request.headers.has('user-agent')) sent.push('user-agent', USER_AGENT);
    const response = await this.network.request({ origin, method, path, headers: sent, body, signal });
    const { statusCode: status, headers } = response;
    const text = await decodeBody(Buffer.from(await response.body.arrayBuffer()), headers);
    this.onReply?.({ status, headers, body: typeof text === 'string' ? text : '' });
    return {
      request,
      status,
      headers,
      isReadable: typeof text === 'string',
      get body() {
        if (typeof text === 'string') return text;
        throw new Fault(
          `${request.label} replied in ${text.coding}, which cannot be read: leave it out of Accept-Encoding`,
        );
      },
    };
  }
}

function hintFor(status: number): string {
  if (status === 429) return ' (too many requests: see --rate)';
  return status >= 300 && status < 400 ? ' (redirects are not followed)' : '';
}
