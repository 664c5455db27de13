import type { CharSet } from '../../automata/words/char-set.js';
import { charactersOf, EMPTY_WORD, type Word } from '../../automata/words/word.js';
import { checkLimit } from '../common/limits.js';
import type { LabelReading } from '../options.js';
import { rangeMembers, spelledCharacter } from './characters.js';
import { bracketedItems, listItems } from './lists.js';

/** Each distinct label, and the line on which it first appears. */
export type LabelLines = ReadonlyMap<string, number>;

/** How to take the labels of one file. */
export interface Reading {
  /** `a,b` is a choice. */
  readonly lists: boolean;
  /** So is `[a, b]`. */
  readonly brackets?: boolean;
  /** `0-9` is a choice. */
  readonly ranges: boolean;
  /** `ab` is two symbols, one after the other. */
  readonly strings: boolean;
  /** `λ` and `epsilon` mean the empty word, as `ε` always does, and `\u0020` a space. */
  readonly spellings: boolean;
}

export const READINGS: Record<Exclude<LabelReading, 'regex'>, Reading> = {
  whole: { lists: false, ranges: false, strings: false, spellings: false },
  list: { lists: true, brackets: true, ranges: false, strings: false, spellings: true },
  ranges: { lists: true, brackets: true, ranges: true, strings: false, spellings: true },
  string: { lists: false, ranges: false, strings: true, spellings: true },
};

const EPSILON_NAME =
  /^(?:[εɛ∈∊⋴ԑλ]|''|""|[<([{][ελ][>)\]}]|\\e|<eps(?:ilon)?>|\$?[\\@]?(?:eps|(?:var)?epsilon|lambda)\$?)$/iu;

export function isEpsilonName(item: string): boolean {
  return item.length < 20 && EPSILON_NAME.test(item.normalize('NFKC'));
}

export function labelLines(arrows: readonly { label: string; line: number }[]): LabelLines {
  const lines = new Map<string, number>();
  for (const { label, line } of arrows) if (!lines.has(label)) lines.set(label, line);
  checkLimit('symbols', lines.size);
  return lines;
}

/** The trimmed lines of a label, each a choice. */
export function linesOf(label: string): string[] {
  return label.split('\n').flatMap((line) => (/\S/.test(line) ? [line.trim()] : []));
}

export function itemsOf(label: string, { lists, brackets }: Pick<Reading, 'lists' | 'brackets'>): string[] {
  const lines = linesOf(label);
  if (!lists) return lines.length > 0 ? [lines.join(' ')] : [];
  const bracketed = brackets ? bracketedItems(lines.join(' ')) : undefined;
  if (bracketed && (bracketed.length > 1 || !rangeMembers(lines[0]))) return bracketed;
  // A long list may break after a comma.
  return lines.flatMap((line, i) => listItems(i < lines.length - 1 ? line.replace(/(?<=[^,]),$/, '') : line));
}

/** One word, or any one of a range of characters. */
export type Choice = { readonly word: Word } | { readonly set: CharSet };

/** What an edge with this label reads. */
export function choicesOf(label: string, reading: Reading): Choice[] {
  const items = itemsOf(label, reading);
  if (items.length === 0) return [{ word: [] }];
  return [...new Set(items)].map((item) => {
    if (item === EMPTY_WORD || (reading.spellings && isEpsilonName(item))) return { word: [] };
    const set = reading.ranges ? rangeMembers(item) : undefined;
    if (set) return { set };
    if (reading.strings) return { word: charactersOf(item) };
    return { word: [(reading.spellings ? spelledCharacter(item) : undefined) ?? item] };
  });
}
