import { compare, type Comparison } from '../automata/diff.js';
import { type AutomatonSource, toNfa } from './source.js';

export type { Comparison };

export interface DiffOptions {
  /** How many examples to give after each witness. The default is 4. */
  more?: number;
}

/** Compares two languages: the shortest words that only one of them accepts, and whether it grew or shrank. */
export function diff(left: AutomatonSource, right: AutomatonSource, options: DiffOptions = {}): Comparison {
  return compare(toNfa(left), toNfa(right), options.more);
}
