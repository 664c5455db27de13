import type { AST } from '@eslint-community/regexpp';
import { type CharSet, intersect } from '../../automata/words/char-set.js';
import { type ParsedRegex, parseRegex } from './parse.js';
import { LINE_BREAKS } from './unicode.js';

// A model's `maxLength` is written as a look-ahead, `(?=.{0,254}$)`, and read back from one.

/** A smaller bound is cheap as states, which every tool understands. */
const LEAST_SET_ASIDE = 64;

/** The pattern with its words cut off at `maxLength`. They are made of `characters`. */
export function withLengthLimit(
  pattern: string,
  flags: string,
  maxLength: number,
  characters: CharSet,
): string {
  const { alternatives } = parseRegex(pattern, flags).tree;
  const [only, ...others] = alternatives.flatMap(({ elements }) => elements);
  const isRun = alternatives.length === 1 && others.length === 0 && only.type === 'Quantifier';
  if (isRun && isOneCharacter(only.element) && only.min <= maxLength) {
    return `${only.element.raw}{${only.min},${Math.min(only.max, maxLength)}}`;
  }
  const any = intersect(characters, LINE_BREAKS).length > 0 ? '[\\s\\S]' : '.';
  return `(?=${any}{0,${maxLength}}$)${alternatives.length > 1 ? `(${pattern})` : pattern}`;
}

/** If the regex opens with such a look-ahead, takes the bound out of its tree and gives it. */
export function takeLengthLimit({ tree, flags }: ParsedRegex): number | undefined {
  if (tree.alternatives.length > 1 || flags.includes('m')) return undefined;
  const look = tree.alternatives[0].elements.find(({ raw }) => raw !== '^');
  if (look?.type !== 'Assertion' || look.kind !== 'lookahead') return undefined;
  if (!/^\(\?=(\.|\[\\s\\S\])\{0,\d+\}\$\)$/.test(look.raw)) return undefined;
  const run = look.alternatives[0].elements[0] as AST.Quantifier;
  const { max } = run;
  if (max < LEAST_SET_ASIDE) return undefined;
  run.max = Infinity;
  return max;
}

function isOneCharacter({ type }: AST.Node): boolean {
  return type === 'Character' || type === 'CharacterSet' || type === 'CharacterClass';
}
