import { Machine } from '../automata/machines/machine.js';
import type { Letters } from '../automata/words/word.js';
import type { Behaviour } from '../formats/behaviour.js';
import type { Output } from '../learner/protocol.js';
import { EMPTY, type WordId, type WordTrie } from '../learner/word-trie.js';

export type OutputOf<B extends Behaviour> = B extends Machine ? string : boolean;

export function answerOf(behaviour: Behaviour, word: Letters): Output {
  return behaviour instanceof Machine ? behaviour.answerTo(word) : behaviour.accepts(word);
}

/** `answerOf` for many words of a trie, which must not grow meanwhile. A machine reads each prefix once. */
export function answersAlong(behaviour: Behaviour, words: WordTrie): (word: WordId) => Output {
  if (!(behaviour instanceof Machine)) return (word) => behaviour.accepts(words.letters(word));
  const states = new Int32Array(words.size);
  for (let word = 1; word < words.size; word++) {
    states[word] = behaviour.next(states[words.parent(word)], words.lastLetter(word));
  }
  return (word) =>
    word === EMPTY
      ? behaviour.answerTo([])
      : behaviour.stepOutput(states[words.parent(word)], words.lastLetter(word));
}
