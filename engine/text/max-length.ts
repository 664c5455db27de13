import type { Letters } from '../../automata/words/word.js';
import { pumpsOf } from '../oracles/testing/pumps.js';
import type { Ask } from '../oracles/testing/shorten.js';
import type { Specimen } from '../oracles/testing/specimen.js';
import type { Output } from '../../learner/protocol.js';
import { farthest } from './splitting.js';

/** A loop that stops after fewer letters than this is a count, and is learned as states. */
export const LEAST_SPAN = 12;
const MOST_PUMPS = 24;

/**
 * The greatest length, below `refused`, at which some loop of the model still gets `answer`. There is none if a
 * loop goes on past `refused`, or if every loop stops early.
 */
export async function boundOfLoops(
  specimen: Specimen,
  answer: Output,
  refused: number,
  ask: Ask,
): Promise<number | undefined> {
  const holds = async (word: Letters): Promise<boolean> => (await ask([specimen.spell(word)]))[0] === answer;
  let bound: number | undefined;
  for (const pump of pumpsOf(specimen.shapes[0].walks).slice(-MOST_PUMPS)) {
    const first = pump.beyond(bound ?? pump.shortest + LEAST_SPAN - 1);
    if (!(await holds(first))) continue;
    if (first.length >= refused || (await holds(pump.beyond(refused - 1)))) return undefined;
    const more = await farthest(
      (distance) => holds(pump.upTo(first.length + distance)),
      refused - first.length,
    );
    bound = pump.upTo(first.length + more).length;
  }
  return bound;
}
