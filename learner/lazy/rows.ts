import { type Bitset, hasBit } from '../../automata/bitset.js';
import type { Letters } from '../../automata/words/word.js';
import type { WordId } from '../word-trie.js';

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
  /** It looks like its one target and no other prime, so only a cell in which the two differ can move it. */
  settled: boolean;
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
  /** The other primes that were evidently below it when it was last placed as a prime. */
  lower: readonly State[];
  /** Accepted suffixes that have shown a row not to lie above this state, and so are worth asking of others. */
  readonly witnesses: Set<Column>;
}

export interface Column {
  readonly id: number;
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

/** Whether `row` is known to accept all that `other` is. */
export function covers(row: Row, other: Row): boolean {
  return other.accepted.every((column) => hasBit(column.accepting, row.id));
}

/** Whether the hypothesis has a use for the row: it belongs to the start, a prime, or a prime's successor. */
export function isLive({ source, state }: Row): boolean {
  return !source || source.prime || state?.prime === true;
}

/** The targets of any of the rows, oldest first. */
export function targetsOf(rows: readonly Row[]): readonly State[] {
  return rows.length === 0 ? [] : rows.reduce((all, { targets }) => merged(all, targets), rows[0].targets);
}

function merged(left: readonly State[], right: readonly State[]): readonly State[] {
  if (left === right || right.length === 0) return left;
  const both: State[] = [];
  let at = 0;
  for (const state of right) {
    for (; at < left.length && left[at].id <= state.id; at++) if (left[at] !== state) both.push(left[at]);
    both.push(state);
  }
  while (at < left.length) both.push(left[at++]);
  return both;
}

/** How many suffixes both rows are known to accept. */
export function overlap(row: Row, other: Row): number {
  return row.accepted.reduce((count, column) => count + Number(hasBit(column.accepting, other.id)), 0);
}
