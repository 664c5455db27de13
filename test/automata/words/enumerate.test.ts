import fc from 'fast-check';
import { expect, it } from 'vitest';
import { compileRegex } from '../../../formats/regex/compile.js';
import { acceptedWords, rejectedWords, wordsOutside } from '../../../automata/words/enumerate.js';
import { allWords, arbitraryNfa } from '../../support/automata.js';

const MAX_LENGTH = 4;
const WORDS = allWords([0, 1, 2], MAX_LENGTH);
const automata = arbitraryNfa(4, ['a', 'b', 'c']);

function shortOnes(words: Iterable<readonly number[]>) {
  const short = [];
  for (const word of words) {
    if (word.length > MAX_LENGTH) break;
    short.push(word);
  }
  return short;
}

it('lists words in the order of a brute-force search', () => {
  fc.assert(
    fc.property(automata, automata, (left, right) => {
      const accepted = WORDS.filter((word) => left.accepts(word));
      expect(shortOnes(acceptedWords(left))).toEqual(accepted);
      expect(shortOnes(rejectedWords(left))).toEqual(WORDS.filter((word) => !left.accepts(word)));
      expect(shortOnes(wordsOutside(left, right))).toEqual(accepted.filter((word) => !right.accepts(word)));
    }),
    { numRuns: 40 },
  );
});

it('ends when there are no more', () => {
  expect([...acceptedWords(compileRegex({ pattern: '|b|aab' }))]).toEqual([[], [1], [0, 0, 1]]);
  expect([...acceptedWords(compileRegex({ pattern: '[]' }))]).toEqual([]);
  expect([...rejectedWords(compileRegex({ pattern: 'a?|a{3,}' }))]).toEqual([[0, 0]]);
});

it('reaches long words without trying the short ones', () => {
  const [first, second] = acceptedWords(compileRegex({ pattern: '[ab]*b[ab]{60}' }));
  expect([first.join(''), second.join('')]).toEqual([`1${'0'.repeat(60)}`, `1${'0'.repeat(59)}1`]);
});
