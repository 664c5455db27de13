import { Budget } from '../../automata/budget.js';
import {
  ALL_CHARACTERS,
  charRange,
  type CharSet,
  codePointsOf,
  intersect,
  partition,
} from '../../automata/words/char-set.js';
import { nameClasses } from '../text/classes.js';
import type { Classes } from '../../automata/nfa/nfa.js';
import { checkLimit, LIMITS } from '../common/limits.js';
import type { Notify } from '../options.js';
import type { Line } from '../common/source-text.js';
import { parseFormula, solver } from './formula.js';

/** With more variables than this, as string solvers write them, a bit vector is the code of a character. */
const MOST_NUMERIC_BITS = 8;
const CHARACTER_BITS = 16;

interface BitAlphabet {
  readonly alphabet: readonly string[];
  readonly classes?: Classes;
  /** For each guard, the symbols that satisfy it. */
  readonly symbolsOf: readonly (readonly string[])[];
}

export function bitAlphabet(
  guards: readonly Line[],
  declared: readonly string[],
  notify: Notify,
): BitAlphabet {
  const names = new Set(declared);
  checkLimit('bit variables', names.size);
  const formulas = guards.map((guard) => parseFormula(guard, names));
  const variables = (declared.length > 0 ? [...names] : withoutGaps([...names])).sort(
    (a, b) => indexOf(a) - indexOf(b) || (a < b ? -1 : 1),
  );
  if (variables.length === 0) {
    notify(`no formula has a variable, so a symbol is taken to be any ${CHARACTER_BITS}-bit character`);
    return asCharacters(formulas.map(solver(Array.from({ length: CHARACTER_BITS }, String))), CHARACTER_BITS);
  }
  const sets = formulas.map(solver(variables));
  const bits = `the bits ${variables.toReversed().join(' ')} are read as`;
  if (variables.length > MOST_NUMERIC_BITS) {
    notify(`${bits} the code of a character, so the model runs on text`);
    return asCharacters(sets, variables.length);
  }
  const alphabet = Array.from({ length: 2 ** variables.length }, (_, number) => String(number));
  notify(`${bits} a binary number, so the symbols are 0 to ${alphabet.length - 1}`);
  return {
    alphabet,
    symbolsOf: sets.map((set) => Array.from(codePointsOf(set), (number) => alphabet[number])),
  };
}

/** A bit that no formula tests still has its place: `a1` and `a3` imply `a2`, and `a15` implies `a0`. */
function withoutGaps(names: string[]): string[] {
  const prefix = names.at(0)?.replace(/\d+$/, '') ?? '';
  if (!names.every((name) => name === `${prefix}${indexOf(name)}`) || names.length === 0) return names;
  const last = Math.max(...names.map(indexOf));
  const first = last === CHARACTER_BITS - 1 || names.includes(`${prefix}0`) ? 0 : 1;
  if (last - first >= LIMITS['bit variables']) return names;
  return Array.from({ length: last - first + 1 }, (_, i) => `${prefix}${first + i}`);
}

function indexOf(variable: string): number {
  return Number(/\d+/.exec(variable)?.[0] ?? 0);
}

/** One symbol for each class of characters that no guard tells apart. */
function asCharacters(sets: readonly CharSet[], bits: number): BitAlphabet {
  const budget = new Budget('splitting the formulas into classes', LIMITS['steps to solve the formulas']);
  const { blocks, blocksOf } = partition(
    [...sets, charRange(0, 2 ** bits - 1)].map((set) => intersect(set, ALL_CHARACTERS)),
    budget,
  );
  checkLimit('symbols', blocks.length);
  const { symbols, classes } = nameClasses(blocks);
  return {
    alphabet: symbols,
    classes,
    symbolsOf: blocksOf.map((numbers) => numbers.map((block) => symbols[block])),
  };
}
