import type { Row, State } from './rows.js';

/** Where a row may lead: to a state, or nowhere. */
export type Destination = State | null;

/** How many rows the prior of a tally counts as. */
const PRIOR_WEIGHT = 2;

/** A number for each of the three guessers. */
type Guessers = [blind: number, byLetter: number, bySource: number];

/**
 * Guesses where a row leads before anything is asked about it. Three guessers vote: one knows nothing, one
 * expects what the row's letter does elsewhere, and one what the other letters do from the row's source.
 * Each has as much say as it has earned, so regularity is used where there is some, and only there.
 */
export class Odds {
  readonly #say: Guessers = [1, 1, 1];
  readonly #byLetter: Tally[] = [];
  readonly #bySource: Tally[] = [];
  /** By row. */
  readonly #found: (Destination | undefined)[] = [];

  constructor(private readonly states: readonly State[]) {}

  /** Whether knowing nothing has been the best guess, so that all rows have about the same odds. */
  get areFlat(): boolean {
    const [blind, byLetter, bySource] = this.#say;
    return blind > byLetter + bySource;
  }

  /** The chance of each candidate, given that the row leads to one of them. */
  chances(row: Row, candidates: readonly Destination[]): number[] {
    if (candidates.length === 1) return [1];
    const votes = candidates.map((candidate) => sum(this.#votes(row, candidate)));
    const total = sum(votes);
    return votes.map((vote) => vote / total);
  }

  /** Learns from where a row was found to lead. */
  learn(row: Row, destination: Destination): void {
    const before = this.#found[row.id];
    if (before === destination) return;
    const votes = this.#votes(row, destination);
    votes.forEach((vote, guesser) => (this.#say[guesser] += vote / sum(votes)));
    for (const tally of [this.#ofLetter(row), this.#ofSource(row)]) {
      if (before !== undefined) tally.add(before, -1);
      tally.add(destination, 1);
    }
    this.#found[row.id] = destination;
  }

  #votes(row: Row, destination: Destination): Guessers {
    const say = this.#say;
    const own = this.#found[row.id];
    const blind = 1 / (this.states.length + 1);
    const byLetter = this.#ofLetter(row).share(destination, blind, own);
    const bySource = this.#ofSource(row).share(destination, byLetter, own);
    return [say[0] * blind, say[1] * byLetter, say[2] * bySource];
  }

  #ofLetter({ letter }: Row): Tally {
    return (this.#byLetter[letter + 1] ??= new Tally());
  }

  #ofSource({ source }: Row): Tally {
    return (this.#bySource[source ? source.id + 1 : 0] ??= new Tally());
  }
}

class Tally {
  readonly #counts = new Map<Destination, number>();
  #total = 0;

  add(destination: Destination, count: number): void {
    this.#counts.set(destination, (this.#counts.get(destination) ?? 0) + count);
    this.#total += count;
  }

  /**
   * The destination's share of the tally, drawn towards `prior` while the tally is small. A row is no evidence
   * about itself, so its `own` entry is left out.
   */
  share(destination: Destination, prior: number, own: Destination | undefined): number {
    const count = (this.#counts.get(destination) ?? 0) - Number(own === destination);
    return (count + PRIOR_WEIGHT * prior) / (this.#total - Number(own !== undefined) + PRIOR_WEIGHT);
  }
}

function sum(terms: readonly number[]): number {
  let total = 0;
  for (const term of terms) total += term;
  return total;
}
