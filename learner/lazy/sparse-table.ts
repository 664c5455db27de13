import { addBit, type Bitset, emptyBitset, hasBit, widened } from '../../automata/bitset.js';
import type { Letters } from '../../automata/words/word.js';
import { checkStateLimit, type Dialogue } from '../dialogue.js';
import type { Asking } from '../protocol.js';
import { EMPTY, type WordId, type WordTrie } from '../word-trie.js';
import { Columns } from './columns.js';
import { Endings } from './endings.js';
import { answerAt, type Cell, type Column, covers, type Row, type State } from './rows.js';

/** An observation table in which most cells are blank. Every answer is entered in all the cells that it fills. */
export class SparseTable {
  readonly rows: Row[] = [];
  readonly states: State[] = [];
  /** The first is the empty suffix. */
  readonly columns: Columns;
  /** The rows that are new or have new cells. Whoever acts on them clears this. */
  readonly changed = new Set<Row>();
  /** The same for the rows that have new targets. */
  readonly retargeted = new Set<Row>();
  readonly words: WordTrie;
  readonly #rowAt = new Map<WordId, Row>();
  /** The keys of `#rowAt`. Most words that are looked up are not among them. */
  #rowWords = emptyBitset(0);
  readonly #endings: Endings;
  #allRows = emptyBitset(0);
  #stateRows = emptyBitset(0);
  /** Scratch space for `#select`. */
  #blocks = new Int32Array(0);
  #bits = new Int32Array(0);
  #entered = 0;
  #accepted = 0;

  constructor(readonly dialogue: Dialogue) {
    this.words = dialogue.setup.words;
    this.columns = new Columns(this.words);
    this.#endings = new Endings(this.words);
    this.#addRow(EMPTY, undefined, -1);
    this.column([]);
  }

