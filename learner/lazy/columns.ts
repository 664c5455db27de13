import { emptyBitset, widened } from '../../automata/bitset.js';
import type { Letters } from '../../automata/words/word.js';
import { ABSENT, EMPTY, type WordId, WordTrie } from '../word-trie.js';
import type { Column } from './rows.js';

/** The columns of a table, indexed so that the cells of a word or of a row are found without trying them all. */
export class Columns {
  /** Oldest first. */
  readonly all: Column[] = [];
  readonly #forwards: WordTrie;
  readonly #backwards: WordTrie;
  readonly #byForwardKey: (Column | undefined)[] = [];
  readonly #byBackwardKey: (Column | undefined)[] = [];
  #rows = 0;

  constructor(private readonly words: WordTrie) {
    this.#forwards = new WordTrie(words.width);
    this.#backwards = new WordTrie(words.width);
  }

  find(suffix: Letters): Column | undefined {
    const key = this.#forwards.find(EMPTY, suffix);
    return key === ABSENT ? undefined : this.#byForwardKey[key];
  }

  add(suffix: Letters): Column {
    const [accepting, rejecting] = [emptyBitset(this.#rows), emptyBitset(this.#rows)];
    const column = { id: this.all.length, suffix, accepting, rejecting };
    this.all.push(column);
    this.#byForwardKey[this.#forwards.append(EMPTY, suffix)] = column;
    this.#byBackwardKey[this.#backwards.append(EMPTY, suffix.toReversed())] = column;
    return column;
  }

  /** Visits each way to cut the word into a prefix and a column. */
  eachEnding(word: WordId, visit: (prefix: WordId, column: Column) => void): void {
    for (let prefix = word, key = EMPTY; key !== ABSENT; prefix = this.words.parent(prefix)) {
      const column = this.#byBackwardKey[key];
      if (column) visit(prefix, column);
      if (prefix === EMPTY) return;
      key = this.#backwards.findChild(key, this.words.lastLetter(prefix));
    }
  }

  /** The words of the trie that are the prefix followed by a column, by the age of the column. */
  extending(prefix: WordId): [Column, WordId][] {
    const { words } = this;
    const found: [Column, WordId][] = [];
    const visit = (word: WordId, key: WordId): void => {
      const column = this.#byForwardKey[key];
      if (column) found.push([column, word]);
      for (let child = words.firstChild(word); child !== ABSENT; child = words.nextSibling(child)) {
        const longer = this.#forwards.findChild(key, words.lastLetter(child));
        if (longer !== ABSENT) due.push([child, longer]);
      }
    };
    const due: [WordId, WordId][] = [[prefix, EMPTY]];
    for (const [word, key] of due) visit(word, key);
    return found.sort(([left], [right]) => left.id - right.id);
  }

  makeRoom(rows: number): void {
    this.#rows = rows;
    for (const column of this.all) {
      column.accepting = widened(column.accepting, rows);
      column.rejecting = widened(column.rejecting, rows);
    }
  }
}
