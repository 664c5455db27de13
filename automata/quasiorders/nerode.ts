import { AntichainSearch, innerGoal } from '../inclusion/antichain.js';
import { addBit, type Bitset, hasBit } from '../bitset.js';
import { type Budget, STEPS_TO_STORE } from '../budget.js';
import type { Nfa } from '../nfa/nfa.js';
import { type Subset, Subsets } from '../nfa/state-sets.js';
import { trim } from '../nfa/trim.js';
import type { Letters } from '../words/word.js';
import { fromClosure, type NfaOrder } from './quasiorder.js';
import { simulationOrder } from './simulation.js';

/**
 * u ≤ v when every suffix that completes u also completes v. The coarsest of the orders, and the dearest:
 * simulation confirms most pairs, the suffixes met so far refute most others, and a search decides the rest.
 */
export function nerodeOrder(subsets: Subsets): NfaOrder {
  const { nfa, budget } = subsets;
  const simulation = simulationOrder(subsets);
  const proven = fromClosure(subsets, (subset) => simulation.closure(subset).slice());
  const suffixes = new Suffixes(nfa, budget);
  const isExactOnStates = simulationIsInclusion(nfa);
  const isSimulationExact = (subset: Subset): boolean => isExactOnStates && subset < nfa.size;

  function search(state: number, subset: Subset): boolean {
    const antichains = new AntichainSearch(innerGoal(proven, [state], subset));
    const witness = antichains.run();
    if (witness) suffixes.add(witness);
    else for (const [within, around] of antichains.pairs()) addBit(proven.closure(around), within);
    return witness === null;
  }

  function covers(subset: Subset): (state: number) => boolean {
    const [closed, states] = [proven.closure(subset), subsets.states(subset)];
    const refutes = suffixes.refuter(states);
    return (state) => hasBit(closed, state) || (!refutes(state) && search(state, subset));
  }

  const exact = fromClosure(subsets, (subset): Bitset => {
    if (isSimulationExact(subset)) return simulation.closure(subset);
    const [closed, isCovered] = [proven.closure(subset), covers(subset)];
    for (let state = 0; state < nfa.size; state++) if (isCovered(state)) addBit(closed, state);
    return closed;
  });
  return {
    ...exact,
    below: (small, large) =>
      isSimulationExact(large)
        ? simulation.below(small, large)
        : proven.below(small, large) || subsets.states(small).every(covers(large)),
  };
}

/** So it is between the states of a DFA, unless one can move into a dead end where another has no move. */
function simulationIsInclusion(nfa: Nfa): boolean {
  return (
    nfa.isDeterministic() && (nfa.transitionCount === nfa.size * nfa.alphabet.length || trim(nfa) === nfa)
  );
}

const NO_SUFFIXES = new Uint8Array(0);

/** Words that have told languages apart, numbered, and which states accept each. */
class Suffixes {
  /** Runs words backwards: a suffix leads to the states that accept it. */
  readonly #backwards: Subsets;
  readonly #known = new Set<Subset>();
  readonly #acceptedBy: number[][];

  constructor(nfa: Nfa, budget: Budget) {
    this.#backwards = new Subsets(nfa.reverse(), budget);
    this.#acceptedBy = Array.from({ length: nfa.size }, () => []);
  }

  /** Adds the word and all its suffixes. */
  add(word: Letters): void {
    let accepting = this.#backwards.start;
    this.#keep(accepting);
    for (const letter of word.toReversed()) this.#keep((accepting = this.#backwards.next(accepting, letter)));
  }

  /** Tells whether a state accepts a suffix that none of `states` does, counting suffixes added later. */
  refuter(states: readonly number[]): (state: number) => boolean {
    const { budget } = this.#backwards;
    let shared = NO_SUFFIXES;
    return (state) => {
      if (shared.length < this.#known.size) shared = this.#acceptedByAny(states);
      const own = this.#acceptedBy[state];
      let at = 0;
      while (at < own.length && shared[own[at]] === 1) at++;
      budget.spend(1 + at / 2);
      return at < own.length;
    };
  }

  #acceptedByAny(states: readonly number[]): Uint8Array<ArrayBuffer> {
    const accepted = new Uint8Array(this.#known.size);
    let steps = 2 * STEPS_TO_STORE;
    for (const state of states) {
      steps += 2 + this.#acceptedBy[state].length / 2;
      for (const suffix of this.#acceptedBy[state]) accepted[suffix] = 1;
    }
    this.#backwards.budget.spend(steps);
    return accepted;
  }

  #keep(accepting: Subset): void {
    if (this.#known.has(accepting)) return;
    const states = this.#backwards.states(accepting);
    this.#backwards.budget.spend(STEPS_TO_STORE * states.length);
    for (const state of states) this.#acceptedBy[state].push(this.#known.size);
    this.#known.add(accepting);
  }
}
