import { type Bitset, hasBit } from '../bitset.js';
import { type Budget, STEPS_TO_STORE } from '../budget.js';
import type { Nfa } from '../nfa.js';
import type { Subset, Subsets } from '../subsets.js';

/**
 * A right quasiorder on words that is consistent with an automaton's language L: when u ≤ v, then ua ≤ va,
 * and v is in L if u is. A word stands for the set of states that it reaches.
 * The left quasiorder of the same kind is this one on the reversed automaton and the reversed words.
 */
export interface Quasiorder {
  readonly subsets: Subsets;
  below(small: Subset, large: Subset): boolean;
  /** The states q such that {q} is below `subset`. A set is below `subset` when it lies within these. */
  closure(subset: Subset): Bitset;
}

export type QuasiorderOf = (nfa: Nfa, budget: Budget) => Quasiorder;

/** The quasiorder that a closure defines. Each closure is computed once. */
export function fromClosure(subsets: Subsets, close: (subset: Subset) => Bitset): Quasiorder {
  const closures = new Map<Subset, Bitset>();
  const closure = (subset: Subset): Bitset => {
    let closed = closures.get(subset);
    if (!closed) {
      closures.set(subset, (closed = close(subset)));
      subsets.budget.spend(STEPS_TO_STORE * (16 + closed.length / 2));
    }
    return closed;
  };
  const below = (small: Subset, large: Subset): boolean => {
    if (small === large) return true;
    const closed = closure(large);
    subsets.budget.spend(4);
    return subsets.states(small).every((state) => hasBit(closed, state));
  };
  return { subsets, below, closure };
}
