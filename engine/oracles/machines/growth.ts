import { LimitError } from '../../../automata/errors.js';
import type { Machine } from '../../../automata/machines/machine.js';
import { ShortestWays } from './shortest-ways.js';

/** How often one input stands in the way to a state before that is pointed out, and before the run ends. */
const TIMES = { suspect: 12, hopeless: 24 };

/**
 * Takes the refuted hypotheses of one run in turn, and looks for a count in them. A system that counts without a
 * bound would be asked millions of steps before the limit on states ends the run. So this gives one notice, and later
 * throws a `LimitError`, unless the user has chosen that limit.
 */
export function growthWatcher(maxStates: number | undefined): (refuted: Machine) => string | undefined {
  let isTold = false;
  return (refuted) => {
    const { input, times } = mostRepeated(refuted);
    const finding = `the system seems to count: it takes ${JSON.stringify(input)} ${times} times to reach one state`;
    const remedy = 'If the count has no bound, no machine fits: cap it, or leave out that input';
    if (times >= TIMES.hopeless && maxStates === undefined)
      throw new LimitError(`${finding}. ${remedy}. If it has one, set --max-states to go on`);
    if (isTold || times < TIMES.suspect) return undefined;
    isTold = true;
    return `${finding}. ${remedy}`;
  };
}

/** The commonest input on the shortest way to the farthest state. */
function mostRepeated(machine: Machine): { input: string; times: number } {
  const ways = new ShortestWays(machine);
  const counts = machine.alphabet.map(() => 0);
  for (const letter of ways.shortest(0, ways.destinations(0).at(-1) ?? 0)) counts[letter]++;
  const times = Math.max(...counts);
  return { input: machine.alphabet[counts.indexOf(times)], times };
}
