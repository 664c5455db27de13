import type { Word } from '../automata/words/word.js';
import type { Algorithm } from '../learner/learners.js';
import { ASKING_RANGES, type AskingSettings } from '../teachers/asking.js';

/** A word worth trying: its symbols, or the text that a person would type. A label is optional. */
export type Example = Word | string | { readonly word: Word | string; readonly accepted?: boolean };

/** How to learn. The command line's flags, the library's options and the API's fields are these. */
export interface Settings extends AskingSettings {
  /** Default: `nl-lazy`. */
  readonly algorithm?: Algorithm;
  readonly examples?: readonly Example[];
  /** Source code, schemas or documentation. They are never run or believed, and only suggest words. */
  readonly hints?: readonly string[];
  /** The most words on which one hypothesis is tested. */
  readonly tests?: number;
  /** Test enough to expose any system with at most this many states more than the hypothesis. */
  readonly extraStates?: number;
  /** Sample until, with confidence 1 - delta, the error rate is below epsilon. */
  readonly pac?: { readonly epsilon: number; readonly delta: number };
  /** Every prefix of an accepted word is accepted, so many answers can be inferred. */
  readonly prefixClosed?: boolean;
  /** Stop after this many distinct words, tests included. */
  readonly maxQueries?: number;
  readonly maxStates?: number;
  readonly seed?: number;
}

export const DEFAULT_ALGORITHM = 'nl-lazy';

export interface Limits {
  readonly maxQueries: number;
  readonly maxStates: number;
}

/** With an exact oracle learning is sure to end, so these only guard memory. */
export const EXACT_LIMITS: Limits = { maxQueries: 5_000_000, maxStates: 20_000 };

/** A black box may not be regular at all, and then only a limit ends the learning, at a cost cubic in the states. */
export const BLACK_BOX_LIMITS: Limits = { maxQueries: 1_000_000, maxStates: 250 };

/** The least and the greatest value of each whole-number setting. */
export const SETTING_RANGES = {
  tests: [0, 1e9],
  extraStates: [0, 100],
  maxQueries: [1, 1e9],
  maxStates: [1, 1e6],
  seed: [0, Number.MAX_SAFE_INTEGER],
  ...ASKING_RANGES,
} as const;
