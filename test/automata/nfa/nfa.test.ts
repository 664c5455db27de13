import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toModel } from '../../../automata/nfa/model.js';
import { trim } from '../../../automata/nfa/trim.js';
import { toWord } from '../../../automata/words/word.js';
import { allWords, arbitraryNfa, modelAccepts } from '../../support/automata.js';
import { sketch } from '../../support/families.js';
import { firstDifference } from '../../support/reference.js';

test('an automaton, and its reverse, run words as the plainest interpreter does', () => {
  fc.assert(
    fc.property(arbitraryNfa(), (nfa) => {
      const [model, reversed] = [toModel(nfa), nfa.reverse()];
      for (const word of allWords([0, 1], 5)) {
        const accepted = modelAccepts(model, toWord(word, nfa.alphabet));
        expect([nfa.accepts(word), reversed.accepts(word.toReversed())]).toEqual([accepted, accepted]);
      }
      expect(toModel(reversed.reverse())).toEqual(model);
    }),
  );
});

test('trimming keeps the language, and drops unreachable and dead states', () => {
  fc.assert(fc.property(arbitraryNfa(), (nfa) => firstDifference(nfa, trim(nfa)) === null));
  const trimmed = trim(sketch('ab', [0], [3], ['0 a 1', '0 b 3', '2 a 3']));
  expect(toModel(trimmed)).toEqual(toModel(sketch('ab', [0], [1], ['0 b 1'])));
});
