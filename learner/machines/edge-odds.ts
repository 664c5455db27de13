/** The say of the edges on the same letter, of those from the same state, and of all. */
const SAY = [4, 2, 1];
/** The say of a guess that knows nothing, except that loops are some times as likely as other edges. */
const BLIND_SAY = 0.3;
const LOOP_ODDS = 4;

interface Place {
  readonly source: number;
  readonly letter: number;
}

/** Where the edges of one sort lead. */
class Tally {
  total = 0;
  loops = 0;
  /** By target, without the loops. */
  readonly arrivals: number[] = [];
}

/** Guesses where an edge leads from where edges with the same output lead. The guesses only steer what is asked. */
export class EdgeOdds {
  readonly #byOutput: ({ letters: Tally[]; sources: Tally[]; all: Tally } | undefined)[] = [];

  /** Counts an edge in, or out again. */
  count(edge: Place, output: number, target: number, change: 1 | -1): void {
    for (const tally of this.#talliesOf(edge, output)) {
      tally.total += change;
      while (tally.arrivals.length <= target) tally.arrivals.push(0);
      if (target === edge.source) tally.loops += change;
      else tally.arrivals[target] += change;
    }
  }

  /** How likely the edge is to lead to each state, up to a factor. */
  weigher(edge: Place, output: number, states: number): (state: number) => number {
    const tallies = this.#talliesOf(edge, output);
    const trust = SAY.map((say, sort) => say / (tallies[sort].total + 1));
    const blind = BLIND_SAY / states;
    return (state) => {
      const loops = state === edge.source;
      let weight = loops ? LOOP_ODDS * blind : blind;
      for (let sort = 0; sort < tallies.length; sort++) {
        const { arrivals, loops: looped } = tallies[sort];
        weight += trust[sort] * ((state < arrivals.length ? arrivals[state] : 0) + (loops ? looped : 0));
      }
      return weight;
    };
  }

  /** In the order of `SAY`. */
  #talliesOf({ source, letter }: Place, output: number): Tally[] {
    const { letters, sources, all } = (this.#byOutput[output] ??= {
      letters: [],
      sources: [],
      all: new Tally(),
    });
    return [(letters[letter] ??= new Tally()), (sources[source] ??= new Tally()), all];
  }
}
