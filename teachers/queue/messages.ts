import type { Alphabet, Word } from '../../automata/words/word.js';

/** The name of every job, which changes if its shape does. */
export const JOB_NAME = 'residua-words/1';
export const HEARTBEAT_MS = 500;

/** The data of a job. */
export interface Question {
  readonly id: string;
  /** The channel on which the learner listens. */
  readonly replyTo: string;
  readonly alphabet: Alphabet;
  readonly join?: string | undefined;
  readonly words: readonly Word[];
}

export interface Reply {
  readonly id: string;
  /** Null for the words that the worker did not get to, because it failed or is leaving. */
  readonly answers: readonly (boolean | null)[];
  readonly error?: string | undefined;
}

/** What a worker publishes. Without a reply it is a heartbeat. */
export interface Message {
  readonly worker: string;
  readonly reply?: Reply;
}
