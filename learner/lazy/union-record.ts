import { answerAt, type Cell, type Row } from './rows.js';
import type { SparseTable } from './sparse-table.js';

/** Where unions are real, about this share of the primes that are guessed to be part of one are so. */
const RIGHT_GUESSES = 2 / 3;

/** Answers pass for tosses of a coin when there are this many, and the accepted share lies between the two. */
const COIN = { tosses: 24, least: 0.4, most: 0.7 };

/** How many allowances of evidence it takes to speak against unions. */
const DISPROOF = 3;

/** How unions have fared so far. Where no residual is composite, as in a random DFA, looking for them is a waste. */
export class UnionRecord {
  /** Rows that look like no prime, but like several together. */
  readonly standing = new Set<Row>();
  /** How many such rows have turned out to be like one prime after all. */
  failed = 0;
  /** In bits, how much better real unions explain the trials than chance does. */
  #evidence = 0;
  readonly #trials: Cell[] = [];

  constructor(private readonly table: SparseTable) {}

  /** Whether the answers could be tosses of a coin, with no sign of unions among them. */
  get looksRandom(): boolean {
    const { dialogue, acceptedShare } = this.table;
    const isEven = acceptedShare > COIN.least && acceptedShare < COIN.most;
    return isEven && dialogue.answered.length > COIN.tosses && this.#evidence <= this.#allowance;
  }

  /** Giving up wrongly breeds composite states, up to the whole DFA. So a language with structure must fail twice over. */
  get pay(): boolean {
    const disproved = this.#evidence < -DISPROOF * this.#allowance;
    const losses = this.failed - 2 * this.standing.size;
    if (this.looksRandom) return !disproved && losses <= this.#allowance;
    return !disproved || losses <= this.table.words.width * this.#allowance;
  }

  /** Any language brings some bad luck. This grows with the states, so a search that has stopped can resume. */
  get #allowance(): number {
    return Math.log2(this.table.states.length + 1);
  }

  /** Notes a cell that is about to be asked, and that is accepted if a union holds. */
  expect(cell: Cell): void {
    this.#trials.push(cell);
  }

  /** Weighs the answers to those cells. */
  weighTrials(): void {
    for (const [row, column] of this.#trials.splice(0)) {
      const explained = answerAt(row, column) ? RIGHT_GUESSES / this.table.acceptedShare : 0;
      this.#evidence += Math.log2(1 - RIGHT_GUESSES + explained);
    }
  }
}
