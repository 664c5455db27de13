import { LimitError } from '../../automata/errors.js';
import { type Letters, quoteWord, TEXT, toWord } from '../../automata/words/word.js';
import type { Output } from '../../learner/protocol.js';
import { LONGEST_LIMIT, repeatingPartsOf, type Pump, pumpsAlong, pumpsOf } from '../oracles/testing/pumps.js';
import type { Ask } from '../oracles/testing/shorten.js';
import type { Specimen } from '../oracles/testing/specimen.js';
import { farthest } from './splitting.js';

/** A loop that stops after fewer letters than this is a count, and is learned as states. */
export const LEAST_SPAN = 12;
const MOST_PUMPS = 24;

/** Runs the loops of a model on the system, to see how far they really go. */
export class Ruler {
  constructor(
    private readonly specimen: Specimen,
    private readonly ask: Ask,
    /** What the model answers along its loops. */
    private readonly answer: Output = true,
  ) {}

  /** The greatest length that some loop reaches. There is none if a loop goes on, or if every loop stops early. */
  async bound(): Promise<number | undefined> {
    let bound: number | undefined;
    for (const pump of pumpsOf(this.specimen.shapes[0].walks).slice(-MOST_PUMPS)) {
      const first = pump.beyond(bound ?? pump.shortest + LEAST_SPAN - 1);
      if (!(await this.#holds(first))) continue;
      bound = await this.#end(pump, first.length, LONGEST_LIMIT);
      if (bound === undefined) return undefined;
    }
    return bound === undefined || (await this.#passesWithTwoParts(bound)) ? undefined : bound;
  }

  /** Stops the run if the parts of a word have limits of their own, and counting to them takes too many states. */
  async checkCounts(maxLength: number | undefined, maxStates: number): Promise<void> {
    const counts: { count: number; sample: Letters }[] = [];
    for (const pump of repeatingPartsOf(this.specimen.shapes[0].walks).slice(-MOST_PUMPS)) {
      const first = pump.beyond(pump.shortest + LEAST_SPAN - 1);
      const end =
        (await this.#holds(first)) && (await this.#end(pump, first.length, maxLength ?? LONGEST_LIMIT));
      if (!end || pump.beyond(end).length > (maxLength ?? Infinity)) continue;
      counts.push({ count: end - pump.shortest, sample: pump.upTo(pump.shortest + 4) });
    }
    const states = counts.reduce((sum, { count }) => sum + count, this.specimen.shapes[0].walks.live.length);
    if (counts.length === 0 || states <= maxStates) return;
    const { count, sample } = counts.reduce((most, next) => (next.count > most.count ? next : most));
    throw new LimitError(
      `the system limits the length of parts of a word: the run in ${this.#quote(sample)} can grow to about ` +
        `${count} characters. Counting takes at least ${states} states, and the limit is ${maxStates} ` +
        '(--max-states). The last hypothesis lacks these limits',
    );
  }

  /** Limits on two parts can look like one on the whole, until both parts are long. */
  async #passesWithTwoParts(bound: number): Promise<boolean> {
    const { walks } = this.specimen.shapes[0];
    for (const part of repeatingPartsOf(walks).slice(-MOST_PUMPS)) {
      const longer = part.beyond(part.shortest + 1);
      for (const pump of pumpsAlong(longer, walks)) if (await this.#holds(pump.beyond(bound))) return true;
    }
    return false;
  }

  /** The length at which a loop that holds at `from` ends, unless it goes on past `most`. */
  async #end(pump: Pump, from: number, most: number): Promise<number | undefined> {
    if (from > most || (await this.#holds(pump.beyond(most)))) return undefined;
    const more = await farthest((distance) => this.#holds(pump.upTo(from + distance)), most - from);
    return pump.upTo(from + more).length;
  }

  async #holds(word: Letters): Promise<boolean> {
    return (await this.ask([this.specimen.spell(word)]))[0] === this.answer;
  }

  #quote(word: Letters): string {
    return quoteWord(toWord(this.specimen.spell(word), TEXT), TEXT);
  }
}
