import { createContext, Script } from 'node:vm';
import { atField, InputError, messageOf } from '../../automata/errors.js';
import type { ReplyTest } from '../description.js';
import { TeacherError } from '../teacher-error.js';
import { type HttpClient, jsonOf, memberOf, type Reply } from './client.js';

const MATCH_LIMIT_MS = 1000;

/** Reads a reply as an answer, or throws the client's `Fault`. */
export type Judge = (reply: Reply, client: HttpClient) => boolean;

interface Test {
  readonly readsBody: boolean;
  passes(reply: Reply): boolean;
}

/** When a reply passes both tests, one that reads the body outweighs one that does not. */
export function replyJudge(tests: { readonly accept: ReplyTest; readonly reject: ReplyTest }): Judge {
  const accept = atField('/accept', () => compileTest(tests.accept));
  const reject = atField('/reject', () => compileTest(tests.reject));
  const shared = statusesOf(tests.accept)?.find((status) => statusesOf(tests.reject)?.includes(status));
  if (shared !== undefined && !accept.readsBody && !reject.readsBody) {
    throw new InputError(`status ${shared} stands under both accept and reject`, { field: '/reject/status' });
  }
  return (reply, client) => {
    const accepted = accept.passes(reply);
    if (accepted !== reject.passes(reply)) return accepted;
    if (accepted && accept.readsBody !== reject.readsBody) return accept.readsBody;
    throw client.fault(reply, `which fits ${accepted ? 'both accept and' : 'neither accept nor'} reject`);
  };
}

function statusesOf({ status }: ReplyTest): number[] | undefined {
  return status === undefined ? undefined : [status].flat();
}

/** Redirects, time-outs, throttling and server errors are answers only where their status is listed. */
function mayBeAnswer(status: number): boolean {
  return status < 300 || (status >= 400 && status < 500 && status !== 408 && status !== 429);
}

function compileTest(test: ReplyTest): Test {
  const { equals, contains, matches, json } = {
    ...test,
    ...(typeof test.body === 'string' ? { contains: test.body } : test.body),
  };
  const onBody: Test['passes'][] = [];
  if (equals !== undefined) onBody.push(({ body }) => body.trim() === equals.trim());
  if (contains !== undefined) onBody.push(({ body }) => body.includes(contains));
  if (matches !== undefined) onBody.push(matcher(matches));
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

/** A native regex can backtrack for ever, and only a script can be given a time limit. */
function matcher(pattern: string): Test['passes'] {
  const scope = { regex: compileRegex(pattern), body: '' };
  const context = createContext(scope);
  const script = new Script('regex.test(body)');
  return ({ body }) => {
    scope.body = body.trim();
    try {
      return script.runInContext(context, { timeout: MATCH_LIMIT_MS }) === true;
    } catch {
      throw new TeacherError(`the regex ${pattern} took over ${MATCH_LIMIT_MS} ms on the body of a reply`);
    }
  };
}

function compileRegex(pattern: string): RegExp {
  try {
    return new RegExp(pattern);
  } catch (error) {
    throw new InputError(messageOf(error), { field: '/matches' });
  }
}

/** Objects may have more members than expected; lists must be as long as expected. */
function includes(actual: unknown, expected: unknown): boolean {
  if (typeof expected !== 'object' || expected === null) return actual === expected;
  if (typeof actual !== 'object' || actual === null) return false;
  if (Array.isArray(expected) && !(Array.isArray(actual) && actual.length === expected.length)) return false;
  return Object.entries(expected).every(([key, value]) => includes(memberOf(actual, key), value));
}
