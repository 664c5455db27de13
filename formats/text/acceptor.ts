import { wordReader } from './classes.js';
import type { Nfa } from '../../automata/nfa/nfa.js';
import { letterReader, type Letters, type Word } from '../../automata/words/word.js';

/**
 * Runs words as users give them. A model with classes runs on any text, and rejects a character in none of
 * them. For any other model a symbol outside the alphabet is an `InputError`.
 */
export function acceptorOf(nfa: Nfa): (word: Word) => boolean {
  return nfa.classes === undefined ? acceptorThrough(letterReader(nfa.alphabet), nfa) : textAcceptor(nfa);
}

/** Like `acceptorOf`, but it rejects a foreign symbol even if the model has no classes. */
export function textAcceptor(nfa: Nfa): (word: Word) => boolean {
  return acceptorThrough(wordReader(nfa), nfa);
}

function acceptorThrough(read: (word: Word) => Letters | null, nfa: Nfa): (word: Word) => boolean {
  return (word) => {
    const letters = read(word);
    return letters !== null && nfa.accepts(letters);
  };
}
