import { acceptorOf } from '../formats/text/acceptor.js';
import { InputError } from '../automata/errors.js';
import { describeValue, isList } from '../formats/common/json-text.js';
import { type Word, wordParser } from '../automata/words/word.js';
import { type AutomatonSource, toNfa } from './source.js';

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
  const [run, parse] = [acceptorOf(nfa), wordParser(nfa.alphabet)];
  return (word) => {
    if (typeof word === 'string') return run(parse(word));
    if (isList(word) && word.every((symbol) => typeof symbol === 'string')) return run(word);
    throw new InputError(`a word is a string or an array of strings, not ${describeValue(word)}`);
  };
}
