import { answerAt, type Column, type Row } from './rows.js';

/** A place in the sieve. It has a column once some row has had to go on from there. */
export interface Fork {
  column?: Column;
  accepted?: Fork;
  rejected?: Fork;
}

/**
 * Remembers the suffixes that were chosen for earlier rows, as a decision tree. Where all rows have the same odds,
 * the same answers call for the same suffix, and a row need not be compared with all the states to find it.
 */
export class Sieve {
  readonly #root: Fork = {};

  /** The first fork that the row's known cells do not take it past. */
  forkOf(row: Row): Fork {
    let fork = this.#root;
    for (let answer; fork.column && (answer = answerAt(row, fork.column)) !== undefined;) {
      fork = answer ? (fork.accepted ??= {}) : (fork.rejected ??= {});
    }
    return fork;
  }
}
