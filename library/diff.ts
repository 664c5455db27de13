import {
  compare,
  type Comparison,
  DEFAULT_MORE_EXAMPLES,
  MAX_MORE_EXAMPLES,
} from '../formats/text/compare.js';
import { InputError } from '../automata/errors.js';
import { type AutomatonSource, toNfa } from './source.js';

export interface DiffOptions {
  /** How many examples to give after each witness. The default is 4. */
  more?: number;
}

/** Compares two languages: the shortest words that only one of them accepts, and whether it grew or shrank. */
export function diff(left: AutomatonSource, right: AutomatonSource, options: DiffOptions = {}): Comparison {
  const { more = DEFAULT_MORE_EXAMPLES } = options;
  if (!Number.isInteger(more) || more < 0 || more > MAX_MORE_EXAMPLES) {
    throw new InputError(`more must be a whole number from 0 to ${MAX_MORE_EXAMPLES}`, { field: '/more' });
  }
  return compare(toNfa(left), toNfa(right), more);
}
