import type { Machine } from '../../../automata/machines/machine.js';
import type { Random } from '../../../automata/random.js';
import type { Letters } from '../../../automata/words/word.js';
import type { Suite } from '../testing/suite.js';
import { ShortestWays } from './shortest-ways.js';

/** A way to walk. No one way finds every kind of hidden state, so they take turns. */
interface Gait {
  /** The most steps after the first destination. */
  readonly length: number;
  /** Whether it travels on to another state after each try, or goes where its tries lead. */
  readonly travels: boolean;
  /** What share of each state's loops it runs on the way. One of them may change the state unseen. */
  readonly lingers: number;
  /** The chance that it tries the same input once more. */
  readonly repeats: number;
  /** How much it likes to try a loop, and a step into a sink, against any other step. */
  readonly loop: number;
  readonly sink: number;
  /** How much it prefers steps with unusual outputs, as a power. */
  readonly curiosity: number;
  /** How much it prefers far destinations, as a power. At 1, the default, it has no preference. */
  readonly reach?: number;
}

const GAITS: readonly Gait[] = [
  { length: 50, travels: true, lingers: 0.1, repeats: 0.2, loop: 1, sink: 0.02, curiosity: 1 },
  { length: 50, travels: true, lingers: 0, repeats: 0, loop: 0.1, sink: 0.2, curiosity: 1 },
  { length: 15, travels: true, lingers: 0.6, repeats: 0, loop: 0.1, sink: 1, curiosity: 0.5 },
  { length: 15, travels: true, lingers: 0.1, repeats: 0.2, loop: 0.1, sink: 0.2, curiosity: 0.5 },
  { length: 15, travels: false, lingers: 0.1, repeats: 0, loop: 0.4, sink: 0.5, curiosity: 0 },
  // For counters, such as a lock after some failed logins.
  { length: 4, travels: false, lingers: 0, repeats: 0.85, loop: 1, sink: 0.2, curiosity: 0.5, reach: 4 },
];

/** Most hypotheses fail at once, so the first walks are short. They reach their gait's length after this many. */
const WARM_UP = 30;

/**
 * Endless random runs through a minimal Mealy machine, which look for states that it lacks. A hidden state tends
 * to show only far from where it was entered, at the end of a handshake that no aimless walk would complete. So
 * a walk travels by a shortest way to some state, tries an input there, and travels on.
 */
export function* mealyWalks(machine: Machine, suite: Suite, random: Random): Generator<Letters, never> {
  const ways = new ShortestWays(machine);
  const choosers = GAITS.map((gait) => inputChooser(machine, ways, gait, random));
  for (let made = 0; ; made++) {
    const [gait, chooseInput] = [GAITS[made % GAITS.length], choosers[made % GAITS.length]];
    const word: number[] = [];
    let state = 0;
    const step = (letter: number): void => {
      word.push(letter);
      state = machine.next(state, letter);
    };
    const linger = (): void => {
      const loops = ways.loops[state];
      for (let left = gait.lingers * loops.length + random.fraction(); left >= 1; left--)
        word.push(random.pick(loops));
    };
    const travel = (): void => {
      linger();
      const destinations = ways.destinations(state);
      const rank = Math.floor(destinations.length * random.fraction() ** (gait.reach ?? 1));
      for (const letter of ways.shortest(state, destinations[destinations.length - 1 - rank])) {
        step(letter);
        linger();
      }
    };

    travel();
    for (const end = word.length + random.below(gait.length * Math.min(1, (made + 3) / WARM_UP)); ;) {
      const letter = chooseInput(state);
      do step(letter);
      while (random.fraction() < gait.repeats);
      if (word.length > end || (state !== 0 && ways.isSink(state) && random.below(2) === 0)) break;
      if (gait.travels) travel();
    }
    yield [...word, ...random.pick(suite.identifiers(state))];
  }
}

/** Draws an input for a state, as the gait likes them. */
function inputChooser(
  machine: Machine,
  ways: ShortestWays,
  gait: Gait,
  random: Random,
): (state: number) => number {
  const { outputs, targets } = machine;
  const width = machine.alphabet.length;
  const counts = new Map<string, Int32Array>();
  outputs.forEach((output, slot) => {
    const count = counts.get(output) ?? new Int32Array(width + 1);
    counts.set(output, count);
    count[slot % width]++;
    count[width]++;
  });
  const sums = new Float64Array(targets.length);
  targets.forEach((target, slot) => {
    const [letter, count] = [slot % width, counts.get(outputs[slot]) ?? []];
    const liking = target === (slot - letter) / width ? gait.loop : ways.isSink(target) ? gait.sink : 1;
    const commonness = Math.sqrt(count[letter] * count[width]);
    sums[slot] = (letter > 0 ? sums[slot - 1] : 0) + liking / commonness ** gait.curiosity;
  });
  return (state) => {
    const drawn = random.fraction() * sums[(state + 1) * width - 1];
    let letter = 0;
    while (sums[state * width + letter] < drawn) letter++;
    return letter;
  };
}
