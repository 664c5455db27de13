import type { JobContext } from './job.js';

/**
 * All that runs off the server's event loop. A job is a function `(input, context: JobContext<Event>)`,
 * whose input, output and events are plain JSON.
 */
export const JOBS = {
  vet: async () => (await import('../teachers/jobs.js')).vet,
  tryWord: async () => (await import('../teachers/try-word.js')).tryWord,
  compare: async () => (await import('../teachers/compare.js')).compare,
  prepare: async () => (await import('../sessions/jobs/prepare.js')).prepare,
  learn: async () => (await import('../sessions/jobs/learn.js')).learn,
  teach: async () => (await import('../sessions/jobs/teach.js')).teach,
  readExport: async () => (await import('../sessions/jobs/read-export.js')).readExport,
  readRound: async () => (await import('../sessions/jobs/read-rounds.js')).readRound,
  readRounds: async () => (await import('../sessions/jobs/read-rounds.js')).readRounds,
  readTable: async () => (await import('../sessions/jobs/read-rounds.js')).readTable,
  writeModel: async () => (await import('../sessions/jobs/read-rounds.js')).writeModel,
  readOutputs: async () => (await import('../sessions/jobs/read-rounds.js')).readOutputs,
  readAnswers: async () => (await import('../sessions/jobs/read-answers.js')).readAnswers,
  exportAnswers: async () => (await import('../sessions/jobs/read-answers.js')).exportAnswers,
  readSuspects: async () => (await import('../sessions/jobs/read-answers.js')).readSuspects,
  vetBaseline: async () => (await import('../baselines/jobs.js')).vetBaseline,
  checkBaseline: async () => (await import('../baselines/jobs.js')).checkBaseline,
  transform: async () => (await import('../tools/jobs.js')).transform,
  subset: async () => (await import('../tools/jobs.js')).subset,
  diff: async () => (await import('../tools/jobs.js')).diff,
  runMachine: async () => (await import('../tools/jobs.js')).runMachine,
  listOutputs: async () => (await import('../tools/jobs.js')).listOutputs,
  exportModel: async () => (await import('../tools/jobs.js')).exportModel,
} satisfies Record<string, () => Promise<(input: never, context: never) => unknown>>;

export type JobName = keyof typeof JOBS;

type Job<Name extends JobName> = Awaited<ReturnType<(typeof JOBS)[Name]>>;

export type InputOf<Name extends JobName> = Parameters<Job<Name>>[0];
export type OutputOf<Name extends JobName> = Awaited<ReturnType<Job<Name>>>;
export type EventOf<Name extends JobName> =
  Parameters<Job<Name>> extends [unknown, JobContext<infer Event>] ? Event : never;
