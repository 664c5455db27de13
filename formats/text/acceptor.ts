import { wordReader } from './classes.js';
import type { Nfa } from '../../automata/nfa/nfa.js';
import { letterReader, type Word } from '../../automata/words/word.js';

/**
 * Runs words as users give them. A model with classes runs on any text, and rejects a character in none of
 * them. For any other model a symbol outside the alphabet is an `InputError`.
 */
export function acceptorOf(nfa: Nfa): (word: Word) => boolean {
  const read = nfa.classes === undefined ? letterReader(nfa.alphabet) : wordReader(nfa);
  return (word) => {
    const letters = read(word);
    return letters !== null && nfa.accepts(letters);
  };
}
