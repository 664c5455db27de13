import type { Problem } from '../schemas/problem.js';

export interface JobContext<Event = never> {
  /** Aborted when the job is asked to stop. A job that has not ended soon after is killed. */
  readonly signal: AbortSignal;
  /** Resolves once the server has dealt with the event. Jobs only read the store: this is how they write. */
  readonly emit: (event: Event) => Promise<void>;
}

export type ToWorker = { kind: 'run'; name: string; input: unknown } | { kind: 'handled' } | { kind: 'stop' };

export type FromWorker =
  | { kind: 'event'; event: unknown }
  | { kind: 'ended'; output?: unknown; problem?: Problem; stack?: string; residentBytes: number };

/** What a worker prints last when it outgrows its memory. V8's own last words hold this too. */
export const OUT_OF_MEMORY = 'out of memory';
