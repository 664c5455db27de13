import {
  addBit,
  type Bitset,
  bitsetOf,
  emptyBitset,
  emptyBitsets,
  hasBit,
  membersOf,
  removeBit,
} from '../bitset.js';
import type { Budget } from '../budget.js';
import type { Nfa } from '../nfa/nfa.js';

/** The relation takes a bit for each pair of states. */
export const MAX_SIMULATION_STATES = 30_000;

/** Each suffix refutes about a quarter of the pairs of a random DFA, so these leave one pair in 10,000. */
const SUFFIXES_TRIED = 32;

/**
 * The greatest forward simulation: for each state, the states that it simulates. q simulates p when q accepts
 * if p does, and answers each move of p with a move to a state that simulates p's target.
 */
export function simulatedStates(nfa: Nfa, budget: Budget): Bitset[] {
  if (nfa.size > MAX_SIMULATION_STATES) budget.refuse(MAX_SIMULATION_STATES, 'states');
  const simulated = emptyBitsets(nfa.size, nfa.size);
  new Refinement(nfa, budget).run().forEach((simulators, state) => {
    for (const simulator of membersOf(simulators)) addBit(simulated[simulator], state);
  });
  return simulated;
}

/** Starts from all pairs, and strikes them out until the rest is a simulation. */
class Refinement {
  readonly #reversed: Nfa;
  readonly #simulators: Bitset[];
  readonly #answering: Bitset;

  constructor(
    readonly nfa: Nfa,
    readonly budget: Budget,
  ) {
    const all = bitsetOf(nfa.size, new Array(nfa.size).keys());
    this.#reversed = nfa.reverse();
    this.#answering = emptyBitset(nfa.size);
    this.#simulators = emptyBitsets(nfa.size, nfa.size);
    for (const simulators of this.#simulators) simulators.set(all);
  }

  /** For each state, the states that simulate it. */
  run(): Bitset[] {
    this.#narrowBySuffixes();
    const states = successorsFirst(this.nfa);
    const changed = bitsetOf(this.nfa.size, states);
    while (changed.some((bits) => bits !== 0)) {
      this.budget.spend(states.length);
      for (const state of states) {
        if (!hasBit(changed, state)) continue;
        removeBit(changed, state);
        this.#narrowSources(state, changed);
      }
    }
    return this.#simulators;
  }

  /** A state that accepts a suffix is simulated only by states that do too. This strikes out 32 pairs a step. */
  #narrowBySuffixes(): void {
    const acceptingEach = [this.nfa.accepting];
    for (const accepting of acceptingEach) {
      const states = membersOf(accepting);
      this.budget.spend((states.length * accepting.length) / 2);
      for (const state of states) keepOnly(this.#simulators[state], accepting);
      const letters = Math.min(this.nfa.alphabet.length, SUFFIXES_TRIED - acceptingEach.length);
      for (let letter = 0; letter < letters; letter++)
        acceptingEach.push(this.#sourcesOf(states, letter).slice());
    }
  }

  /** A state with a move to `target` is simulated only by states that can answer that move. */
  #narrowSources(target: number, changed: Bitset): void {
    const { offsets, targets: sources, alphabet } = this.#reversed;
    const simulators = membersOf(this.#simulators[target]);
    this.budget.spend(2 * simulators.length + this.#answering.length);
    for (let letter = 0; letter < alphabet.length; letter++) {
      const slot = target * alphabet.length + letter;
      if (offsets[slot] === offsets[slot + 1]) continue;
      const answering = this.#sourcesOf(simulators, letter);
      this.budget.spend(((offsets[slot + 1] - offsets[slot] + 1) * answering.length) / 2);
      for (let i = offsets[slot]; i < offsets[slot + 1]; i++) {
        if (keepOnly(this.#simulators[sources[i]], answering)) addBit(changed, sources[i]);
      }
    }
  }

  #sourcesOf(states: readonly number[], letter: number): Bitset {
    const { offsets, targets: sources, alphabet } = this.#reversed;
    const found = this.#answering.fill(0);
    let steps = states.length;
    for (const state of states) {
      const slot = state * alphabet.length + letter;
      for (let i = offsets[slot]; i < offsets[slot + 1]; i++, steps++) addBit(found, sources[i]);
    }
    this.budget.spend(steps);
    return found;
  }
}

/** Intersects in place, and tells whether that removed anything. */
function keepOnly(set: Bitset, other: Bitset): boolean {
  let removed = 0;
  for (let i = 0; i < set.length; i++) {
    removed |= set[i] & ~other[i];
    set[i] &= other[i];
  }
  return removed !== 0;
}

/**
 * All states, in the order in which a depth-first walk leaves them. Each comes after its successors unless a
 * cycle forbids it, so what is learned about a state travels a whole path in one sweep.
 */
function successorsFirst({ size, alphabet, offsets, targets }: Nfa): number[] {
  const order: number[] = [];
  const nextMove = new Int32Array(size).fill(-1);
  const path: number[] = [];
  const enter = (state: number): void => {
    if (nextMove[state] >= 0) return;
    nextMove[state] = offsets[state * alphabet.length];
    path.push(state);
  };
  for (let root = 0; root < size; root++) {
    enter(root);
    while (path.length > 0) {
      const state = path[path.length - 1];
      if (nextMove[state] < offsets[(state + 1) * alphabet.length]) enter(targets[nextMove[state]++]);
      else order.push(...path.splice(-1));
    }
  }
  return order;
}
