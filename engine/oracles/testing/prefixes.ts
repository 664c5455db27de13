import { hasBit, membersOf } from '../../../automata/bitset.js';
import type { Nfa } from '../../../automata/nfa/nfa.js';
import type { Letters } from '../../../automata/words/word.js';

/**
 * For a prefix-closed system: each word that the model rejects ends where the model first rejects it, and none
 * is given twice. Rejecting that much, the system rejects the rest, so the shorter word is the stronger test.
 */
export function* cutAtRejection(words: Iterable<Letters>, model: Nfa): Generator<Letters> {
  const given = new Set<string>();
  for (const word of words) {
    const cut = model.accepts(word) ? word : word.slice(0, firstRejection(word, model));
    if (given.has(cut.join())) continue;
    given.add(cut.join());
    yield cut;
  }
}

function firstRejection(word: Letters, model: Nfa): number {
  let states = membersOf(model.initial);
  let length = 0;
  while (states.some((state) => hasBit(model.accepting, state))) states = model.step(states, word[length++]);
  return length;
}