  /** Of all answers. */
  get acceptedShare(): number {
    return (this.#accepted + 1) / (this.#entered + 2);
  }

  /** The column of a suffix, which is added if need be. That asks nothing. */
  column(suffix: Letters): Column {
    const existing = this.columns.find(suffix);
    if (existing) return existing;
    const column = this.columns.add(suffix);
    const stems = this.#endings.stemsOf(suffix).filter((stem) => this.#isRow(stem));
    const rows = stems.map((stem) => this.#rowAt.get(stem) as Row);
    for (const row of rows.sort((left, right) => left.id - right.id)) {
      this.#fill(row, column, this.words.find(row.word, suffix));
    }
    return column;
  }

  /** Makes a state of a row that looks like none. */
  *promote(row: Row): Asking<State> {
    checkStateLimit(this.states.length + 1, this.dialogue.setup);
    const [accepting] = yield* this.askWords([row.word]);
    const state: State = {
      id: this.states.length,
      row,
      accepting,
      successors: [],
      incoming: new Set(),
      prime: true,
      lower: [],
      witnesses: new Set(),
    };
    this.states.push((row.state = state));
    addBit(this.#stateRows, row.id);
    for (let letter = 0; letter < this.words.width; letter++) {
      state.successors.push(this.#addRow(this.words.child(row.word, letter), state, letter));
    }
    return state;
  }

  setTargets(row: Row, targets: readonly State[]): void {
    const same =
      targets.every(({ incoming }) => incoming.has(row)) && row.targets.every((old) => targets.includes(old));
    if (same) return;
    row.settled = false;
    for (const { incoming } of row.targets) incoming.delete(row);
    row.targets = [...new Set(targets)].sort((left, right) => left.id - right.id);
    for (const { incoming } of row.targets) incoming.add(row);
    this.retargeted.add(row);
  }

  /** The states, prime or not, that no cell tells from the row. */
  statesLike(row: Row): State[] {
    return this.#select(this.#stateRows, row.rejected, row.accepted).map(({ state }) => state as State);
  }

  rowsLike(row: Row): Row[] {
    return this.#select(this.#allRows, row.rejected, row.accepted);
  }

  /** The primes that no cell keeps from lying below the row, and that accept one of the columns. */
  primesBelow(row: Row, columns: readonly Column[] = row.accepted): State[] {
    const rows = columns.length > 0 ? this.#select(this.#stateRows, row.rejected, [], columns) : [];
    return rows.map(({ state }) => state as State).filter(({ prime }) => prime);
  }

  /** The rows that are known to accept all that this one is. */
  rowsCovering(row: Row): Row[] {
    return this.#select(this.#allRows, [], row.accepted, row.accepted).filter((other) => covers(other, row));
  }

  *ask(cells: readonly Cell[]): Asking<boolean[]> {
    return yield* this.askWords(cells.map(([row, { suffix }]) => this.words.append(row.word, suffix)));
  }

  *askWords(words: readonly WordId[]): Asking<boolean[]> {
    const answers = yield* this.dialogue.ask(words);
    this.enterAnswers();
    return answers;
  }

  /** Fills the cells of the words that were answered since the last time. */
  enterAnswers(): void {
    const { answered } = this.dialogue;
    while (this.#entered < answered.length) this.#enter(answered[this.#entered++]);
  }

  /** The rows of a set that accept none of some columns, reject none of others, and accept one of a third kind. */
  #select(
    set: Bitset,
    acceptNone: readonly Column[],
    rejectNone: readonly Column[],
    acceptOne?: readonly Column[],
  ): Row[] {
    // Column by column, over the blocks of 32 rows that still hold one: that reads memory in order.
    const [blocks, bits] = [this.#blocks, this.#bits];
    let count = 0;
    for (let at = 0; 32 * at < this.rows.length; at++) {
      let some = acceptOne ? 0 : -1;
      if (acceptOne) for (const { accepting } of acceptOne) some |= accepting[at];
      blocks[count] = at;
      if ((bits[count] = some & set[at]) !== 0) count++;
    }
    for (let i = 0; count > 0 && (i < rejectNone.length || i < acceptNone.length); i++) {
      if (i < rejectNone.length) count = exclude(rejectNone[i].rejecting, blocks, bits, count);
      if (i < acceptNone.length) count = exclude(acceptNone[i].accepting, blocks, bits, count);
    }
    const rows: Row[] = [];
    for (let i = 0; i < count; i++) {
      for (let left = bits[i]; left !== 0; left &= left - 1) {
        rows.push(this.rows[32 * blocks[i] + 31 - Math.clz32(left & -left)]);
      }
    }
    return rows;
  }

  #enter(word: WordId): void {
    if (this.dialogue.known(word)) this.#accepted++;
    this.#endings.add(word);
    this.columns.eachEnding(word, (prefix, column) => {
      if (this.#isRow(prefix)) this.#fill(this.#rowAt.get(prefix) as Row, column, word);
    });
  }

  #isRow(word: WordId): boolean {
    return word < 32 * this.#rowWords.length && hasBit(this.#rowWords, word);
  }

  #addRow(word: WordId, source: State | undefined, letter: number): Row {
    const id = this.rows.length;
    const row: Row = {
      id,
      word,
      source,
      letter,
      accepted: [],
      rejected: [],
      targets: [],
      settled: false,
      state: undefined,
    };
    if (id === 32 * this.#stateRows.length) this.#makeRoom(32 + 1.5 * id);
    this.rows.push(row);
    addBit(this.#allRows, id);
    this.#rowAt.set(word, row);
    if (word >= 32 * this.#rowWords.length) this.#rowWords = widened(this.#rowWords, 2 * word + 32);
    addBit(this.#rowWords, word);
    this.changed.add(row);
    for (const [column, cell] of this.columns.extending(word)) this.#fill(row, column, cell);
    return row;
  }

  #fill(row: Row, column: Column, word: WordId): void {
    const accepted = this.dialogue.known(word);
    if (accepted === undefined || answerAt(row, column) !== undefined) return;
    addBit(accepted ? column.accepting : column.rejecting, row.id);
    (accepted ? row.accepted : row.rejected).push(column);
    this.changed.add(row);
    const opposed = accepted ? column.rejecting : column.accepting;
    if (row.settled && hasBit(opposed, row.targets[0].row.id)) row.settled = false;
    if (!row.state) return;
    for (const other of row.state.incoming) if (hasBit(opposed, other.id)) other.settled = false;
  }

  #makeRoom(rows: number): void {
    this.#allRows = widened(this.#allRows, rows);
    this.#stateRows = widened(this.#stateRows, rows);
    this.#blocks = new Int32Array(this.#allRows.length);
    this.#bits = new Int32Array(this.#allRows.length);
    this.columns.makeRoom(32 * this.#allRows.length);
  }
}

/** Takes a set's members out of the first `count` blocks, and drops those left empty. Gives how many remain. */
function exclude(set: Bitset, blocks: Int32Array, bits: Int32Array, count: number): number {
  let kept = 0;
  for (let i = 0; i < count; i++) {
    const left = bits[i] & ~set[blocks[i]];
    blocks[kept] = blocks[i];
    bits[kept] = left;
    kept += (left | -left) >>> 31;
  }
  return kept;
}
