import { addBit, type Bitset, emptyBitset, widened } from '../../automata/bitset.js';
import type { Letters } from '../../automata/words/word.js';
import { checkStateLimit, type Dialogue } from '../dialogue.js';
import type { Asking } from '../protocol.js';
import { ABSENT, EMPTY, type WordId, WordTrie } from '../word-trie.js';
import { answerAt, type Cell, type Column, covers, type Row, type State } from './rows.js';

/** An observation table in which most cells are blank. Every answer is entered in all the cells that it fills. */
export class SparseTable {
  readonly rows: Row[] = [];
  readonly states: State[] = [];
  /** The first is the empty suffix. */
  readonly columns: Column[] = [];
  /** The rows that are new or have new cells. Whoever acts on them clears this. */
  readonly changed = new Set<Row>();
  /** The same for the rows that have new targets. */
  readonly retargeted = new Set<Row>();
  readonly words: WordTrie;
  readonly #rowAt = new Map<WordId, Row>();
  /** Suffixes are kept backwards, so that one walk finds all the cells that a word fills. */
  readonly #mirrored: WordTrie;
  readonly #columnAt = new Map<WordId, Column>();
  #allRows = emptyBitset(0);
  #stateRows = emptyBitset(0);
  #entered = 0;
  #accepted = 0;

  constructor(readonly dialogue: Dialogue) {
    this.words = dialogue.setup.words;
    this.#mirrored = new WordTrie(this.words.width);
    this.#addRow(EMPTY, undefined, -1);
    this.column([]);
  }

  /** Of all answers. */
  get acceptedShare(): number {
    return (this.#accepted + 1) / (this.#entered + 2);
  }

  /** The column of a suffix, which is added if need be. That asks nothing. */
  column(suffix: Letters): Column {
    const key = this.#mirrored.append(EMPTY, suffix.toReversed());
    const existing = this.#columnAt.get(key);
    if (existing) return existing;
    const noRows = (): Bitset => emptyBitset(32 * this.#stateRows.length);
    const column = { suffix, accepting: noRows(), rejecting: noRows() };
    this.columns.push(column);
    this.#columnAt.set(key, column);
    for (const row of this.rows) this.#fill(row, column, this.words.find(row.word, suffix));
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
    const rows: Row[] = [];
    for (let at = 0; 32 * at < this.rows.length; at++) {
      let bits = acceptOne ? 0 : -1;
      if (acceptOne) for (const { accepting } of acceptOne) bits |= accepting[at];
      bits &= set[at];
      for (let i = 0; bits !== 0 && i < rejectNone.length; i++) bits &= ~rejectNone[i].rejecting[at];
      for (let i = 0; bits !== 0 && i < acceptNone.length; i++) bits &= ~acceptNone[i].accepting[at];
      for (; bits !== 0; bits &= bits - 1) rows.push(this.rows[32 * at + 31 - Math.clz32(bits & -bits)]);
    }
    return rows;
  }

  #enter(word: WordId): void {
    if (this.dialogue.known(word)) this.#accepted++;
    for (let prefix = word, key = EMPTY; key !== ABSENT; prefix = this.words.parent(prefix)) {
      const column = this.#columnAt.get(key);
      const row = column && this.#rowAt.get(prefix);
      if (row) this.#fill(row, column, word);
      if (prefix === EMPTY) return;
      key = this.#mirrored.findChild(key, this.words.lastLetter(prefix));
    }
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
      state: undefined,
    };
    if (id === 32 * this.#stateRows.length) this.#makeRoom(32 + 1.5 * id);
    this.rows.push(row);
    addBit(this.#allRows, id);
    this.#rowAt.set(word, row);
    this.changed.add(row);
    for (const column of this.columns) this.#fill(row, column, this.words.find(word, column.suffix));
    return row;
  }

  #fill(row: Row, column: Column, word: WordId): void {
    const accepted = this.dialogue.known(word);
    if (accepted === undefined || answerAt(row, column) !== undefined) return;
    addBit(accepted ? column.accepting : column.rejecting, row.id);
    (accepted ? row.accepted : row.rejected).push(column);
    this.changed.add(row);
  }

  #makeRoom(rows: number): void {
    this.#allRows = widened(this.#allRows, rows);
    this.#stateRows = widened(this.#stateRows, rows);
    for (const column of this.columns) {
      column.accepting = widened(column.accepting, rows);
      column.rejecting = widened(column.rejecting, rows);
    }
  }
}
