import { type Static, Type } from '@sinclair/typebox';
import { closed } from './schemas/common.js';

const Positive = Type.Integer({ minimum: 1 });

/** docs/server.md explains each. */
export const LimitsSchema = closed({
  bodyMb: Type.Integer({ minimum: 1, maximum: 256 }),
  importMb: Type.Integer({ minimum: 1, maximum: 500 }),
  socketMessageMb: Type.Integer({ minimum: 1, maximum: 256 }),
  requestsPerMinute: Positive,
  sessions: Positive,
  runningSessions: Positive,
  memoryMb: Type.Integer({ minimum: 128 }),
  requestSeconds: Type.Integer({ minimum: 1, maximum: 86_400 }),
});
export type Limits = Static<typeof LimitsSchema>;

export const DEFAULT_LIMITS: Limits = {
  bodyMb: 16,
  importMb: 256,
  socketMessageMb: 1,
  requestsPerMinute: 60_000,
  sessions: 10_000,
  runningSessions: 16,
  memoryMb: 2048,
  requestSeconds: 60,
};

export const MEGABYTE = 2 ** 20;
