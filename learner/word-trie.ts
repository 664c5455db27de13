import type { Letters } from '../automata/words/word.js';

/** A word, as a node of a `WordTrie`. Equal words have equal ids. */
export type WordId = number;

export const EMPTY: WordId = 0;

/** Stands for "no such word" where an id is expected. */
export const ABSENT: WordId = -1;

// The fields of a node. Most nodes have one child, so children are a linked list.
const [PARENT, LETTER, FIRST_CHILD, NEXT_SIBLING, LENGTH, FIELDS] = [0, 1, 2, 3, 4, 5];

/** Gives every word that it is shown a small number, so that words compare and index in constant time. */
export class WordTrie {
  #nodes = new Int32Array(256 * FIELDS).fill(ABSENT);
  #size = 1;

  constructor(readonly width: number) {
    this.#nodes[PARENT] = EMPTY;
    this.#nodes[LENGTH] = 0;
  }

  /** One more than the highest id. */
  get size(): number {
    return this.#size;
  }

  /** The word without its last letter. */
  parent(word: WordId): WordId {
    return this.#nodes[word * FIELDS + PARENT];
  }

  length(word: WordId): number {
    return this.#nodes[word * FIELDS + LENGTH];
  }

  lastLetter(word: WordId): number {
    return this.#nodes[word * FIELDS + LETTER];
  }

  /** With `nextSibling`, goes through the word's children in no particular order, up to `ABSENT`. */
  firstChild(word: WordId): WordId {
    return this.#nodes[word * FIELDS + FIRST_CHILD];
  }

  nextSibling(word: WordId): WordId {
    return this.#nodes[word * FIELDS + NEXT_SIBLING];
  }

  /** Orders words by length, and then alphabetically. */
  compare(left: WordId, right: WordId): number {
    if (this.length(left) !== this.length(right)) return this.length(left) - this.length(right);
    while (this.parent(left) !== this.parent(right)) {
      left = this.parent(left);
      right = this.parent(right);
    }
    return this.lastLetter(left) - this.lastLetter(right);
  }

  child(word: WordId, letter: number): WordId {
    const child = this.findChild(word, letter);
    return child === ABSENT ? this.#addChild(word, letter) : child;
  }

  /** The word followed by the letters from position `start` on. */
  append(word: WordId, letters: Letters, start = 0): WordId {
    for (let i = start; i < letters.length; i++) word = this.child(word, letters[i]);
    return word;
  }

  /** Like `child`, but gives `ABSENT` for a word that the trie has not been shown. */
  findChild(word: WordId, letter: number): WordId {
    const nodes = this.#nodes;
    let child = nodes[word * FIELDS + FIRST_CHILD];
    while (child !== ABSENT && nodes[child * FIELDS + LETTER] !== letter) {
      child = nodes[child * FIELDS + NEXT_SIBLING];
    }
    return child;
  }

  /** Like `append`, with the same difference. */
  find(word: WordId, letters: Letters, start = 0): WordId {
    for (let i = start; i < letters.length && word !== ABSENT; i++) word = this.findChild(word, letters[i]);
    return word;
  }

  letters(word: WordId): number[] {
    const letters = new Array<number>(this.length(word));
    for (let i = letters.length - 1; i >= 0; i--, word = this.parent(word))
      letters[i] = this.lastLetter(word);
    return letters;
  }

  #addChild(word: WordId, letter: number): WordId {
    const child = this.#size++;
    if (child * FIELDS === this.#nodes.length) {
      const larger = new Int32Array(2 * this.#nodes.length).fill(ABSENT);
      larger.set(this.#nodes);
      this.#nodes = larger;
    }
    const nodes = this.#nodes;
    nodes[child * FIELDS + PARENT] = word;
    nodes[child * FIELDS + LETTER] = letter;
    nodes[child * FIELDS + LENGTH] = this.length(word) + 1;
    nodes[child * FIELDS + NEXT_SIBLING] = nodes[word * FIELDS + FIRST_CHILD];
    nodes[word * FIELDS + FIRST_CHILD] = child;
    return child;
  }
}
