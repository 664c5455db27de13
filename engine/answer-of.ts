import { Budget } from '../automata/budget.js';
import { Machine } from '../automata/machines/machine.js';
import type { Nfa } from '../automata/nfa/nfa.js';
import { Subsets } from '../automata/nfa/state-sets.js';
import type { Letters } from '../automata/words/word.js';
import type { Behaviour } from '../formats/behaviour.js';
import type { Output } from '../learner/protocol.js';
import { EMPTY, type WordId, type WordTrie } from '../learner/word-trie.js';

export type OutputOf<B extends Behaviour> = B extends Machine ? string : boolean;

/** Below this many nodes, reading each word alone is quick enough. */
const LARGE_TRIE = 200_000;
const FEW_WORDS = 5000;
const STEPS_FOR_SUBSETS = 20_000_000;

export function answerOf(behaviour: Behaviour, word: Letters): Output {
  return behaviour instanceof Machine ? behaviour.answerTo(word) : behaviour.accepts(word);
}

/** `answerOf` for many words of a trie, which must not grow meanwhile. A machine reads each prefix once. */
export function answersAlong(behaviour: Behaviour, words: WordTrie): (word: WordId) => Output {
  if (!(behaviour instanceof Machine)) return acceptsAlong(behaviour, words);
  const states = new Int32Array(words.size);
  for (let word = 1; word < words.size; word++) {
    states[word] = behaviour.next(states[words.parent(word)], words.lastLetter(word));
  }
  return (word) =>
    word === EMPTY
      ? behaviour.answerTo([])
      : behaviour.stepOutput(states[words.parent(word)], words.lastLetter(word));
}

/** In a large trie an automaton too reads each prefix once, unless its subsets are too many. */
function acceptsAlong(nfa: Nfa, words: WordTrie): (word: WordId) => boolean {
  const alone = (word: WordId): boolean => nfa.accepts(words.letters(word));
  if (words.size < LARGE_TRIE) return alone;
  let along: ((word: WordId) => boolean) | undefined;
  let calls = 0;
  const longest = nfa.maxLength ?? Infinity;
  const readAll = (budget: Budget): ((word: WordId) => boolean) => {
    const subsets = new Subsets(nfa, budget);
    const reached = new Int32Array(words.size).fill(subsets.start, 0, 1);
    for (let word = 1; word < words.size; word++) {
      reached[word] = subsets.next(reached[words.parent(word)], words.lastLetter(word));
    }
    return (word) => subsets.accepted(reached[word]) && words.length(word) <= longest;
  };
  // A caller that wants only a few words is spared the whole trie.
  return (word) => {
    if (++calls === FEW_WORDS) along = new Budget('trying a hypothesis').attempt(STEPS_FOR_SUBSETS, readAll);
    return (along ?? alone)(word);
  };
}
