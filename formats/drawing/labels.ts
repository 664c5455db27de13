import { charactersOf, EMPTY_WORD, type Word } from '../../automata/words/word.js';
import { checkLimit } from '../common/limits.js';
import type { LabelReading } from '../options.js';
import { listItems, rangeMembers } from './lists.js';

/** Each distinct label, and the line on which it first appears. */
export type LabelLines = ReadonlyMap<string, number>;

/** How to take the labels of one file. */
export interface Reading {
  /** `a,b` is a choice. */
  readonly lists: boolean;
  /** `0-9` is a choice. */
  readonly ranges: boolean;
  /** `ab` is two symbols, one after the other. */
  readonly strings: boolean;
  /** `λ` and `epsilon` mean the empty word, as `ε` always does. */
  readonly epsilonNames: boolean;
}

export const READINGS: Record<Exclude<LabelReading, 'regex'>, Reading> = {
  whole: { lists: false, ranges: false, strings: false, epsilonNames: false },
  list: { lists: true, ranges: false, strings: false, epsilonNames: true },
  ranges: { lists: true, ranges: true, strings: false, epsilonNames: true },
  string: { lists: false, ranges: false, strings: true, epsilonNames: true },
};

const EPSILON_NAME = /^(?:[εϵɛ𝜀𝜖λ𝜆]|''|\\e|<eps(?:ilon)?>|\$?[\\@]?(?:eps|(?:var)?epsilon|lambda)\$?)$/iu;

export function isEpsilonName(item: string): boolean {
  return EPSILON_NAME.test(item);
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

export function itemsOf(label: string, { lists }: Pick<Reading, 'lists'>): string[] {
  const lines = linesOf(label);
  if (!lists) return lines.length > 0 ? [lines.join(' ')] : [];
  // A long list may break after a comma.
  return lines.flatMap((line, i) => listItems(i < lines.length - 1 ? line.replace(/(?<=[^,]),$/, '') : line));
}

/** The words that an edge with this label reads. */
export function wordsOf(label: string, reading: Reading): Word[] {
  const items = itemsOf(label, reading);
  if (items.length === 0) return [[]];
  return [...new Set(items)].flatMap((item) => {
    if (item === EMPTY_WORD || (reading.epsilonNames && isEpsilonName(item))) return [[]];
    const members = reading.ranges ? rangeMembers(item) : undefined;
    return members?.map((symbol) => [symbol]) ?? [reading.strings ? charactersOf(item) : [item]];
  });
}
