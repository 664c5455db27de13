import { type Bitset, hasBits, membersOf } from '../bitset.js';
import { type Budget, STEPS_TO_STORE } from '../budget.js';
import type { Subset, Subsets } from '../nfa/state-sets.js';

/**
 * A right quasiorder on words that is consistent with a language L: when u ≤ v, then ua ≤ va, and v is in L if
 * u is. A `Principal` is all that the order needs to know of a word.
 * The left quasiorder of the same kind is this one for the reversed language, on reversed words.
 */
export interface Quasiorder<Principal> {
  readonly budget: Budget;
  /** Of the empty word. */
  readonly start: Principal;
  next(principal: Principal, letter: number): Principal;
  accepted(principal: Principal): boolean;
  below(small: Principal, large: Principal): boolean;
}

/** A quasiorder for the language of an NFA, which knows a word by the set of states that it reaches. */
export interface NfaOrder extends Quasiorder<Subset> {
  readonly subsets: Subsets;
  /** The states q such that {q} is below `subset`. A set is below `subset` when it lies within these. */
  closure(subset: Subset): Bitset;
}

export type OrderOn = (subsets: Subsets) => NfaOrder;

export function nfaOrder(subsets: Subsets, below: NfaOrder['below'], closure: NfaOrder['closure']): NfaOrder {
  return {
    budget: subsets.budget,
    start: subsets.start,
    next: (subset, letter) => subsets.next(subset, letter),
    accepted: (subset) => subsets.accepted(subset),
    below,
    subsets,
    closure,
  };
}

/** The quasiorder that a closure defines. Each closure is computed once. */
export function fromClosure(subsets: Subsets, close: NfaOrder['closure']): NfaOrder {
  const closures = new Map<Subset, Bitset>();
  const closure = (subset: Subset): Bitset => {
    let closed = closures.get(subset);
    if (!closed) {
      closures.set(subset, (closed = close(subset)));
      subsets.budget.spend(STEPS_TO_STORE * (24 + closed.length / 2));
    }
    return closed;
  };
  const below = (small: Subset, large: Subset): boolean => {
    if (small === large) return true;
    subsets.budget.spend(8);
    return hasBits(closure(large), subsets.states(small));
  };
  return nfaOrder(subsets, below, closure);
}

/** The greatest set equivalent to `subset`: the same for all words with one principal. */
export function representative(order: NfaOrder, subset: Subset): Subset {
  return order.subsets.of(membersOf(order.closure(subset)));
}
