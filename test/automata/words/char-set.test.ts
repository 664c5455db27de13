import fc from 'fast-check';
import { expect, it } from 'vitest';
import {
  charRange,
  codePointsOf,
  contains,
  intersect,
  partition,
  subtract,
  union,
} from '../../../automata/words/char-set.js';

const POINTS = [...Array(14).keys()];
const members = fc.subarray(POINTS);
const setOf = (points: number[]) => union(points.toReversed().map((point) => charRange(point)));

it('computes with ranges as with lists of members', () => {
  fc.assert(
    fc.property(members, members, (a, b) => {
      const [left, right] = [setOf(a), setOf(b)];
      expect([...codePointsOf(left)]).toEqual(a);
      expect(POINTS.filter((point) => contains(left, point))).toEqual(a);
      expect(union([left, right])).toEqual(setOf([...a, ...b]));
      expect(intersect(left, right)).toEqual(setOf(a.filter((point) => b.includes(point))));
      expect(subtract(left, right)).toEqual(setOf(a.filter((point) => !b.includes(point))));
    }),
  );
});

it('partitions sets into the fewest blocks that make up each', () => {
  fc.assert(
    fc.property(fc.array(members, { maxLength: 4 }), (lists) => {
      const { blocks, blocksOf } = partition(lists.map(setOf));
      const kinds = new Set(lists.flat().map((point) => lists.map((list) => list.includes(point)).join()));
      expect(blocks).toHaveLength(kinds.size);
      expect(blocksOf.map((own) => union(own.map((block) => blocks[block])))).toEqual(lists.map(setOf));
    }),
  );
});
