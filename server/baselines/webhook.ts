import { setTimeout as sleep } from 'node:timers/promises';
import { type Dispatcher, request } from 'undici';
import { InputError, messageOf } from '../../automata/errors.js';
import { parseAddress } from '../../teachers/http/address.js';
import { HostRules } from '../../teachers/http/hosts.js';
import { parseRetryAfter } from '../../teachers/http/retry-after.js';
import type { CheckSummary } from '../schemas/baselines.js';
import type { TeacherPolicy } from '../teachers/policy.js';

const TIMEOUT_MS = 10_000;
/** The wait after each fault, unless the webhook names its own. */
const PAUSES_MS = [500, 2000];
/** The most that all the waits which a webhook asks for may come to. */
const PATIENCE_MS = 15 * 60_000;

type Delivery = NonNullable<CheckSummary['webhook']>;

interface Failure {
  readonly error: string;
  readonly isFinal?: boolean;
  readonly retryAfterMs?: number;
}

export async function vetWebhook(url: string, { untrusted }: TeacherPolicy): Promise<void> {
  if (!URL.canParse(url) || !['http:', 'https:'].includes(new URL(url).protocol)) {
    throw new InputError('the webhook must be an http or https URL', { field: '/webhook' });
  }
  await new HostRules(untrusted.allowHosts).vet(url, '/webhook');
}

/** Posts `payload`, under the teachers' host rules. A failure is returned, and never quotes the URL. */
export async function deliver(
  url: string,
  payload: object,
  { untrusted }: TeacherPolicy,
  signal: AbortSignal,
): Promise<Delivery> {
  const dispatcher = new HostRules(untrusted.allowHosts).dispatcher();
  try {
    for (let faults = 0, askedMs = 0; ;) {
      const failure = await post(new URL(url), payload, dispatcher, signal);
      if (!failure) return { delivered: true };
      const { error, isFinal, retryAfterMs = 0 } = failure;
      const pauseMs = retryAfterMs > 0 ? Math.max(retryAfterMs, PAUSES_MS[0]) : PAUSES_MS.at(faults++);
      if (isFinal || pauseMs === undefined) return { delivered: false, error };
      if ((askedMs += pauseMs) > PATIENCE_MS)
        return {
          delivered: false,
          error: `${error}, and asked for more than ${PATIENCE_MS / 60_000} minutes' wait`,
        };
      await sleep(pauseMs, undefined, { signal });
    }
  } catch (interruption) {
    return { delivered: false, error: messageOf(interruption) };
  } finally {
    await dispatcher.destroy();
  }
}

async function post(
  url: URL,
  payload: object,
  dispatcher: Dispatcher,
  signal: AbortSignal,
): Promise<Failure | undefined> {
  const { authorization } = parseAddress(url.href);
  try {
    const { statusCode, headers, body } = await request(url, {
      method: 'POST',
      headers: { 'content-type': 'application/json', authorization },
      body: JSON.stringify(payload),
      dispatcher,
      signal,
      headersTimeout: TIMEOUT_MS,
    });
    body.on('error', () => undefined).destroy();
    if (statusCode < 300) return undefined;
    return {
      error: `the webhook answered with status ${statusCode}`,
      isFinal: statusCode < 500 && statusCode !== 408 && statusCode !== 429,
      retryAfterMs: parseRetryAfter(headers['retry-after']),
    };
  } catch (error) {
    return { error: messageOf(error) };
  }
}
