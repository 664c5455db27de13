import type { Random } from '../../../automata/random.js';
import type { Letters } from '../../../automata/words/word.js';
import type { Shape, Specimen } from './specimen.js';

/** What a stage of testing makes its words from. They are all over the specimen's alphabet. */
export interface Ground extends Shape {
  readonly specimen: Specimen;
  /** The stage's own, so that its words do not depend on those of the others. */
  readonly random: Random;
  /** A short accepted word of each form. */
  readonly forms: readonly Letters[];
}
