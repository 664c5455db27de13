import { acceptorOf } from '../automata/acceptor.js';
import { parseWord, type Word } from '../automata/word.js';
import { type AutomatonSource, toNfa } from './source.js';

/** Whether the model accepts a word: an array of symbols, or text as a person would type it. */
export function accepts(model: AutomatonSource, word: Word | string): boolean {
  return acceptor(model)(word);
}

/** `accepts` for many words: the model is read once. */
export function acceptor(model: AutomatonSource): (word: Word | string) => boolean {
  const nfa = toNfa(model);
  const run = acceptorOf(nfa);
  return (word) => run(typeof word === 'string' ? parseWord(word, nfa.alphabet) : word);
}
