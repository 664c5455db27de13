import { addBit, type Bitset, hasBit, membersOf } from '../bitset.js';
import type { Nfa } from './nfa.js';
import { renumber } from './renumber.js';

/** Without the states that lie on no accepting path. The others keep their order. */
export function trim(nfa: Nfa): Nfa {
  const alive = reachableStates(nfa.reverse());
  const useful = membersOf(reachableStates(nfa)).filter((state) => hasBit(alive, state));
  return useful.length === nfa.size ? nfa : renumber(nfa, useful);
}

export function reachableStates(nfa: Nfa): Bitset {
  const { offsets, targets } = nfa;
  const width = nfa.alphabet.length;
  const reached = nfa.initial.slice();
  const queue = membersOf(reached);
  for (const state of queue) {
    for (let i = offsets[state * width]; i < offsets[(state + 1) * width]; i++) {
      if (!hasBit(reached, targets[i])) queue.push(targets[i]);
      addBit(reached, targets[i]);
    }
  }
  return reached;
}
