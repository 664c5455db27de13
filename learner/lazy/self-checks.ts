import type { Asking } from '../protocol.js';
import {
  decidingColumn,
  type Doubt,
  inconsistentRows,
  oddSiblings,
  type Suspicion,
  thinEvidence,
} from './doubts.js';
import { predicts } from './hypothesis.js';
import type { Placement } from './placement.js';
import type { Cell, Column, Row } from './rows.js';
import type { SparseTable } from './sparse-table.js';

/** Probes go on while more than this share of them find an error. */
const LEAST_RATE = 0.18;

/** A kind of doubt starts at this rate, and each probe has this much weight in it: four misses end a first try. */
const [FIRST_RATE, RECENCY] = [0.3, 0.15];

/** What a counterexample gives back to each rate: about enough for one more probe. */
const RENEWAL = 0.03;

/** A batch holds a probe for every so many rows. */
const ROWS_PER_PROBE = 32;

/** How many doubts that no cell decides are passed over for one batch. A dense order has very many. */
const BARREN_DOUBTS = 32;

/** Asks doubtful cells before an equivalence query, since a word costs less than a round. */
export class Probes {
  /** For each kind of doubt, the share of its recent probes that found an error. */
  readonly #hitRates = new Map(
    [inconsistentRows, oddSiblings, thinEvidence].map((kind) => [kind, FIRST_RATE]),
  );

  constructor(
    private readonly table: SparseTable,
    private readonly placement: Placement,
  ) {}

  /** Probes each kind of doubt for as long as it pays. Tells whether any error was found. */
  *findErrors(): Asking<boolean> {
    let found = false;
    for (const [kind, rate] of this.#hitRates) {
      // The other kinds look for missing targets, which only unions have.
      const applies = kind === thinEvidence || this.placement.unionsPay;
      if (applies && rate > LEAST_RATE && (yield* this.#probe(kind, rate))) found = true;
    }
    return found;
  }

  /** A counterexample shows that errors remain, so every kind earns back some trust. */
  renew(): void {
    for (const [kind, rate] of this.#hitRates) this.#hitRates.set(kind, rate + RENEWAL * (1 - rate));
  }

  *#probe(kind: Suspicion, rate: number): Asking<boolean> {
    const { table } = this;
    const doubts = table.states.flatMap((state) => (state.prime ? kind(state, table) : []));
    doubts.sort((left, right) => left.urgency - right.urgency);
    let found = false;
    while (rate > LEAST_RATE) {
      const cells = takeCells(table, doubts, Math.ceil(table.rows.length / ROWS_PER_PROBE));
      if (cells.length === 0) break;
      const expected = cells.map(([row, { suffix }]) => predicts(table, row.targets, suffix));
      for (const [index, accepted] of (yield* table.ask(cells)).entries()) {
        const hit = accepted !== expected[index];
        rate += RECENCY * (Number(hit) - rate);
        found ||= hit;
      }
      yield* this.placement.close();
    }
    this.#hitRates.set(kind, rate);
    return found;
  }
}

/** Takes doubts off the end until it has `count` cells, no two in one row. */
function takeCells(table: SparseTable, doubts: Doubt[], count: number): Cell[] {
  const cells = new Map<Row, Column>();
  for (let tries = count + BARREN_DOUBTS; tries > 0 && cells.size < count; tries--) {
    const doubt = doubts.pop();
    if (!doubt) break;
    const column = cells.has(doubt.row) ? undefined : decidingColumn(table, doubt);
    if (column) cells.set(doubt.row, column);
  }
  return [...cells];
}
