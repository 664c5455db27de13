import type { Letters } from '../automata/word.js';

/** A word, as a node of a `WordTrie`. Equal words have equal ids. */
export type WordId = number;

export const EMPTY: WordId = 0;

/** Gives every word that it is shown a small number, so that words compare and index in constant time. */
export class WordTrie {
  readonly #children = new Map<number, WordId>();
  readonly #parents: WordId[] = [EMPTY];
  readonly #lastLetters: number[] = [-1];

  constructor(readonly width: number) {}

  /** One more than the highest id. */
  get size(): number {
    return this.#parents.length;
  }

  /** The word without its last letter. */
  parent(word: WordId): WordId {
    return this.#parents[word];
  }

  child(word: WordId, letter: number): WordId {
    const key = word * this.width + letter;
    let child = this.#children.get(key);
    if (child === undefined) {
      this.#children.set(key, (child = this.size));
      this.#parents.push(word);
      this.#lastLetters.push(letter);
    }
    return child;
  }

  append(word: WordId, letters: Letters): WordId {
    return letters.reduce((prefix, letter) => this.child(prefix, letter), word);
  }

  letters(word: WordId): number[] {
    const letters: number[] = [];
    for (let at = word; at !== EMPTY; at = this.#parents[at]) letters.push(this.#lastLetters[at]);
    return letters.reverse();
  }
}
