import { atField, InputError } from '../../automata/errors.js';
import { numberKey } from '../../formats/common/exact-json.js';
import type { Heard } from '../black-box/doubt.js';
import type { ReplyTest } from '../description.js';
import { bodySearch, jsonOf, memberOf } from '../replies/body.js';
import type { OutputReader } from '../replies/outputs.js';
import type { HttpClient, Reply } from './client.js';
import type { Cookies } from './cookies.js';

/** What an expired credential gets, whatever the word. */
const DENIALS = [401, 403, 407];
/** These speak of the way to the system, or of its load, and never of the word. */
const NO_OUTPUTS = [407, 408, 429, 502, 503, 504];

/** Reads a reply as an answer, or throws the client's `Fault`. */
export type Judge<T> = (reply: Reply, client: HttpClient, cookies?: Cookies) => Heard<T>;

interface Test {
  readonly readsBody: boolean;
  passes(reply: Reply): boolean;
}

/** When a reply passes both tests, one that reads the body outweighs one that does not. */
export function acceptanceJudge(tests: {
  readonly accept?: ReplyTest;
  readonly reject?: ReplyTest;
}): Judge<boolean> {
  const accept = atField('/accept', () => compileTest(tests.accept));
  const reject = atField('/reject', () => compileTest(tests.reject));
  const [accepting = [], rejecting = []] = [tests.accept, tests.reject].map(statusesOf);
  const shared = accepting.find((status) => rejecting.includes(status));
  if (shared !== undefined && !accept.readsBody && !reject.readsBody) {
    throw new InputError(`status ${shared} stands under both accept and reject`, { field: '/reject/status' });
  }
  const unlisted = DENIALS.filter((status) => ![...accepting, ...rejecting].includes(status));
  return (reply, client) => {
    const accepted = accept.passes(reply);
    const isClear = accepted !== reject.passes(reply);
    if (!isClear && !(accepted && accept.readsBody !== reject.readsBody))
      throw client.fault(reply, `which fits ${accepted ? 'both accept and' : 'neither accept nor'} reject`);
    const value = isClear ? accepted : accept.readsBody;
    if (!unlisted.includes(reply.status)) return { value };
    // Taken as a yes, a denial would vouch for itself.
    if (value) throw client.fault(reply, 'which accepts only if its status is listed under accept');
    return { value, suspicion: { kind: 'denied', message: client.fault(reply, '').message } };
  };
}

/** A machine lists no statuses, so a denial is in doubt only where a credential could have expired. */
export function outputJudge(outputOf: OutputReader, mayExpire: boolean): Judge<string> {
  return (reply, client, cookies) => {
    const { status, headers } = reply;
    if (NO_OUTPUTS.includes(status) || (status >= 500 && 'retry-after' in headers))
      throw client.fault(reply, '');
    const value = outputOf(reply, {
      status,
      isSuccess: status < 400,
      cookie: (name) => cookies?.valueOf(name),
    });
    const kind = status >= 500 ? 'crashed' : mayExpire && DENIALS.includes(status) ? 'denied' : undefined;
    return { value, suspicion: kind && { kind, message: client.fault(reply, '').message } };
  };
}

function statusesOf(test: ReplyTest | undefined): number[] | undefined {
  return test?.status === undefined ? undefined : [test.status].flat();
}

/** Redirects, time-outs, throttling and server errors are answers only where their status is listed. */
function mayBeAnswer(status: number): boolean {
  return status < 300 || (status >= 400 && status < 500 && status !== 408 && status !== 429);
}

function compileTest(test: ReplyTest | undefined): Test {
  if (!test) throw new InputError('the teacher needs both accept and reject, or else output');
  const { equals, contains, matches, json } = {
    ...test,
    ...(typeof test.body === 'string' ? { contains: test.body } : test.body),
  };
  const search = matches === undefined ? undefined : bodySearch(matches);
  const onBody: Test['passes'][] = [];
  if (equals !== undefined) onBody.push(({ body }) => body.trim() === equals.trim());
  if (contains !== undefined) onBody.push(({ body }) => body.includes(contains));
  if (search) onBody.push(({ body }) => search(body) !== null);
  if (json !== undefined) onBody.push((reply) => includes(jsonOf(reply), json));

  const statuses = statusesOf(test);
  if (!statuses && onBody.length === 0) throw new InputError('give a status or a test on the body');
  return {
    readsBody: onBody.length > 0,
    passes: (reply) =>
      (statuses?.includes(reply.status) ?? mayBeAnswer(reply.status)) &&
      onBody.every((passes) => passes(reply)),
  };
}

/** Objects may have more members than expected; lists must be as long as expected. */
function includes(actual: unknown, expected: unknown): boolean {
  if (numberKey(expected) ?? numberKey(actual)) return numberKey(actual) === numberKey(expected);
  if (typeof expected !== 'object' || expected === null) return actual === expected;
  if (typeof actual !== 'object' || actual === null) return false;
  if (Array.isArray(expected) && !(Array.isArray(actual) && actual.length === expected.length)) return false;
  return Object.entries(expected).every(([key, value]) => includes(memberOf(actual, key), value));
}
