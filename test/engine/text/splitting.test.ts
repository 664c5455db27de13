import { expect, test } from 'vitest';
import {
  ALL_CHARACTERS,
  codePointOf,
  contains,
  PRINTABLE_ASCII,
  sizeOf,
  union,
} from '../../../automata/words/char-set.js';
import { regions } from '../../../engine/text/characters.js';
import { splitClass } from '../../../engine/text/splitting.js';
import { parseClass } from '../../../formats/regex/class-reader.js';

test('the regions share out all other characters, and each holds its own samples', () => {
  const sets = [PRINTABLE_ASCII, ...regions.map(({ members }) => members())];
  expect(union(sets)).toEqual(ALL_CHARACTERS);
  expect(sets.reduce((sum, set) => sum + sizeOf(set), 0)).toBe(sizeOf(ALL_CHARACTERS));
  for (const { samples, members } of regions) {
    expect(Array.from(samples).filter((sample) => !contains(members(), codePointOf(sample)))).toEqual([]);
  }
});

test.each([
  [String.raw`\s`, ' '],
  [String.raw`[\p{L}\p{M}]`, 'a'],
  [String.raw`\p{N}`, '1'],
  [String.raw`[\0-\x1f\x7f]`, '\n'],
  [String.raw`[\x80-\xff]`, 'é'],
  ['[äöüß]', 'ä'],
  ['[ぁ-ゖ]', 'ん'],
])('%s is told from the rest in a few hundred words', async (source, odd) => {
  const regex = new RegExp(source, 'u');
  let asked = 0;
  const parts = await splitClass(ALL_CHARACTERS, codePointOf('!'), codePointOf(odd), async (points) => {
    asked += points.length;
    return points.map((point) => regex.test(String.fromCodePoint(point)));
  });
  expect(parts).toHaveLength(2);
  expect(parts).toContainEqual(parseClass(source));
  expect(asked).toBeLessThan(400);
});
