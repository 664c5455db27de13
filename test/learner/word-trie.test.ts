import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ABSENT, EMPTY, WordTrie } from '../../learner/word-trie.js';

test('gives equal words equal ids, spells them back, and finds only what it was shown', () => {
  const word = fc.array(fc.nat(2), { maxLength: 12 });
  fc.assert(
    fc.property(fc.array(word, { maxLength: 200, size: 'max' }), word, (shown, other) => {
      const trie = new WordTrie(3);
      const ids = shown.map((letters) => trie.append(EMPTY, letters));
      expect(ids.map((id) => trie.letters(id))).toEqual(shown);
      expect(new Set(ids).size).toBe(new Set(shown.map(String)).size);
      const isPrefix =
        other.length === 0 || shown.some((letters) => other.every((letter, at) => letters[at] === letter));
      expect(trie.find(EMPTY, other) !== ABSENT).toBe(isPrefix);
    }),
  );
});
