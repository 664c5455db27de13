import type { Cursor } from './line-dfa.js';
import type { Symbols } from './slp.js';

/** How many states have a row. Rows take memory only as they are written. */
const [MAX_ROWS, MAX_ENTRIES] = [4096, 1 << 24];
/** An entry is the state that a symbol leads to, above this many bits for the matching lines that end in it. */
const COUNT_BITS = 4;

/** Remembers what each symbol of the axiom did from each state. Nearly all the time of a count is spent here. */
export class AxiomTable {
  /** The matching lines that `skim` has passed. */
  count = 0;
  readonly #entries: Uint16Array;

  constructor(readonly symbolCount: number) {
    this.#entries = new Uint16Array(Math.min(MAX_ROWS * symbolCount, MAX_ENTRIES));
  }

  remember(from: number, X: number, to: number, count: number): void {
    const slot = from * this.symbolCount + X;
    if (slot < this.#entries.length && to < MAX_ROWS && count < 1 << COUNT_BITS) {
      this.#entries[slot] = (to << COUNT_BITS) | count;
    }
  }

  /** Moves the cursor over the symbols from `start` on, and stops at the first whose entry is missing. */
  skim(axiom: Symbols, start: number, cursor: Cursor): number {
    if (cursor.state >= MAX_ROWS) return start;
    const entries = this.#entries;
    const width = this.symbolCount | 0;
    let state = cursor.state | 0;
    let count = 0;
    let at = start | 0;
    for (; at < axiom.length; at++) {
      const slot = state * width + axiom[at];
      const entry = slot < entries.length ? entries[slot] : 0;
      // Most symbols change nothing. With a branch of their own, the processor need not wait for their entries.
      if (entry === state << COUNT_BITS) continue;
      if (entry === 0) break;
      count += entry & ((1 << COUNT_BITS) - 1);
      state = entry >> COUNT_BITS;
    }
    cursor.state = state;
    this.count += count;
    return at;
  }
}
