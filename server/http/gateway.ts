import type { Logger } from 'pino';
import type { Limits } from '../limits.js';
import { problemOf } from '../problem.js';
import type { Problem } from '../schemas/problem.js';
import type { Access } from '../schemas/sessions.js';
import type { Guard } from './guard.js';
import type { RateLimit } from './rate-limit.js';
import type { Route } from './route.js';

/** What HTTP and socket.io have in common. */
export interface Gateway {
  readonly routes: readonly Route[];
  readonly guard: Guard;
  readonly accessOf: (token: string | undefined) => Access;
  readonly rateLimit: RateLimit;
  readonly limits: Limits;
  readonly log: Logger;
}

/** The problem to reply with. Those that the operator must mend are also logged. */
export function report(error: unknown, log: Logger): Problem {
  const problem = problemOf(error);
  if (problem.status === 500 || problem.status === 507) log.error({ err: error }, 'request failed');
  return problem;
}
