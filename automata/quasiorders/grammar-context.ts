import { membersOf } from '../bitset.js';
import { STEPS_TO_STORE } from '../budget.js';
import type { Subset } from '../nfa/state-sets.js';
import type { NfaOrder, Quasiorder } from './quasiorder.js';

/** For each state of an automaton, the set of states to which a word leads from there. */
export type Context = readonly Subset[];

/** A quasiorder that also survives letters put in front, as a grammar needs. */
export interface ContextOrder extends Quasiorder<Context> {
  /** The context of two words in a row. */
  compose(first: Context, second: Context): Context;
  /** How many pairs of states it holds. */
  weight(context: Context): number;
}

/**
 * u ≤ v when, from every state, u is below v in a right order. From the state order this gives inclusion of
 * the relations between states; from Nerode's, on an RFA, it gives Myhill's quasiorder.
 */
export function contextOrder(order: NfaOrder): ContextOrder {
  const { subsets, budget } = order;
  const { size } = subsets.nfa;
  const initial = membersOf(subsets.nfa.initial);
  const mapRows = (context: Context, map: (row: Subset) => Subset): Context => {
    budget.spend(STEPS_TO_STORE + 4 * size);
    return context.map(map);
  };
  return {
    budget,
    start: [...new Array(size).keys()],
    next: (context, letter) => mapRows(context, (row) => subsets.next(row, letter)),
    compose: (first, second) =>
      mapRows(first, (row) =>
        row < size ? second[row] : subsets.union(subsets.states(row).map((state) => second[state])),
      ),
    accepted: (context) => initial.some((state) => subsets.accepted(context[state])),
    below(small, large) {
      let state = 0;
      while (state < size && order.below(small[state], large[state])) state++;
      budget.spend(2 + state);
      return state === size;
    },
    weight: (context) => context.reduce((sum, row) => sum + subsets.states(row).length, 0),
  };
}
