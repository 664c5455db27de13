import { addBit, type Bitset, bitsetOf, emptyBitset, hasBit, membersOf, removeBit } from './bitset.js';
import type { Budget } from './budget.js';
import type { Nfa } from './nfa.js';

/** The relation takes a bit for each pair of states. */
export const MAX_SIMULATION_STATES = 30_000;

/**
 * The greatest forward simulation: for each state, the states that it simulates. q simulates p when q accepts
 * if p does, and answers each move of p with a move to a state that simulates p's target.
 */
export function simulatedStates(nfa: Nfa, budget: Budget): Bitset[] {
  if (nfa.size > MAX_SIMULATION_STATES) budget.refuse(MAX_SIMULATION_STATES, 'states');
  const simulated = Array.from({ length: nfa.size }, () => emptyBitset(nfa.size));
  new Refinement(nfa, budget).run().forEach((simulators, state) => {
    for (const simulator of membersOf(simulators)) addBit(simulated[simulator], state);
  });
  return simulated;
}

/** Starts from all pairs that agree on acceptance, and strikes out pairs until the rest is a simulation. */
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
    this.#simulators = Array.from({ length: nfa.size }, (_, state) =>
      (hasBit(nfa.accepting, state) ? nfa.accepting : all).slice(),
    );
  }

  /** For each state, the states that simulate it. */
  run(): Bitset[] {
    const states = backwardsFromAccepting(this.#reversed);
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

  /** A state with a move to `target` is simulated only by states that can answer that move. */
  #narrowSources(target: number, changed: Bitset): void {
    const { offsets, targets: sources, alphabet } = this.#reversed;
    const simulators = membersOf(this.#simulators[target]);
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
    this.budget.spend(steps / 2);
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
 * All states, depth first against the arrows. Each then comes after one of its successors, so what is learned
 * about a state travels a whole path in one sweep.
 */
function backwardsFromAccepting(reversed: Nfa): number[] {
  const visited = new Set<number>();
  const stack = [...new Array(reversed.size).keys(), ...membersOf(reversed.initial)];
  for (let state = stack.pop(); state !== undefined; state = stack.pop()) {
    if (visited.has(state)) continue;
    visited.add(state);
    for (const source of reversed.neighbours(state)) if (!visited.has(source)) stack.push(source);
  }
  return [...visited];
}
