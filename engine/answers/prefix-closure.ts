import { InputError } from '../../automata/errors.js';
import { type Alphabet, quoteWord, toWord } from '../../automata/words/word.js';
import { EMPTY, type WordId, type WordTrie } from '../../learner/word-trie.js';

/** What follows from the answers so far, if every prefix of an accepted word is accepted. */
export class PrefixClosure {
  /** For each prefix of an accepted word, one such word. */
  readonly #extensions = new Map<WordId, WordId>();
  readonly #rejected = new Set<WordId>();

  constructor(
    private readonly words: WordTrie,
    private readonly alphabet: Alphabet,
  ) {}

  infer(word: WordId): boolean | undefined {
    if (this.#extensions.has(word)) return true;
    return this.#hasPrefixIn(word, this.#rejected) ? false : undefined;
  }

  /** Throws an `InputError` if the answer shows that the language is not prefix-closed. */
  add(word: WordId, accepted: boolean): void {
    if (!accepted) {
      this.#rejected.add(word);
      const extension = this.#extensions.get(word);
      if (extension !== undefined) throw this.#notClosed(word, extension);
      return;
    }
    for (let prefix = word; !this.#extensions.has(prefix); prefix = this.words.parent(prefix)) {
      if (this.#rejected.has(prefix)) throw this.#notClosed(prefix, word);
      this.#extensions.set(prefix, word);
      if (prefix === EMPTY) break;
    }
  }

  /** The words that extend no other in `batch`. Asked first, their answers may settle the rest. */
  shortestOf(batch: readonly WordId[]): WordId[] {
    const members = new Set(batch);
    return batch.filter((word) => word === EMPTY || !this.#hasPrefixIn(this.words.parent(word), members));
  }

  #hasPrefixIn(word: WordId, set: ReadonlySet<WordId>): boolean {
    for (let prefix = word; !set.has(prefix); prefix = this.words.parent(prefix)) {
      if (prefix === EMPTY) return false;
    }
    return true;
  }

  #notClosed(rejected: WordId, accepted: WordId): InputError {
    const quote = (word: WordId): string =>
      quoteWord(toWord(this.words.letters(word), this.alphabet), this.alphabet);
    return new InputError(
      `the language is not prefix-closed: ${quote(accepted)} is accepted, but its prefix ${quote(rejected)} is not`,
      { field: '/prefixClosed' },
    );
  }
}
