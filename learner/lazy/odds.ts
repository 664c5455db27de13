import type { Row, State } from './rows.js';

/** Where a row may lead: to a state, or nowhere. */
export type Destination = State | null;

/** How many rows the prior of a tally counts as. */
const PRIOR_WEIGHT = 2;

/**
 * Guesses where a row leads before anything is asked about it. Three guessers vote: one knows nothing, one
 * expects what the row's letter does elsewhere, and one what the other letters do from the row's source.
 * Each has as much say as it has earned, so regularity is used where there is some, and only there.
 */
export class Odds {
  #say = [1, 1, 1];
  readonly #byLetter: Tally[] = [];
  readonly #bySource: Tally[] = [];
  readonly #found = new Map<Row, Destination>();

  constructor(private readonly states: readonly State[]) {}

  /** The chance of each candidate, given that the row leads to one of them. */
  chances(row: Row, candidates: readonly Destination[]): number[] {
    if (candidates.length === 1) return [1];
    this.#tally(row, -1);
    const vote = this.#voter(row, this.#say);
    const votes = candidates.map(vote);
    this.#tally(row, 1);
    const total = votes.reduce((sum, share) => sum + share);
    return votes.map((share) => share / total);
  }

  /** Learns from where a row was found to lead. */
  learn(row: Row, destination: Destination): void {
    if (this.#found.get(row) === destination) return;
    this.#tally(row, -1);
    const total = this.#voter(row, this.#say)(destination);
    this.#say = this.#say.map(
      (say, guesser) => say + this.#voter(row, [0, 0, 0].with(guesser, say))(destination) / total,
    );
    this.#found.set(row, destination);
    this.#tally(row, 1);
  }

  #voter(
    row: Row,
    [blindSay, letterSay, sourceSay]: readonly number[],
  ): (destination: Destination) => number {
    const [ofLetter, ofSource] = this.#talliesOf(row);
    const blind = 1 / (this.states.length + 1);
    return (destination) => {
      const byLetter = ofLetter.share(destination, blind);
      return blindSay * blind + letterSay * byLetter + sourceSay * ofSource.share(destination, byLetter);
    };
  }

  /** Counts the row in or out: it is no evidence about itself. */
  #tally(row: Row, count: 1 | -1): void {
    const destination = this.#found.get(row);
    if (destination !== undefined) for (const tally of this.#talliesOf(row)) tally.add(destination, count);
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
