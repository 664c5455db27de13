import type { Word } from '../../automata/word.js';
import type { TestedVerdict } from '../result.js';

/** A word on which a model and its system differ, with the answer of each. */
export interface Witness {
  word: Word;
  model: boolean;
  system: boolean;
}

export interface CheckReport {
  same: boolean;
  /** A few in each direction, shortest first. */
  witnesses: Witness[];
  verdict: { kind: 'exact' } | TestedVerdict;
  notices?: string[];
}
