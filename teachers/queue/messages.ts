import type { OutputKind } from '../../automata/machines/machine.js';
import type { CharSet } from '../../automata/words/char-set.js';
import type { Alphabet, Word } from '../../automata/words/word.js';
import type { Answer, Teacher } from '../teacher.js';

export const HEARTBEAT_MS = 500;

/** The second version has text and outputs. It is used only for those, so older workers go on with the rest. */
export const LATEST_VERSION = 2;

export const jobName = (version: number): string => `residua-words/${version}`;

/** How the words of a job are to be asked. */
export interface Manner {
  /** Absent when the words are text. */
  readonly alphabet?: Alphabet | undefined;
  readonly join?: string | undefined;
  readonly outputs?: boolean | undefined;
}

export const versionFor = ({ alphabet, outputs }: Manner): number => (alphabet && !outputs ? 1 : 2);

/** The data of a job. One with no words asks for the traits of the workers' teacher. */
export interface Question extends Manner {
  readonly id: string;
  /** The channel on which the learner listens. */
  readonly replyTo: string;
  readonly words: readonly Word[];
}

export interface Traits {
  readonly outputs?: OutputKind | undefined;
  readonly carries?: CharSet | undefined;
}

export interface Reply {
  readonly id: string;
  /** Null for the words that the worker did not get to, because it failed or is leaving. */
  readonly answers: readonly (Answer | null)[];
  readonly error?: string | undefined;
  readonly traits?: Traits;
  /** What the job cost a Mealy machine's system. */
  readonly usage?: Teacher['usage'];
}

/** What a worker publishes. With neither a reply nor a refusal, it is a heartbeat. */
export interface Message {
  readonly worker: string;
  /** The latest that it takes. Default: 1. */
  readonly version?: number;
  readonly reply?: Reply;
  /** What Redis said in refusing it work. */
  readonly refusal?: string;
}
