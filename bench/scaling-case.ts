import { Nfa, type Transition } from '../automata/nfa/nfa.js';
import { Random } from '../automata/random.js';
import type { Algorithm } from '../learner/learners.js';
import { learnExactly } from './learn-exactly.js';

// One row of the `scaling` suite, in a process of its own so that the peak memory is its own.

/** Over two letters. One of them runs through all the states, so each is reachable. */
function randomDfa(size: number): Nfa {
  const random = new Random(size);
  const states = [...new Array(size).keys()];
  return Nfa.from({
    alphabet: ['a', 'b'],
    size,
    initial: [0],
    accepting: states.filter(() => random.below(2) === 0),
    transitions: states.flatMap((state): Transition[] => [
      [state, 0, random.below(size)],
      [state, 1, (state + 1) % size],
    ]),
  });
}

const [algorithm, size] = process.argv.slice(2);
let recordedBytes = 0;
const stats = await learnExactly(randomDfa(Number(size)), algorithm as Algorithm, (round) => {
  recordedBytes += JSON.stringify(round.delta()).length;
});
const measures = [stats.learnMs, process.resourceUsage().maxRSS / 1024, recordedBytes / 1024];
console.log(JSON.stringify([stats.membershipQueries, stats.equivalenceQueries, ...measures.map(Math.round)]));
