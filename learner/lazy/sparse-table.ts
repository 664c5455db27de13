import { addBit, type Bitset, emptyBitset, hasBit, membersOf, widened } from '../../automata/bitset.js';
import type { Letters } from '../../automata/word.js';
import { checkStateLimit, type Dialogue } from '../dialogue.js';
import type { Asking } from '../protocol.js';
import { ABSENT, EMPTY, type WordId, WordTrie } from '../word-trie.js';

/** The empty word, or a state's prefix followed by a letter. */
export interface Row {
  readonly id: number;
  readonly word: WordId;
  readonly source: State | undefined;
  readonly letter: number;
  /** The columns whose cells are known. All others are blank. */
  readonly accepted: Column[];
  readonly rejected: Column[];
  /** The primes that are taken to lie below this row, oldest first: where its transition leads. */
  targets: readonly State[];
  /** The state whose prefix this row is. */
  state: State | undefined;
}

/** Some column tells any two states apart, so there are never more states than residuals. */
export interface State {
  readonly id: number;
  readonly row: Row;
  readonly accepting: boolean;
  readonly successors: Row[];
  /** The rows that have it among their targets. */
  readonly incoming: Set<Row>;
  /** False while it seems to be a union of other states. The hypothesis then does without it. */
  prime: boolean;
  /** Accepted suffixes that have shown a row not to lie above this state, and so are worth asking of others. */
  readonly witnesses: Set<Column>;
}

export interface Column {
  readonly suffix: Letters;
  /** Sets of rows. */
  accepting: Bitset;
  rejecting: Bitset;
}

export type Cell = readonly [Row, Column];

export function answerAt(row: Row, { accepting, rejecting }: Column): boolean | undefined {
  return hasBit(accepting, row.id) ? true : hasBit(rejecting, row.id) ? false : undefined;
}

/** Whether a known cell refutes `row` ≤ `other`. */
export function exceeds(row: Row, other: Row): boolean {
  return row.accepted.some((column) => hasBit(column.rejecting, other.id));
}

/** Whether the hypothesis has a use for the row: it belongs to the start, a prime, or a prime's successor. */
export function isLive({ source, state }: Row): boolean {
  return !source || source.prime || state?.prime === true;
}

export function setTargets(row: Row, targets: Iterable<State>): void {
  for (const { incoming } of row.targets) incoming.delete(row);
  row.targets = [...new Set(targets)].sort((left, right) => left.id - right.id);
  for (const { incoming } of row.targets) incoming.add(row);
}

/** How many suffixes both rows are known to accept. */
export function overlap(row: Row, other: Row): number {
  return row.accepted.reduce((count, column) => count + Number(hasBit(column.accepting, other.id)), 0);
}

/** An observation table in which most cells are blank. Every answer is entered in all the cells that it fills. */
export class SparseTable {
  readonly rows: Row[] = [];
  readonly states: State[] = [];
  /** The first is the empty suffix. */
  readonly columns: Column[] = [];
  /** The rows that are new or have new cells. Whoever acts on them clears this. */
  readonly changed = new Set<Row>();
  readonly words: WordTrie;
  readonly #rowAt = new Map<WordId, Row>();
  /** Suffixes are kept backwards, so that one walk finds all the cells that a word fills. */
  readonly #mirrored: WordTrie;
  readonly #columnAt = new Map<WordId, Column>();
  #allRows = emptyBitset(0);
  #stateRows = emptyBitset(0);
  #entered = 0;

  constructor(readonly dialogue: Dialogue) {
    this.words = dialogue.setup.words;
    this.#mirrored = new WordTrie(this.words.width);
    this.#addRow(EMPTY, undefined, -1);
    this.column([]);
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
      witnesses: new Set(),
    };
    this.states.push((row.state = state));
    addBit(this.#stateRows, row.id);
    for (let letter = 0; letter < this.words.width; letter++) {
      state.successors.push(this.#addRow(this.words.child(row.word, letter), state, letter));
    }
    return state;
  }

  /** The states, prime or not, that no cell tells from the row. */
  statesLike(row: Row): State[] {
    return this.#statesOf(keepBelow(row, keepAbove(row, this.#stateRows.slice())));
  }

  /** The primes that no cell keeps from lying below the row. */
  primesBelow(row: Row): State[] {
    return this.#statesOf(keepBelow(row, this.#stateRows.slice())).filter(({ prime }) => prime);
  }

  rowsLike(row: Row): Row[] {
    return this.#rowsOf(keepBelow(row, keepAbove(row, this.#allRows.slice())));
  }

  rowsAbove(row: Row): Row[] {
    return this.#rowsOf(keepAbove(row, this.#allRows.slice()));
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

  #rowsOf(set: Bitset): Row[] {
    return membersOf(set).map((id) => this.rows[id]);
  }

  #statesOf(set: Bitset): State[] {
    return membersOf(set).map((id) => this.rows[id].state as State);
  }

  #enter(word: WordId): void {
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
    const row: Row = { id, word, source, letter, accepted: [], rejected: [], targets: [], state: undefined };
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

/** Takes out of `rows` those that accept a suffix which `row` rejects. */
function keepBelow(row: Row, rows: Bitset): Bitset {
  for (const { accepting } of row.rejected) for (let i = 0; i < rows.length; i++) rows[i] &= ~accepting[i];
  return rows;
}

/** Takes out of `rows` those that reject a suffix which `row` accepts. */
function keepAbove(row: Row, rows: Bitset): Bitset {
  for (const { rejecting } of row.accepted) for (let i = 0; i < rows.length; i++) rows[i] &= ~rejecting[i];
  return rows;
}
