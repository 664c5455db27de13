import { bitsetOf } from '../bitset.js';
import type { Subsets } from '../nfa/state-sets.js';
import { nfaOrder, type NfaOrder } from './quasiorder.js';

/** u ≤ v when v reaches every state that u reaches. The finest of the orders, and the cheapest. */
export function stateOrder(subsets: Subsets): NfaOrder {
  return nfaOrder(
    subsets,
    (small, large) => subsets.isSubset(small, large),
    (subset) => bitsetOf(subsets.nfa.size, subsets.states(subset)),
  );
}
