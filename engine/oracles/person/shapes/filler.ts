import { type CharSet, codePointOf, contains, rangesOf } from '../../../../automata/words/char-set.js';
import type { Spelling } from './character-kinds.js';
import { type Layout, parse, type Part } from './layout.js';

/** Characters of a set. The rounds of a repeat are a run too, of tallies. */
export interface Run {
  readonly type: 'run';
  readonly characters: CharSet;
  /** Fewer characters, for the first place. */
  readonly head?: CharSet | undefined;
  /** A set of numbers, written as a set of characters is. Its last bound may be infinite. */
  readonly lengths: CharSet;
}

export interface Numeral {
  readonly type: 'numeral';
  readonly least: number;
  readonly most: number;
  /** Whether leading zeros fill it up to the width of `most`. */
  readonly zeros: 'never' | 'always' | 'allowed';
}

export interface Choice {
  readonly type: 'choice';
  readonly words: readonly string[];
}

/** The rule for what may stand in a field, or for how often a group repeats. */
export type Filler = Run | Numeral | Choice;

/** With how unlikely it is, in bits. */
export interface Candidate {
  readonly filler: Filler;
  readonly bits: number;
}

/** What the answers show of one field or repeat. */
export interface Sightings {
  readonly accepted: readonly string[];
  /** From the person's own examples, which hint by what they do not hold. */
  readonly examples: readonly string[];
  readonly rejected: readonly string[];
}

/** Examples are picked by hand and not at random, so their likelihood counts only in part. */
export const EXAMPLE_WEIGHT = 0.6;

/** A candidate language. */
export interface Shape {
  readonly layout: Layout;
  readonly fillers: ReadonlyMap<Part, Filler>;
}

export function matches({ layout, fillers }: Shape, word: Spelling): boolean {
  const allows = (part: Part, value: string): boolean => {
    const filler = fillers.get(part);
    return !filler || admits(filler, value);
  };
  return parse(layout, word, allows) !== undefined;
}

export function admits(filler: Filler, value: string): boolean {
  if (filler.type === 'choice') return filler.words.includes(value);
  if (filler.type === 'numeral') return admitsNumber(filler, value);
  let length = 0;
  for (const character of value) {
    const set = length++ === 0 ? (filler.head ?? filler.characters) : filler.characters;
    if (!contains(set, codePointOf(character))) return false;
  }
  return contains(filler.lengths, length);
}

function admitsNumber({ least, most, zeros }: Numeral, value: string): boolean {
  const number = Number(value);
  if (!(number >= least && number <= most)) return false;
  if (zeros === 'never') return value.length === 1 || !value.startsWith('0');
  return zeros === 'always' ? value.length === widthOf(most) : value.length <= widthOf(most);
}

export function widthOf(number: number): number {
  return String(number).length;
}

/** Stands for "as many as you like". */
const LARGE_NUMBER = '1234567';

/** Values at the filler's bounds and just past them, as much like `typical` as they can be. */
export function edgesOf(filler: Filler, typical: string): string[] {
  if (filler.type === 'choice') return [...filler.words];
  if (filler.type === 'numeral') {
    const { least, most, zeros } = filler;
    const width = zeros === 'always' ? widthOf(most) : 1;
    const bounds = [least, most, most + 1, least - 1].filter((bound) => bound >= 0);
    const written = bounds.map((bound) =>
      bound === Infinity ? LARGE_NUMBER : String(bound).padStart(width, '0'),
    );
    const small = String(Math.max(least, Math.min(most, 7)));
    return [...written, small, `0${small}`, `0${typical.slice(1)}`];
  }
  const characters = Array.from(typical);
  const resized = filler.lengths
    .flatMap((bound) =>
      bound === Infinity ? Math.max(characters.length, filler.lengths[0]) + 3 : [bound - 1, bound],
    )
    .filter((length) => length >= 0)
    .map((length) => Array.from({ length }, (_, at) => characters[at % characters.length]).join(''));
  const placed = (set: CharSet, at: number): string[] =>
    rangesOf(set)
      .flatMap(([first, last]) => (first === last ? first : [last, first, last + 1, first - 1]))
      .map((point) => characters.with(at, String.fromCodePoint(point)).join(''));
  const inside = characters.length >> 1;
  return [...resized, ...placed(filler.characters, inside), ...placed(filler.head ?? filler.characters, 0)];
}
