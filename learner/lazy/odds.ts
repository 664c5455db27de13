import type { Row, State } from './sparse-table.js';

/** How many rows of a tally its prior counts as. */
const PRIOR_WEIGHT = 2;

/** Where a row may lead: to a state, or nowhere. */
export type Destination = State | null;

/**
 * Guesses where a row leads before anything is asked about it. Three guessers vote: one knows nothing, one
 * expects what the row's letter does elsewhere, and one what the other letters do from the row's state.
 * Each has as much say as it has earned, so regularity is used where there is some, and only there.
 */
export class Odds {
  #credit = [1, 1, 1];
  readonly #byLetter: Tally[] = [];
  readonly #bySource: Tally[] = [];
  readonly #counted = new Map<Row, Destination>();

  constructor(private readonly states: readonly State[]) {}

  /** A weight for each candidate, in proportion to its chance. */
  weigh(row: Row, candidates: readonly Destination[]): number[] {
    this.#forget(row);
    return candidates.map((candidate) => sum(this.#votes(row, candidate)));
  }

  /** Learns from where a row was found to lead. */
  count(row: Row, destination: Destination): void {
    this.#forget(row);
    const votes = this.#votes(row, destination);
    if (this.#scored.get(row) !== destination)
      this.#credit = this.#credit.map((credit, guesser) => credit + votes[guesser] / sum(votes));
    this.#scored.set(row, destination);
    for (const tally of this.#talliesOf(row)) tally.add(destination, 1);
    this.#counted.set(row, destination);
  }
  #scored = new Map<Row, Destination>();

  #votes(row: Row, destination: Destination): number[] {
    const [ofLetter, ofSource] = this.#talliesOf(row);
    const blind = 1 / (this.states.length + 1);
    const byLetter = ofLetter.share(destination, blind);
    const bySource = ofSource.share(destination, byLetter);
    return [this.#credit[0] * blind, this.#credit[1] * byLetter, this.#credit[2] * bySource];
  }

  #forget(row: Row): void {
    const destination = this.#counted.get(row);
    if (destination !== undefined) for (const tally of this.#talliesOf(row)) tally.add(destination, -1);
    this.#counted.delete(row);
  }

  #talliesOf({ source, letter }: Row): Tally[] {
    return [
      (this.#byLetter[letter + 1] ??= new Tally()),
      (this.#bySource[source ? source.id + 1 : 0] ??= new Tally()),
    ];
  }
}

class Tally {
  readonly #counts = new Map<Destination, number>();
  #total = 0;

  add(destination: Destination, count: number): void {
    this.#counts.set(destination, (this.#counts.get(destination) ?? 0) + count);
    this.#total += count;
  }

  /** The destination's share of the tally, drawn towards `prior` while the tally is small. */
  share(destination: Destination, prior: number): number {
    return ((this.#counts.get(destination) ?? 0) + PRIOR_WEIGHT * prior) / (this.#total + PRIOR_WEIGHT);
  }
}

export function sum(terms: readonly number[]): number {
  return terms.reduce((total, term) => total + term, 0);
}
