import type { Letters } from '../../automata/words/word.js';
import { EMPTY, type WordId, type WordTrie } from '../word-trie.js';

interface Ending {
  /** What is left of each word that ends so, once the ending is taken off. */
  readonly stems: WordId[];
  /** How many of those have been handed on to the longer endings. */
  handedOn: number;
  /** By the letter that comes before. */
  readonly longer: (Ending | undefined)[];
}

const blankEnding = (): Ending => ({ stems: [], handedOn: 0, longer: [] });

/** Finds words by their suffix. They are sorted only as deep as has been asked for, and each only once. */
export class Endings {
  readonly #root = blankEnding();

  constructor(private readonly words: WordTrie) {}

  add(word: WordId): void {
    this.#root.stems.push(word);
  }

  /** The words that the suffix extends to one of those added. */
  stemsOf(suffix: Letters): readonly WordId[] {
    let ending: Ending | undefined = this.#root;
    for (let at = suffix.length - 1; at >= 0 && ending; at--) {
      const { stems, longer }: Ending = ending;
      while (ending.handedOn < stems.length) {
        const stem = stems[ending.handedOn++];
        if (stem === EMPTY) continue;
        (longer[this.words.lastLetter(stem)] ??= blankEnding()).stems.push(this.words.parent(stem));
      }
      ending = longer[suffix[at]];
    }
    return ending?.stems ?? [];
  }
}
