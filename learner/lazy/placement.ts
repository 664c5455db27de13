import type { Asking } from '../protocol.js';
import { findFiller, gapOf, lowestWithGap } from './gaps.js';
import { type Destination, Odds } from './odds.js';
import {
  answerAt,
  type Cell,
  type Column,
  covers,
  exceeds,
  isLive,
  overlap,
  type Row,
  type State,
} from './rows.js';
import { type Fork, Sieve } from './sieve.js';
import type { SparseTable } from './sparse-table.js';
import { bestSplitters, leastScore } from './splitters.js';
import type { UnionRecord } from './union-record.js';

/** Among this few, a suffix is quickly chosen, and the best one depends on all that is known of the row. */
const FEW_CANDIDATES = 4;

/** Closes the table: gives each row targets that no cell contradicts, and makes new states where there are none. */
export class Placement {
  readonly #odds: Odds;
  readonly #sieve: Sieve;
  /** Rows whose targets may be out of date. */
  #due = new Set<Row>();
  /** Rows that look like no prime, and have a gap. */
  readonly #uncovered = new Set<Row>();
  /** The states that have been composite. */
  readonly #retired = new Set<State>();

  constructor(
    private readonly table: SparseTable,
    private readonly unions: UnionRecord,
  ) {
    this.#odds = new Odds(table.states);
    this.#sieve = new Sieve(table);
  }

  /** All rows that need a cell ask it in one batch. New states wait until no row does. */
  *close(): Asking {
    const { table } = this;
    for (;;) {
      for (const row of table.changed) {
        if (!row.settled) this.#due.add(row);
        for (const other of row.state?.incoming ?? []) if (!other.settled) this.#due.add(other);
      }
      table.changed.clear();
      if (this.#due.size > 0) {
        yield* table.ask(withSpareCells(this.#placeDueRows(), table));
        this.unions.weighTrials();
      } else if (this.#uncovered.size === 0) return;
      else if (this.unions.pay) yield* this.#cover([...this.#uncovered].reduce(lowerRow));
      else yield* this.#promoteUncovered();
    }
  }

  #review(rows: Iterable<Row>): void {
    for (const row of rows) this.#due.add(row);
  }

  #placeDueRows(): Cell[] {
    const needed: Cell[] = [];
    const due = this.#due;
    this.#due = new Set();
    for (const row of due) for (const column of this.#place(row)) needed.push([row, column]);
    return needed;
  }

  /** Gives the row its targets, or names the columns that are needed first. */
  #place(row: Row): Column[] {
    this.#uncovered.delete(row);
    row.settled = false;
    if (!isLive(row)) {
      this.unions.standing.delete(row);
      return [];
    }
    const isFresh = !row.state && row.targets.length === 0;
    const fork = isFresh && this.#odds.areFlat && !this.unions.pay ? this.#sieve.forkOf(row) : undefined;
    if (fork?.column) return [fork.column];
    const candidates: Destination[] = row.state?.prime
      ? [row.state]
      : this.#sieve.statesLike(row, fork).filter(({ prime }) => prime);
    if (row.accepted.length === 0) candidates.push(null);
    return candidates.length > 0 ? this.#placeAmong(row, candidates, fork) : this.#placeAsUnion(row);
  }

  #placeAmong(row: Row, candidates: readonly Destination[], fork: Fork | undefined): Column[] {
    const chances = this.#odds.chances(row, candidates);
    const splitters =
      candidates.length > 1
        ? bestSplitters(candidates, chances, leastScore(row, this.table.states.length))
        : [];
    if (fork && splitters.length === 1 && candidates.length > FEW_CANDIDATES) [fork.column] = splitters;
    if (splitters.length > 0) return splitters;
    const likeliest = candidates[chances.indexOf(Math.max(...chances))];
    const targets = likeliest ? [likeliest] : [];
    const unproven = likeliest && this.#needsProof(row, likeliest) ? blankWitnesses(row, targets) : [];
    if (unproven.length > 0) return unproven;
    this.table.setTargets(row, targets);
    // While unions pay, any new cell of a prime may show it to be one.
    row.settled = candidates.length === 1 && likeliest !== null && !(row.state?.prime && this.unions.pay);
    this.#odds.learn(row, likeliest);
    if (this.unions.standing.delete(row)) this.unions.failed++;
    if (row.state?.prime) this.#retireIfComposite(row.state);
    return [];
  }

