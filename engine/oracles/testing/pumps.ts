import type { Letters } from '../../../automata/words/word.js';
import type { Ground } from './ground.js';
import type { Walks } from './walks.js';

/** How long words are made where a limit on length would have to be learned as states. */
export const LONGEST_PUMP = 80;
/** The greatest limit on length that is found in text. */
export const LONGEST_LIMIT = 4096;
/** So many loops are run past `LONGEST_LIMIT`. One would do, if all loops had the same limit. */
const LONG_PUMPS = 4;

/** Accepted words that differ in how often they run one loop of a model. */
export class Pump {
  constructor(
    private readonly prefix: Letters,
    private readonly loop: Letters,
    private readonly suffix: Letters,
  ) {}

  get shortest(): number {
    return this.prefix.length + this.suffix.length;
  }

  /** The longest of the words that have at most `length` letters, or else the shortest. */
  upTo(length: number): Letters {
    return this.#lapped(Math.floor((length - this.shortest) / this.loop.length));
  }

  /** The shortest of the words that have more than `length` letters. */
  beyond(length: number): Letters {
    return this.#lapped(Math.floor((length - this.shortest) / this.loop.length) + 1);
  }

  #lapped(laps: number): Letters {
    return this.prefix.concat(...Array<Letters>(Math.max(0, laps)).fill(this.loop), this.suffix);
  }
}

/** One for each state that lies on a loop, by the shortest ways there and on. */
export function pumpsOf(walks: Walks, states = walks.live): Pump[] {
  return states.flatMap((state) => {
    const loop = walks.shortestLoop(state);
    return loop ? new Pump(walks.shortestPrefix(state), loop, walks.shortestSuffix(state)) : [];
  });
}

/** One for each part of a word that can repeat: the loops that share a state count as one. */
export function repeatingPartsOf(walks: Walks): Pump[] {
  const reached = new Map(walks.live.map((state) => [state, walks.reachableFrom(state)]));
  const isFirst = (state: number, index: number): boolean =>
    !walks.live
      .slice(0, index)
      .some((other) => reached.get(state)?.has(other) && reached.get(other)?.has(state));
  return pumpsOf(walks, walks.live.filter(isFirst));
}

/** Accepted words that run a loop of the model many times. They find limits on length. */
export function* loops({ walks, random }: Ground): Generator<Letters> {
  for (const state of walks.live) {
    const loop = walks.shortestLoop(state);
    if (!loop) continue;
    const laps = Array<Letters>(Math.ceil(LONGEST_PUMP / loop.length)).fill(loop);
    yield walks.splice(state, laps.flat(), state, random);
  }
}

/** Words on both sides of the model's limit on length, along every loop. Without one, words past any limit. */
export function* lengths({ walks, random }: Ground, limit: number | undefined): Generator<Letters> {
  const pumps = pumpsOf(walks);
  if (limit === undefined) {
    const stride = Math.ceil(pumps.length / LONG_PUMPS);
    for (const pump of pumps.filter((_, index) => index % stride === 0)) yield pump.beyond(LONGEST_LIMIT);
    return;
  }
  for (const pump of pumps) yield* [pump.upTo(limit), pump.beyond(limit)];
  // Limits on two parts can look like one on the whole, until both parts are long.
  for (const pump of pumps) {
    const half = pump.upTo(pump.shortest + (limit - pump.shortest) * (0.25 + random.fraction() / 2));
    for (const other of pumpsAlong(half, walks)) yield other.beyond(limit);
  }
  for (const state of walks.live.slice(-LONG_PUMPS)) {
    const deep = [...walks.shortestPrefix(state), ...walks.shortestSuffix(state)];
    for (const pump of pumpsAlong(deep, walks)) yield pump.beyond(limit);
  }
}

/** The word with each of the loops that it passes. */
export function pumpsAlong(word: Letters, walks: Walks): Pump[] {
  const pumps = new Map<number, Pump | undefined>();
  let states = walks.starts;
  for (let at = 0; at <= word.length; states = walks.nfa.step(states, word[at++] ?? 0)) {
    for (const state of states.filter((state) => !pumps.has(state))) {
      const loop = walks.shortestLoop(state);
      pumps.set(state, loop && new Pump(word.slice(0, at), loop, word.slice(at)));
    }
  }
  return [...pumps.values()].filter((pump) => pump !== undefined);
}

/**
 * Whether a limit on length leaves the word's answer open. A model counts code points, where a system may count
 * bytes or UTF-16 units.
 */
export function straddles(word: Letters, limit: number | undefined): boolean {
  return limit !== undefined && word.length <= limit && bytesIn(word) > limit;
}

function bytesIn(points: Letters): number {
  return points.reduce(
    (sum, point) => sum + (point < 0x80 ? 1 : point < 0x800 ? 2 : point < 0x10000 ? 3 : 4),
    0,
  );
}
