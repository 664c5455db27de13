import type { Output } from '../../learner/protocol.js';
import type { WordId } from '../../learner/word-trie.js';

const FLAG_BITS = 8;
const FLAGS = (1 << FLAG_BITS) - 1;

/** An output and up to eight flags for each word, in four bytes. */
export class AnswerTable<Out extends Output> {
  readonly #outputs: Out[] = [];
  readonly #numbers = new Map<Out, number>();
  #cells = new Uint32Array(1024);

  /** Whether the word has any of these flags. */
  has(word: WordId, flags: number): boolean {
    return word >= 0 && word < this.#cells.length && (this.#cells[word] & flags) !== 0;
  }

  mark(word: WordId, flags: number): void {
    if (word >= this.#cells.length) {
      const grown = new Uint32Array(2 * word);
      grown.set(this.#cells);
      this.#cells = grown;
    }
    this.#cells[word] |= flags;
  }

  unmark(word: WordId, flags: number): void {
    this.#cells[word] &= ~flags;
  }

  /** Only for a word that has been `put`. */
  outputOf(word: WordId): Out {
    return this.#outputs[this.#cells[word] >>> FLAG_BITS];
  }

  put(word: WordId, output: Out, flags: number): void {
    let number = this.#numbers.get(output);
    if (number === undefined) this.#numbers.set(output, (number = this.#outputs.push(output) - 1));
    this.mark(word, flags);
    this.#cells[word] = (number << FLAG_BITS) | (this.#cells[word] & FLAGS);
  }
}
