import { bitsetOf } from '../bitset.js';
import type { Budget } from '../budget.js';
import type { Nfa } from '../nfa.js';
import { Subsets } from '../subsets.js';
import type { Quasiorder } from './quasiorder.js';

/** u ≤ v when v reaches every state that u reaches. The finest of the orders, and the cheapest. */
export function stateOrder(nfa: Nfa, budget: Budget): Quasiorder {
  const subsets = new Subsets(nfa, budget);
  return {
    subsets,
    below: (small, large) => subsets.isSubset(small, large),
    closure: (subset) => bitsetOf(nfa.size, subsets.states(subset)),
  };
}
