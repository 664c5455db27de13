import { addAll, emptyBitset } from '../bitset.js';
import type { Budget } from '../budget.js';
import type { Nfa } from '../nfa.js';
import { simulatedStates } from '../simulation.js';
import { Subsets } from '../subsets.js';
import { fromClosure, type Quasiorder } from './quasiorder.js';

/** u ≤ v when each state that u reaches is simulated by one that v reaches. */
export function simulationOrder(nfa: Nfa, budget: Budget): Quasiorder {
  const subsets = new Subsets(nfa, budget);
  const simulated = simulatedStates(nfa, budget);
  return fromClosure(subsets, (subset) => {
    if (subset < nfa.size) return simulated[subset];
    const closed = emptyBitset(nfa.size);
    const states = subsets.states(subset);
    budget.spend((states.length * closed.length) / 2);
    for (const state of states) addAll(closed, simulated[state]);
    return closed;
  });
}
