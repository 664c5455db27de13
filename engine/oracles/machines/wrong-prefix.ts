import type { Machine } from '../../../automata/machines/machine.js';
import type { Letters } from '../../../automata/words/word.js';
import type { Output } from '../../../learner/protocol.js';

/** The word up to the first step at which the outputs heard from the system are not the machine's. */
export function wrongPrefix(
  word: Letters,
  machine: Machine,
  heard: readonly (Output | undefined)[],
): Letters | undefined {
  const step = machine.trace(word).findIndex((output, at) => output !== (heard[at] ?? output));
  return step < 0 ? undefined : word.slice(0, step + 1);
}
