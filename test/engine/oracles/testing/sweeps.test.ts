import fc from 'fast-check';
import { expect, test } from 'vitest';
import { minimalDfa } from '../../../../automata/constructions/dfa.js';
import { Random } from '../../../../automata/random.js';
import { compileRegex } from '../../../../formats/regex/compile.js';
import { toAlphabet, toWord } from '../../../../automata/words/word.js';
import { cutAtRejection } from '../../../../engine/oracles/testing/prefixes.js';
import { edits, extensions, swaps, tours } from '../../../../engine/oracles/testing/sweeps.js';
import { loops } from '../../../../engine/oracles/testing/pumps.js';
import { readingOf } from '../../../../engine/oracles/testing/reading.js';
import { Symbols } from '../../../../engine/oracles/testing/symbol-groups.js';
import { Walks } from '../../../../engine/oracles/testing/walks.js';
import { arbitraryNfa } from '../../../support/automata.js';

function sweep(words, pattern: string, chars: string): string[] {
  const dfa = minimalDfa(compileRegex({ pattern, alphabet: toAlphabet(chars) }));
  const walks = new Walks(dfa);
  const given = words({ walks, random: new Random(1), symbols: new Symbols(walks) });
  return Array.from(given, (word) => toWord(word, dfa.alphabet).join(''));
}

const DIGITS = '0123456789';

test('edits put each kind of symbol in, and in place of another', () => {
  expect(sweep(edits, 'ab', 'ab-')).toEqual(expect.arrayContaining(['-ab', 'a-b', 'ab-', '-b', 'a-', 'bb']));
});

test('extensions go on after every last symbol', () => {
  expect(
    sweep(extensions, '[abc]', 'abc-')
      .filter((word) => word.endsWith('-'))
      .sort(),
  ).toEqual(['a-', 'b-', 'c-']);
});

test('swaps lead from one century to the next, and from one unit to another', () => {
  expect(sweep(swaps, String.raw`(19)?\d\d`, DIGITS)).toContain('2000');
  expect(sweep(swaps, String.raw`[01]px`, '01pxem')).toContain('0em');
});

test('tours take every pair of digits at every place, in far fewer words than there are pairs', () => {
  const words = sweep(tours, String.raw`\d{12}`, DIGITS);
  const taken = words.flatMap((word) =>
    Array.from({ length: 11 }, (_, at) => `${at}:${word.slice(at, at + 2)}`),
  );
  expect(new Set(taken).size).toBe(1100);
  expect(words.length).toBeLessThan(550);
});

test('tours and loops give only accepted words, from any automaton', () => {
  fc.assert(
    fc.property(arbitraryNfa(5), (nfa) => {
      const [walks, random] = [new Walks(nfa), new Random(1)];
      const words = [...tours({ walks, random }), ...loops({ walks, random })];
      expect(words.filter((word) => !nfa.accepts(word))).toEqual([]);
    }),
  );
});

test('a test of a prefix-closed system ends where the model first rejects it', () => {
  const noTwoBs = compileRegex({ pattern: '(?!.*bb).*', alphabet: ['a', 'b'] });
  const words = ['0110', '0111', '0101'].map((word) => Array.from(word, Number));
  expect(Array.from(cutAtRejection(words, readingOf(noTwoBs)), (word) => word.join(''))).toEqual([
    '011',
    '0101',
  ]);
});
