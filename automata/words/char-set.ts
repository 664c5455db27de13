import type { Budget } from '../budget.js';

/**
 * A set of code points, as ascending bounds: `[48, 58, 97, 98]` holds 48 up to but without 58, and 97.
 * Equal sets have equal bounds.
 */
export type CharSet = readonly number[];

type Range = readonly [first: number, last: number];

export function charRange(first: number, last = first): CharSet {
  return [first, last + 1];
}

export const ALL_CODE_POINTS = charRange(0, 0x10ffff);
export const PRINTABLE_ASCII = charRange(0x20, 0x7e);
export const SURROGATES = charRange(0xd800, 0xdfff);
/** The characters that UTF-16 writes as two surrogates. */
export const ASTRAL = charRange(0x10000, 0x10ffff);
/** What well-formed text is made of. */
export const ALL_CHARACTERS = subtract(ALL_CODE_POINTS, SURROGATES);

export function codePointOf(character: string): number {
  return character.codePointAt(0) ?? 0;
}

export function charSetOf(text: string): CharSet {
  return union(Array.from(text, (character) => charRange(codePointOf(character))));
}

export function rangesOf(set: CharSet): Range[] {
  const ranges: Range[] = [];
  for (let i = 0; i < set.length; i += 2) ranges.push([set[i], set[i + 1] - 1]);
  return ranges;
}

export function* codePointsOf(set: CharSet): Generator<number> {
  for (const [first, last] of rangesOf(set)) for (let point = first; point <= last; point++) yield point;
}

export function sizeOf(set: CharSet): number {
  return rangesOf(set).reduce((size, [first, last]) => size + last - first + 1, 0);
}

/** How many of the ascending `bounds` are at most `point`. */
function rank(bounds: readonly number[], point: number): number {
  let [low, high] = [0, bounds.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (bounds[middle] <= point) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function contains(set: CharSet, point: number): boolean {
  return rank(set, point) % 2 === 1;
}

export function union(sets: readonly CharSet[]): CharSet {
  const bounds: number[] = [];
  for (const [first, last] of sets.flatMap(rangesOf).sort((a, b) => a[0] - b[0])) {
    const end = bounds.at(-1) ?? -1;
    if (first > end) bounds.push(first, last + 1);
    else bounds[bounds.length - 1] = Math.max(end, last + 1);
  }
  return bounds;
}

export function intersect(left: CharSet, right: CharSet): CharSet {
  const bounds: number[] = [];
  for (let i = 0, j = 0; i < left.length && j < right.length;) {
    const [start, end] = [Math.max(left[i], right[j]), Math.min(left[i + 1], right[j + 1])];
    if (start < end) bounds.push(start, end);
    if (left[i + 1] === end) i += 2;
    else j += 2;
  }
  return bounds;
}

export function subtract(left: CharSet, right: CharSet): CharSet {
  return intersect(left, [-Infinity, ...right, Infinity]);
}

interface Partition {
  /** Disjoint and non-empty, ordered by their least members. */
  readonly blocks: readonly CharSet[];
  /** For each of the given sets, the blocks that make it up. */
  readonly blocksOf: readonly (readonly number[])[];
}

/** Splits the union of `sets` into the fewest blocks that each lie wholly inside or outside every set. */
export function partition(sets: readonly CharSet[], budget?: Budget): Partition {
  const cuts = [...new Set(sets.flat())].sort((a, b) => a - b);
  // A piece runs from one cut to the next. Its owners are the sets that cover it.
  const owners = cuts.map((): number[] => []);
  sets.forEach((set, owner) => {
    for (const [first, last] of rangesOf(set)) {
      const [from, to] = [rank(cuts, first) - 1, rank(cuts, last)];
      budget?.spend(to - from);
      for (let piece = from; piece < to; piece++) owners[piece].push(owner);
    }
  });

  const blocks = new Map<string, number[]>();
  const blocksOf = sets.map((): number[] => []);
  owners.forEach((covering, piece) => {
    if (covering.length === 0) return;
    const key = covering.join();
    const block = blocks.get(key) ?? [];
    if (block.length === 0) for (const owner of covering) blocksOf[owner].push(blocks.size);
    block.push(cuts[piece], cuts[piece + 1]);
    blocks.set(key, block);
  });
  return { blocks: [...blocks.values()], blocksOf };
}
