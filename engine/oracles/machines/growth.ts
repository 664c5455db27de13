import type { Machine } from '../../../automata/machines/machine.js';
import { quoteWord, toWord } from '../../../automata/words/word.js';
import { Routes } from './routes.js';

/** A handshake seldom grows longer in this many rounds running. */
const SUSPECT_ROUNDS = 12;

/**
 * Takes the hypotheses of one run in turn, and gives one notice if they keep growing deeper. A system that counts
 * without a bound would otherwise be asked millions of steps before the limit on states ends the run.
 */
export function growthWatcher(): (hypothesis: Machine) => string | undefined {
  let [depth, rounds, told] = [0, 0, false];
  return (hypothesis) => {
    const routes = new Routes(hypothesis);
    const deepest = routes.shortest(0, routes.destinations(0).at(-1) ?? 0);
    rounds = deepest.length > depth ? rounds + 1 : 0;
    depth = deepest.length;
    if (told || rounds < SUSPECT_ROUNDS) return undefined;
    told = true;
    const { alphabet } = hypothesis;
    return (
      `the machine has grown deeper in ${rounds} rounds running, to ${quoteWord(toWord(deepest, alphabet), alphabet)}. ` +
      'The system may be counting. If the count has no bound, no machine fits: cap it, or leave out an input'
    );
  };
}
