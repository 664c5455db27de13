import { InputError } from '../../automata/errors.js';
import {
  ALL_CHARACTERS,
  charRange,
  type CharSet,
  codePointOf,
  intersect,
  union,
} from '../../automata/words/char-set.js';
import { parseClass } from '../regex/class-reader.js';

/** As dk.brics, Lucene, Ragel and our own pictures write a character. */
const SPELLED = String.raw`\\u[\da-fA-F]{4}|\\U[\da-fA-F]{8}|\\x[\da-fA-F]{2}|\\u\{[\da-fA-F]{1,6}\}|U\+[\dA-F]{4,6}|\\t|'[^]'|␣`;
const DASH = String.raw`[-‐‑‒–—−…]|\.{2,3}`;
const ONE_SPELLED = new RegExp(`^(?:${SPELLED})$`, 'u');
const ONE_RANGE = new RegExp(`^(${SPELLED}|\\S)(?:${DASH})(${SPELLED}|\\S)$`, 'u');
const SPACED_RANGE = new RegExp(
  `^(?:[a-z] (?:${DASH}) [a-z]|[A-Z] (?:${DASH}) [A-Z]|\\d (?:${DASH}) \\d)$`,
  'u',
);
const ALPHANUMERIC_RANGE = new RegExp(`[a-z](?:${DASH})[a-z]|[A-Z](?:${DASH})[A-Z]|\\d(?:${DASH})\\d`, 'gu');

function pointOf(text: string): number {
  if (!ONE_SPELLED.test(text)) return codePointOf(text);
  if (text.startsWith("'")) return codePointOf(text.slice(1));
  return text === '␣' ? 0x20 : text === '\\t' ? 9 : parseInt(text.slice(2).replace(/[{}]/g, ''), 16);
}

/** The character that an item such as `\u0020` or `'a'` spells. */
export function spelledCharacter(item: string): string | undefined {
  return ONE_SPELLED.test(item) && pointOf(item) <= 0x10ffff
    ? String.fromCodePoint(pointOf(item))
    : undefined;
}

/** The characters of `0-9`, `!–/`, `a..z`, `a-zA-Z` or `[a-z_]`. Undefined for any other item. */
export function rangeMembers(item: string): CharSet | undefined {
  const set = oneRange(item) ?? severalRanges(item);
  const members = set && intersect(set, ALL_CHARACTERS);
  return members?.length ? members : undefined;
}

export function oneRange(item: string): CharSet | undefined {
  const ends = ONE_RANGE.exec(SPACED_RANGE.test(item) ? item.replaceAll(' ', '') : item);
  if (ends === null) return undefined;
  const [first, last] = [pointOf(ends[1]), pointOf(ends[2])];
  return first < last ? charRange(first, last) : undefined;
}

function severalRanges(item: string): CharSet | undefined {
  const inside = /^\[([^^].*)\]$/s.exec(item)?.[1];
  if (inside === undefined) {
    const ranges = [...new Set(item.match(ALPHANUMERIC_RANGE))].map(oneRange);
    return item.replace(ALPHANUMERIC_RANGE, '') === '' && ranges.every((range) => range !== undefined)
      ? union(ranges)
      : undefined;
  }
  const dashed = inside.replace(ALPHANUMERIC_RANGE, (range) => `${range[0]}-${range.slice(-1)}`);
  if (!/[^\\]-./.test(dashed)) return undefined;
  try {
    return parseClass(
      `[${dashed.replace(/\\([^\p{L}\d])/gu, (_, mark: string) => `\\u{${codePointOf(mark).toString(16)}}`)}]`,
    );
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