  /** Among tosses of a coin, a row that has answered like the prime so far is taken on trust. */
  #needsProof(row: Row, prime: State): boolean {
    return this.unions.pay && !(this.unions.looksRandom && overlap(row, prime.row) > 0);
  }

  #placeAsUnion(row: Row): Column[] {
    const unrefuted = row.targets.filter((target) => !exceeds(target.row, row));
    this.table.setTargets(row, [...unrefuted, ...this.#evidentlyBelow(row)]);
    const unproven = blankWitnesses(row, row.targets);
    for (const column of unproven) this.unions.expect([row, column]);
    if (unproven.length === 0) (gapOf(row) ? this.#uncovered : this.unions.standing).add(row);
    return unproven;
  }

  /** The primes of which the row accepts all that they are known to. */
  #evidentlyBelow(row: Row): State[] {
    return this.unions.pay ? this.table.primesBelow(row).filter((prime) => covers(row, prime.row)) : [];
  }

  /** Fills one gap of the row, with one more target or else with a new prime. */
  *#cover(row: Row): Asking {
    const { table } = this;
    this.#due.add(row);
    const gap = gapOf(row);
    if (!gap) return;
    const filler = findFiller(table, row, gap);
    if (filler) this.table.setTargets(row, [...row.targets, filler]);
    else yield* this.#makePrime(yield* lowestWithGap(table, row, gap), gap);
  }

  /** Without unions, no row's gap waits for another's, and the new rows can ask together. */
  *#promoteUncovered(): Asking {
    this.#review(this.#uncovered);
    for (const row of this.#uncovered) {
      const gap = gapOf(row);
      if (gap && !this.#sieve.statesLike(row).some(({ prime }) => prime)) yield* this.#makePrime(row, gap);
    }
  }

  /** If a retired state looks like the row, it comes back instead. */
  *#makePrime(row: Row, witness: Column): Asking {
    const { table } = this;
    const state = this.#sieve.statesLike(row).at(0) ?? (yield* table.promote(row));
    state.prime = true;
    state.witnesses.add(witness);
    this.#review([row, state.row, ...state.successors]);
    this.#review(table.rowsLike(state.row).filter((other) => this.#mayPrefer(other, state)));
    if (this.unions.pay) this.#review(table.rowsCovering(state.row));
  }

  /** In a sparse language, every new prime looks like most of the rows that lead nowhere, and few are worth asking. */
  #mayPrefer(row: Row, prime: State): boolean {
    return (
      row.accepted.length > 0 ||
      this.#odds.chances(row, [prime, null])[0] > leastScore(row, this.table.states.length)
    );
  }

  /** A state retires only once, so that it cannot go back and forth for ever. */
  #retireIfComposite(state: State): void {
    const parts = this.#evidentlyBelow(state.row).filter((target) => target !== state);
    state.lower = parts;
    const isCovered = (column: Column): boolean => parts.some(({ row }) => answerAt(row, column));
    if (!state.row.accepted.every(isCovered) || this.#retired.has(state)) return;
    this.#retired.add(state);
    state.prime = false;
    this.#review([...state.incoming, ...state.successors]);
    for (const row of [...state.incoming]) {
      this.table.setTargets(row, [...row.targets.filter((target) => target !== state), ...parts]);
    }
  }
}

/** Fills the teacher's idle lanes with other cells of the same rows, which may spare their next batches. */
function withSpareCells(needed: Cell[], { columns, dialogue }: SparseTable): Cell[] {
  const room = (dialogue.setup.lanes ?? 0) - needed.length;
  if (room <= 0 || needed.length === 0) return needed;
  const rows = [...new Set(needed.map(([row]) => row))];
  const spare: Cell[] = [];
  for (const column of columns.all) {
    for (const row of rows) if (answerAt(row, column) === undefined) spare.push([row, column]);
    if (spare.length >= room) break;
  }
  return [...needed, ...spare.slice(0, room)];
}

function blankWitnesses(row: Row, targets: readonly State[]): Column[] {
  const blank: Column[] = [];
  for (const { witnesses } of targets) {
    for (const column of witnesses) if (answerAt(row, column) === undefined) blank.push(column);
  }
  return blank;
}

function lowerRow(row: Row, other: Row): Row {
  return other.accepted.length < row.accepted.length ? other : row;
}
