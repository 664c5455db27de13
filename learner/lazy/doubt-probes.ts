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
import type { UnionRecord } from './union-record.js';

/** Probes go on while more than this share of them find an error. */
const LEAST_RATE = 0.18;

/** A kind of doubt starts at this rate, and each probe has this much weight in it: four misses end a first try. */
const [FIRST_RATE, RECENCY] = [0.3, 0.15];

/** What a counterexample gives back to each rate: about enough for one more probe. */
const RENEWAL = 0.03;

/** A batch holds a probe, or a walk, for every so many rows. */
const [ROWS_PER_PROBE, ROWS_PER_WALK] = [32, 128];

/** A kind that takes more probes than this to find an error is renewed the more slowly. */
const PROBES_PER_HIT = 8;

/**
 * Where answers look random, any few words expose a wrong hypothesis, so a round is as cheap as a probe that hits.
 * From this many rows on, the time that a round takes makes some walks worth their words.
 */
const FEW_ROWS = 400;

/** A prime number, to pair each row with one that is unrelated. */
const STRIDE = 7919;

/** How many doubts that no cell decides are passed over for one batch. A dense order has very many. */
const BARREN_DOUBTS = 32;

interface Kind {
  readonly suspicion: Suspicion;
  /** The share of its recent probes that found an error. */
  rate: number;
  renewal: number;
}

/** Asks doubtful cells before an equivalence query, since a word costs less than a round. */
export class DoubtProbes {
  readonly #kinds: Kind[] = [inconsistentRows, oddSiblings, thinEvidence].map((suspicion) => ({
    suspicion,
    rate: FIRST_RATE,
    renewal: RENEWAL,
  }));

  #walks = 0;

  constructor(
    private readonly table: SparseTable,
    private readonly placement: Placement,
    private readonly unions: UnionRecord,
  ) {}

  /** Probes each kind of doubt for as long as it pays. Tells whether any error was found. */
  *findErrors(): Asking<boolean> {
    if (this.unions.looksRandom) return this.table.rows.length >= FEW_ROWS && (yield* this.#walk());
    let found = false;
    for (const kind of this.#kinds) {
      // The other kinds look for missing targets, which only unions have.
      const applies = kind.suspicion === thinEvidence || this.unions.pay;
      if (applies && kind.rate > LEAST_RATE && (yield* this.#probe(kind))) found = true;
    }
    return found;
  }

  /** A counterexample shows that errors remain, so every kind earns back some trust. */
  renew(): void {
    for (const kind of this.#kinds) kind.rate += kind.renewal * (1 - kind.rate);
  }

  /** Without structure no doubt stands out. So the rows take turns, each followed by a walk through many others. */
  *#walk(): Asking<boolean> {
    const { rows, words } = this.table;
    const walks = Array.from({ length: Math.ceil(rows.length / ROWS_PER_WALK) }, () => {
      const row = rows[this.#walks++ % rows.length];
      const suffix = words.letters(rows[(this.#walks * STRIDE) % rows.length].word);
      return { word: words.append(row.word, suffix), expected: predicts(row.targets, suffix) };
    });
    const answers = yield* this.table.askWords(walks.map(({ word }) => word));
    return walks.some(({ expected }, index) => answers[index] !== expected);
  }

  *#probe(kind: Kind): Asking<boolean> {
    const { table } = this;
    const doubts: Doubt[] = [];
    for (const state of table.states) {
      if (state.prime) for (const doubt of kind.suspicion(state, table)) doubts.push(doubt);
    }
    doubts.sort((left, right) => left.urgency - right.urgency);
    const width = Math.ceil(table.rows.length / ROWS_PER_PROBE);
    let hits = 0;
    while (kind.rate > LEAST_RATE) {
      const cells = takeCells(doubts, width);
      // A large table is not searched for doubts again at once.
      if (cells.length === 0 && width > PROBES_PER_HIT) kind.rate = 0;
      if (cells.length === 0) break;
      const expected = cells.map(([row, { suffix }]) => predicts(row.targets, suffix));
      for (const [index, accepted] of (yield* table.ask(cells)).entries()) {
        const hit = Number(accepted !== expected[index]);
        kind.rate += RECENCY * (hit - kind.rate);
        hits += hit;
      }
      yield* this.placement.close();
    }
    kind.renewal = RENEWAL * Math.min(1, (PROBES_PER_HIT * (hits + 1)) / width);
    return hits > 0;
  }
}

/** Takes doubts off the end until it has `count` cells, no two in one row. */
function takeCells(doubts: Doubt[], count: number): Cell[] {
  const cells = new Map<Row, Column>();
  for (let tries = count + BARREN_DOUBTS; tries > 0 && cells.size < count; tries--) {
    const doubt = doubts.pop();
    if (!doubt) break;
    const column = cells.has(doubt.row) ? undefined : decidingColumn(doubt);
    if (column) cells.set(doubt.row, column);
  }
  return [...cells];
}
