import { hasBits, membersOf } from '../bitset.js';
import { STEPS_TO_STORE } from '../budget.js';
import { buildHr } from './hr.js';
import type { Nfa } from '../nfa/nfa.js';
import type { NfaOrder } from '../quasiorders/quasiorder.js';
import type { Subset } from '../nfa/state-sets.js';

/**
 * H^r over a quasiorder. A principal is composite, and gets no state, when it lies below the union of the
 * principals strictly below it. `covering` judges that: Nerode's order, for the thesis's L-composite principals.
 */
export function automatonOf(order: NfaOrder, covering: NfaOrder, maxStates: number): Nfa {
  const { subsets } = order;
  const basis = findBasis(order, maxStates);
  const primes = new Principals(order);
  for (const principal of basis.members) {
    const lesser = basis.subsetsBelow(principal).filter((other) => other !== principal);
    if (!covering.below(principal, subsets.union(lesser))) primes.add(principal);
  }
  const targetsOf = new Map<Subset, number[]>();
  return buildHr(subsets.nfa.alphabet, {
    count: primes.members.length,
    accepted: (prime) => subsets.accepted(primes.members[prime]),
    belowEmptyWord: () => primes.below(subsets.start),
    belowSuccessor: (prime, letter) => {
      const successor = subsets.next(primes.members[prime], letter);
      let targets = targetsOf.get(successor);
      if (!targets) targetsOf.set(successor, (targets = primes.below(successor)));
      subsets.budget.spend(STEPS_TO_STORE * 8 * targets.length);
      return targets;
    },
  }).withClasses(subsets.nfa.classes);
}

/**
 * Inequivalent principals such that every word's principal is a union of some of them, so all primes are among
 * them. A union of those already found is not explored further, and the least go first: this is how Σ*aΣⁿ
 * takes n + 2 principals and not 2ⁿ⁺¹.
 */
export function findBasis(order: NfaOrder, maxStates: number): Principals {
  const { subsets } = order;
  const basis = new Principals(order);
  const seen = new Set<Subset>();
  const waitingBySize: (Subset[] | undefined)[] = [];
  let least = 0;

  function offer(subset: Subset): void {
    if (seen.has(subset)) return;
    seen.add(subset);
    const size = membersOf(order.closure(subset)).length;
    (waitingBySize[size] ??= []).push(subset);
    least = Math.min(least, size);
  }

  offer(subsets.start);
  while (least < waitingBySize.length) {
    const subset = waitingBySize[least]?.pop();
    if (subset === undefined) least++;
    else if (!order.below(subset, subsets.union(basis.subsetsBelow(subset)))) {
      basis.add(subset);
      if (basis.members.length > maxStates) subsets.budget.refuse(maxStates, 'states');
      subsets.budget.spend(STEPS_TO_STORE * subsets.nfa.alphabet.length);
      for (let letter = 0; letter < subsets.nfa.alphabet.length; letter++)
        offer(subsets.next(subset, letter));
    }
  }
  return basis;
}

/** Non-empty principals, each filed under one of its states, so that those below a set are found quickly. */
class Principals {
  readonly members: Subset[] = [];
  readonly #filed: { position: number; states: readonly number[] }[][];

  constructor(readonly order: NfaOrder) {
    this.#filed = Array.from({ length: order.subsets.nfa.size }, () => []);
  }

  add(principal: Subset): void {
    const states = this.order.subsets.states(principal);
    const files = states.map((state) => this.#filed[state]);
    files.reduce((a, b) => (b.length < a.length ? b : a)).push({ position: this.members.length, states });
    this.members.push(principal);
  }

  subsetsBelow(subset: Subset): Subset[] {
    return this.below(subset).map((position) => this.members[position]);
  }

  /** Positions in `members`, ascending. */
  below(subset: Subset): number[] {
    const { subsets } = this.order;
    const closure = this.order.closure(subset);

    const found: number[] = [];
    for (const state of membersOf(closure)) {
      subsets.budget.spend(8 + 8 * this.#filed[state].length);
      for (const { position, states } of this.#filed[state]) {
        if (hasBits(closure, states)) found.push(position);
      }
    }
    return found.sort((a, b) => a - b);
  }
}
