import { LimitError } from '../../automata/errors.js';
import { figure } from '../../automata/figures.js';

/** The most that a reader takes. Each key completes the sentence "more than 1,000 …". */
export const LIMITS = {
  bytes: 32 * 2 ** 20,
  states: 1_000_000,
  symbols: 100_000,
  transitions: 2_000_000,
  'pairs of a state and a symbol': 50_000_000,
  'steps to remove the ε-moves': 20_000_000,
  'steps to solve the formulas': 20_000_000,
  'characters in an output': 10_000,
  'characters as its maxLength': 100_000,
  'levels of nesting': 100,
  'bit variables': 20,
  'lines in a word list': 2_000_000,
} as const;

export function checkLimit(what: keyof typeof LIMITS, count: number): void {
  if (count <= LIMITS[what]) return;
  throw new LimitError(`the input needs more than ${figure(LIMITS[what])} ${what}, the limit`);
}
