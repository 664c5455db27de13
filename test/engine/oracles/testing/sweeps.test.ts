import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Random } from '../../../../automata/random.js';
import { toAlphabet, toWord } from '../../../../automata/words/word.js';
import { formsOf } from '../../../../engine/oracles/testing/forms.js';
import { covers, holes, strangers } from '../../../../engine/oracles/testing/members.js';
import { cutAtRejection } from '../../../../engine/oracles/testing/prefixes.js';
import { loops } from '../../../../engine/oracles/testing/pumps.js';
import { readingOf } from '../../../../engine/oracles/testing/reading.js';
import { Specimen } from '../../../../engine/oracles/testing/specimen.js';
import { edits } from '../../../../engine/oracles/testing/sweeps.js';
import { cases, stutters } from '../../../../engine/oracles/testing/variants.js';
import { compileRegex } from '../../../../formats/regex/compile.js';
import { arbitraryNfa } from '../../../support/automata.js';

function groundOf(nfa) {
  const specimen = new Specimen(nfa, undefined, 1000);
  const [shape] = specimen.shapes;
  return { ...shape, specimen, random: new Random(1), forms: formsOf(shape.walks) };
}

function sweep(words, pattern: string, chars: string): string[] {
  const nfa = compileRegex({ pattern, alphabet: toAlphabet(chars) });
  return Array.from(words(groundOf(nfa)), (word) => toWord(word, nfa.alphabet).join(''));
}

const DIGITS = '0123456789';

test('edits put each kind of symbol in, and in place of another', () => {
  expect(sweep(edits, 'ab', 'ab-')).toEqual(expect.arrayContaining(['-ab', 'a-b', 'ab-', '-b', 'a-', 'bb']));
});

test('covers take every digit at every place, in ten words', () => {
  const words = sweep(covers, String.raw`\d{12}`, DIGITS);
  expect(new Set(words.flatMap((word) => Array.from(word, (digit, at) => `${at}:${digit}`))).size).toBe(120);
  expect(words).toHaveLength(10);
});

test('strangers are tried once for all the places of one kind', () => {
  expect(sweep(strangers, 'a{6}', 'a-')).toEqual([
    '-aaaaa',
    'a-aaaa',
    'aaaaaa-',
    'aaaaaaa',
    '-aaaaaa',
    'a-aaaaa',
  ]);
});

test('a hole in a range is tried before every member', () => {
  expect(sweep(holes, String.raw`[0-8]\d-`, `${DIGITS}-`)).toEqual(
    Array.from(DIGITS, (digit) => `9${digit}-`),
  );
});

test('variants repeat whole tokens, and change the case throughout', () => {
  expect(sweep(stutters, 'ab:ab', 'ab:')).toContain('ab:ab:ab:ab');
  expect(sweep(cases, 'ab', 'abAB')).toContain('AB');
});

test('forms, covers and loops give only accepted words, from any automaton', () => {
  fc.assert(
    fc.property(arbitraryNfa(5), (nfa) => {
      const ground = groundOf(nfa);
      const words = [...ground.forms, ...covers(ground), ...loops(ground)];
      expect(words.filter((word) => !nfa.accepts(word))).toEqual([]);
    }),
  );
});

test('a test of a prefix-closed system ends where the model first rejects it', () => {
  const noTwoBs = readingOf(compileRegex({ pattern: '(?!.*bb).*', alphabet: ['a', 'b'] }));
  const words = ['0110', '0111', '0101'].map((word) => Array.from(word, Number));
  expect(Array.from(cutAtRejection(words, noTwoBs), (word) => word.join(''))).toEqual(['011', '0101']);
});
