import { addBit, type Bitset, emptyBitset, hasBit, isSubset, widened } from '../../automata/bitset.js';
import type { Letters } from '../../automata/words/word.js';
import type { Dialogue } from '../dialogue.js';
import type { Asking } from '../protocol.js';
import { EMPTY, type WordId } from '../word-trie.js';
import type { Relation } from './relation.js';

/** A word of P ∪ PΣ. */
export interface Row {
  readonly word: WordId;
  /** The positions of the suffixes with which the word is accepted. */
  cells: Bitset;
  /** The prefixes v with v ≤ word, in the order of P. */
  below: Prefix[];
}

/** A word of P. No two have the same cells. */
export interface Prefix {
  readonly position: number;
  readonly row: Row;
  /** The row of word·letter, for each letter. */
  readonly successors: readonly Row[];
}

/** P, S and the quasiorder that S induces on P ∪ PΣ, kept up to date as both grow. */
export class Table {
  readonly prefixes: Prefix[] = [];
  readonly suffixes: Letters[] = [];
  /** The empty word, then the successors of each prefix. */
  readonly rows: Row[] = [{ word: EMPTY, cells: emptyBitset(0), below: [] }];
  readonly #suffixIds = new Set<WordId>();

  constructor(
    readonly relation: Relation,
    private readonly dialogue: Dialogue,
  ) {}

  get suffixIds(): WordId[] {
    return [...this.#suffixIds];
  }

  /** Moves a row into P. Its successors stay blank until `extend` is given them. */
  promote(row: Row): Prefix {
    const { alphabet, words } = this.dialogue.setup;
    const successors = alphabet.map((_, letter): Row => {
      return { word: words.child(row.word, letter), cells: emptyBitset(this.suffixes.length), below: [] };
    });
    const prefix = { position: this.prefixes.length, row, successors };
    this.prefixes.push(prefix);
    for (const other of this.rows) if (this.#related(row.cells, other.cells)) other.below.push(prefix);
    return prefix;
  }

  /** Fills in the successors of newly promoted prefixes, and returns them. */
  *extend(promoted: readonly Prefix[]): Asking<Row[]> {
    const added = promoted.flatMap((prefix) => prefix.successors);
    yield* this.#fill(added, 0);
    for (const row of added) {
      row.below = this.prefixes.filter((prefix) => this.#related(prefix.row.cells, row.cells));
      this.rows.push(row);
    }
    return added;
  }

  /** Adds every suffix of `word` to S, which can only take pairs out of the order. */
  *addSuffixesOf(word: Letters): Asking {
    const known = this.suffixes.length;
    for (let start = word.length; start >= 0; start--) {
      const suffix = word.slice(start);
      this.#suffixIds.add(this.dialogue.setup.words.append(EMPTY, suffix));
      if (this.#suffixIds.size > this.suffixes.length) this.suffixes.push(suffix);
    }
    for (const row of this.rows) row.cells = widened(row.cells, this.suffixes.length);
    yield* this.#fill(this.rows, known);
    for (const row of this.rows) {
      row.below = row.below.filter((prefix) => this.#related(prefix.row.cells, row.cells));
    }
  }

  /** The first suffix with which `accepting` is accepted and none of `rejecting` is. */
  separatingSuffix(accepting: Row, rejecting: readonly Row[]): Letters {
    const separates = (column: number): boolean =>
      hasBit(accepting.cells, column) && !rejecting.some((row) => hasBit(row.cells, column));
    return this.suffixes[this.suffixes.findIndex((_, column) => separates(column))];
  }

  #related(lower: Bitset, upper: Bitset): boolean {
    return isSubset(lower, upper) && (!this.relation.symmetric || isSubset(upper, lower));
  }

  *#fill(rows: readonly Row[], firstColumn: number): Asking {
    const { words } = this.dialogue.setup;
    const suffixes = this.suffixes.slice(firstColumn);
    const cells: WordId[] = [];
    for (const row of rows) for (const suffix of suffixes) cells.push(words.append(row.word, suffix));
    const answers = yield* this.dialogue.ask(cells);
    answers.forEach((accepted, cell) => {
      if (accepted)
        addBit(rows[Math.floor(cell / suffixes.length)].cells, firstColumn + (cell % suffixes.length));
    });
  }
}
