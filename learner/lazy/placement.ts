import type { Asking } from '../protocol.js';
import { type Destination, Odds } from './odds.js';
import {
  answerAt,
  type Cell,
  type Column,
  exceeds,
  type Row,
  type SparseTable,
  type State,
} from './sparse-table.js';
import { bestSplitter } from './splitter.js';

/** Closes the table: gives each row targets that no cell contradicts, and makes new states where there are none. */
export class Placement {
  readonly #odds: Odds;
  /** Rows whose targets may be out of date. */
  readonly #due = new Set<Row>();
  /** Rows that look like no state, and accept a suffix which all their targets reject. */
  readonly #uncovered = new Set<Row>();
  /** Rows that look like no state, but like several together. */
  readonly unions = new Set<Row>();
  failedUnions = 0;

  constructor(private readonly table: SparseTable) {
    this.#odds = new Odds(table.states);
  }

  /** In a language without composite residuals every union fails in the end, and looking for them is a waste. */
  get unionsPay(): boolean {
    return this.failedUnions <= this.unions.size + 3 * Math.log2(this.table.states.length + 1);
  }

  *close(): Asking {
    for (;;) {
      this.#noteChanges();
      const due = [...this.#due];
      this.#due.clear();
      if (due.length > 0) yield* this.table.ask(due.flatMap((row) => this.#place(row)));
      else if (this.#uncovered.size > 0) yield* this.#cover(lowestOf([...this.#uncovered]));
      else return;
    }
  }

  #noteChanges(): void {
    const { changed, rows } = this.table;
    for (const row of changed) this.#due.add(row);
    if ([...changed].some((row) => row.state)) {
      for (const row of rows) if (row.targets.some((target) => changed.has(target.row))) this.#due.add(row);
    }
    changed.clear();
  }

  /** Gives the row its targets, or names the cells that are needed first. */
  #place(row: Row): Cell[] {
    this.#uncovered.delete(row);
    const candidates: Destination[] = row.state ? [row.state] : this.table.statesLike(row);
    if (row.accepted.length === 0) candidates.push(null);
    if (candidates.length === 0) return this.#placeAsUnion(row);
    const weights = this.#odds.weigh(row, candidates);
    const splitter = bestSplitter(candidates, weights);
    if (splitter) return [[row, splitter]];
    const likeliest = candidates[weights.indexOf(Math.max(...weights))];
    this.#retarget(row, likeliest ? [likeliest] : []);
    this.#odds.count(row, likeliest);
    this.unions.delete(row);
    return [];
  }

  #placeAsUnion(row: Row): Cell[] {
    this.#retarget(
      row,
      row.targets.filter((target) => !exceeds(target.row, row)),
    );
    const witnesses = row.targets.flatMap((target) => target.witnesses);
    const blank = witnesses.filter((column) => answerAt(row, column) === undefined);
    if (blank.length === 0) (gapOf(row) ? this.#uncovered : this.unions).add(row);
    return blank.map((column) => [row, column]);
  }

  /** Closes one gap of the row, with one more target or else with a new state. */
  *#cover(row: Row): Asking {
    const { table } = this;
    this.#due.add(row);
    const gap = gapOf(row);
    if (!gap) return;
    const part = this.unionsPay ? findPart(table, row, gap) : undefined;
    if (part) {
      this.#retarget(row, [...row.targets, part]);
      return;
    }
    const lowest = this.unionsPay ? yield* lowerSibling(table, row, gap) : row;
    if (this.unions.has(lowest)) this.failedUnions++;
    yield* table.promote(lowest, gap);
    for (const other of this.unionsPay ? table.rowsAbove(lowest) : table.rowsLike(lowest))
      this.#due.add(other);
  }

  /** Adds to the targets each state of which the row accepts all that it is known to accept. */
  #retarget(row: Row, targets: readonly State[]): void {
    const isEvident = (state: State): boolean => state.row.accepted.every((column) => answerAt(row, column));
    const evident = this.unionsPay ? this.table.statesBelow(row).filter(isEvident) : [];
    row.targets = [...new Set([...targets, ...evident])].sort((left, right) => left.id - right.id);
  }
}

function lowestOf(rows: readonly Row[]): Row {
  return rows.reduce((lowest, row) => (row.accepted.length < lowest.accepted.length ? row : lowest));
}

/** A suffix that the row accepts and each of its targets rejects. */
function gapOf(row: Row): Column | undefined {
  const isGap = (column: Column): boolean =>
    row.targets.every((target) => answerAt(target.row, column) === false);
  return row.targets.length > 0 ? row.accepted.find(isGap) : row.accepted.at(-1);
}

/** Of the states that accept the gap and may lie below the row, the one that shares most with it. */
function findPart(table: SparseTable, row: Row, gap: Column): State | undefined {
  const overlap = (state: State): number =>
    row.accepted.filter((column) => answerAt(state.row, column)).length;
  const parts = table.statesBelow(row).filter((state) => answerAt(state.row, gap));
  return parts.sort((left, right) => overlap(right) - overlap(left)).at(0);
}

/** A row with the same source that accepts the gap but lies lower. It is more likely to be prime. */
function* lowerSibling(table: SparseTable, row: Row, gap: Column): Asking<Row> {
  let lowest = row;
  if (row.targets.length === 0) return row;
  for (const sibling of row.source?.successors ?? []) {
    const isLower = (): boolean => !sibling.state && !exceeds(sibling, lowest) && exceeds(lowest, sibling);
    if (sibling.targets.length === 0) continue;
    if (!isLower() || !(yield* table.ask([[sibling, gap]]))[0]) continue;
    yield* table.ask(sibling.targets.map((target) => [target.row, gap]));
    if (isLower() && table.statesLike(sibling).length === 0) lowest = sibling;
  }
  return lowest;
}
