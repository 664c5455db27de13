import type { Logger } from 'pino';
import type { JobRunner } from './jobs/runner.js';
import type { Limits } from './limits.js';
import type { TeacherPolicy } from './teachers/policy.js';

/** What sessions and baselines are built on. */
export interface Foundation {
  /** The data folder, locked. */
  readonly data: string;
  readonly jobs: JobRunner;
  readonly policy: TeacherPolicy;
  readonly limits: Limits;
  readonly log: Logger;
}
