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
  baselines: Positive,
  runningSessions: Positive,
  memoryMb: Type.Integer({ minimum: 128 }),
  requestSeconds: Type.Integer({ minimum: 1, maximum: 86_400 }),
});
export type Limits = Static<typeof LimitsSchema>;

/** A server that only its own machine can reach lets a script go as fast as it likes. */
export function defaultLimits(isOpen: boolean): Limits {
  return {
    bodyMb: 16,
    importMb: 256,
    socketMessageMb: 1,
    requestsPerMinute: isOpen ? 60_000 : 6_000_000,
    sessions: 10_000,
    baselines: 1000,
    runningSessions: 16,
    memoryMb: 2048,
    requestSeconds: 60,
  };
}

export const MEGABYTE = 2 ** 20;
