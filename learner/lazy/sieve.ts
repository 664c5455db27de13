import { answerAt, type Column, exceeds, type Row, type State } from './rows.js';
import type { SparseTable } from './sparse-table.js';

/** A place in the sieve. It has a column once some row has had to go on from there. */
export interface Fork {
  column?: Column;
  accepted?: Fork;
  rejected?: Fork;
  /** The states that the way here has not ruled out, and how many of them have been handed on. */
  readonly states: State[];
  handedOn: number;
}

/** Trying one state costs about as much as trying this many rows side by side, as bits. */
const ROWS_PER_STATE = 128;

const blankFork = (states: State[] = []): Fork => ({ states, handedOn: 0 });

/**
 * Remembers the suffixes that were chosen for earlier rows, as a decision tree. Where all rows have the same odds,
 * the same answers call for the same suffix, and a row need not be compared with all the states to find it.
 */
export class Sieve {
  readonly #root: Fork;

  constructor(private readonly table: SparseTable) {
    this.#root = blankFork(table.states);
  }

  /** The first fork that the row's known cells do not take it past. */
  forkOf(row: Row): Fork {
    let fork = this.#root;
    for (let answer; fork.column && (answer = answerAt(row, fork.column)) !== undefined;) {
      const [accepted, rejected] = [(fork.accepted ??= blankFork()), (fork.rejected ??= blankFork())];
      while (fork.handedOn < fork.states.length) {
        const state = fork.states[fork.handedOn++];
        const own = answerAt(state.row, fork.column);
        if (own !== false) accepted.states.push(state);
        if (own !== true) rejected.states.push(state);
      }
      fork = answer ? accepted : rejected;
    }
    return fork;
  }

  /** As the table gives them, but sooner when the row's fork has few. */
  statesLike(row: Row, { states }: Fork = this.forkOf(row)): State[] {
    if (states.length * ROWS_PER_STATE > this.table.rows.length) return this.table.statesLike(row);
    return states
      .filter((state) => !exceeds(row, state.row) && !exceeds(state.row, row))
      .sort((left, right) => left.row.id - right.row.id);
  }
}
