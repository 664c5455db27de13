import type { Logger } from 'pino';
import type { TeacherContext } from '../teachers/context.js';
import type { Route } from './http/route.js';
import type { JobRunner } from './jobs/runner.js';
import type { Limits } from './limits.js';
import type { Sessions } from './sessions/registry.js';

/** What a teacher from a request may use. Spread it into the context of every such teacher. */
export type TeacherPolicy = Required<Pick<TeacherContext, 'named' | 'untrusted'>>;

export interface Services {
  /** The data folder, locked. */
  readonly data: string;
  readonly jobs: JobRunner;
  readonly policy: TeacherPolicy;
  readonly limits: Limits;
  readonly log: Logger;
  readonly sessions: Sessions;
}

/** One part of the API. */
export interface Router {
  readonly routes: readonly Route[];
  /** Called at shutdown, while jobs still run and the data folder is still locked. */
  close?(): Promise<void>;
}
