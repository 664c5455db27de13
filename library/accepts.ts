import { acceptorOf } from '../formats/text/acceptor.js';
import type { Word } from '../automata/words/word.js';
import { type AutomatonSource, givenWordReader, toNfa } from './source.js';

/**
 * Whether the model accepts a word: an array of symbols, or text as a person would type it. A model with
 * classes runs on any text. Any other says nothing of a symbol outside its alphabet, which is an `InputError`.
 */
export function accepts(model: AutomatonSource, word: Word | string): boolean {
  return acceptor(model)(word);
}

/** `accepts` for many words: the model is read once. */
export function acceptor(model: AutomatonSource): (word: Word | string) => boolean {
  const nfa = toNfa(model);
  const [run, read] = [acceptorOf(nfa), givenWordReader(nfa.alphabet)];
  return (word) => run(read(word));
}
