import type { Letters } from '../../../automata/words/word.js';
import type { Reading } from './reading.js';

/**
 * For a prefix-closed system: each word that the model rejects ends where the model first rejects it, and none
 * is given twice. Rejecting that much, the system rejects the rest, so the shorter word is the stronger test.
 */
export function* cutAtRejection(words: Iterable<Letters>, model: Reading): Generator<Letters> {
  const given = new Set<string>();
  for (const word of words) {
    const cut = model.answerTo(word) === false ? word.slice(0, firstRejection(word, model)) : word;
    if (given.has(cut.join())) continue;
    given.add(cut.join());
    yield cut;
  }
}

function firstRejection(word: Letters, model: Reading): number {
  let length = 0;
  while (model.answerTo(word.slice(0, length))) length++;
  return length;
}
