import type { Random } from '../../../automata/random.js';
import type { Letters } from '../../../automata/words/word.js';
import type { Shape, Specimen } from './specimen.js';

/** What a stage of testing makes its words from. They are all over the specimen's alphabet. */
export interface Ground extends Shape {
  readonly specimen: Specimen;
  /** Fresh for each stage, so that its words do not depend on how many the others drew. */
  readonly random: Random;
  /** A short accepted word of each form. */
  readonly forms: readonly Letters[];
}
