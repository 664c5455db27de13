import { addAll, emptyBitset } from '../bitset.js';
import { simulatedStates } from './simulated-states.js';
import type { Subsets } from '../nfa/state-sets.js';
import { fromClosure, type NfaOrder } from './quasiorder.js';

/** u ≤ v when each state that u reaches is simulated by one that v reaches. */
export function simulationOrder(subsets: Subsets): NfaOrder {
  const { nfa, budget } = subsets;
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
