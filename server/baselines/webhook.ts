import { unescape } from 'node:querystring';
import { setTimeout as sleep } from 'node:timers/promises';
import { type Dispatcher, request } from 'undici';
import { InputError, messageOf } from '../../automata/errors.js';
import { HostRules } from '../../teachers/http/hosts.js';
import type { CheckSummary } from '../schemas/baselines.js';
import type { TeacherPolicy } from '../teachers/policy.js';

const TIMEOUT_MS = 10_000;
/** The wait before each attempt. */
const PAUSES_MS = [0, 500, 2000];

type Delivery = NonNullable<CheckSummary['webhook']>;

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
  let error = '';
  try {
    for (const pause of PAUSES_MS) {
      await sleep(pause, undefined, { signal });
      const status = await post(new URL(url), payload, dispatcher, signal).catch(messageOf);
      if (typeof status === 'number' && status < 300) return { delivered: true };
      error = typeof status === 'number' ? `the webhook answered with status ${status}` : status;
      if (typeof status === 'number' && status < 500 && status !== 429) break;
    }
  } catch (interruption) {
    error = messageOf(interruption);
  } finally {
    await dispatcher.destroy();
  }
  return { delivered: false, error };
}

async function post(url: URL, payload: object, dispatcher: Dispatcher, signal: AbortSignal): Promise<number> {
  const credentials = Buffer.from(unescape(`${url.username}:${url.password}`)).toString('base64');
  const { statusCode, body } = await request(url, {
    method: 'POST',
    headers: {
      'content-type': 'application/json',
      ...(url.username && { authorization: `Basic ${credentials}` }),
    },
    body: JSON.stringify(payload),
    dispatcher,
    signal,
    headersTimeout: TIMEOUT_MS,
  });
  body.on('error', () => undefined).destroy();
  return statusCode;
}
