import { hasBit, membersOf } from '../bitset.js';
import { type Budget, STEPS_TO_STORE } from '../budget.js';
import type { Nfa } from './nfa.js';

/** A set of states, as numbered by `Subsets`. The set that holds only the state q has the number q. */
export type Subset = number;

interface Entry {
  readonly subset: Subset;
  /** Ascending. */
  readonly states: readonly number[];
  /** The states folded into 30 bits, which tells most sets apart at once. */
  readonly sketch: number;
  readonly accepted: boolean;
  readonly sameHash: Entry | undefined;
  successors: (Subset | undefined)[] | undefined;
}

const ENTRY_SIZE = 24;

/** The subset construction, built only as far as it is used. Single states cost nothing. */
export class Subsets {
  readonly start: Subset;
  readonly #entries: Entry[] = [];
  readonly #byHash = new Map<number, Entry>();
  readonly #bySlot = new Map<number, Subset>();
  readonly #empty: Subset;

  constructor(
    readonly nfa: Nfa,
    readonly budget: Budget,
  ) {
    this.#empty = this.of([]);
    this.start = this.of(membersOf(nfa.initial));
  }

  /** The number of a set of distinct states. It sorts and keeps the array. */
  of(states: number[]): Subset {
    if (states.length === 1) return states[0];
    this.budget.spend(4 * states.length);
    sortStates(states);
    const hash = states.reduce((sum, state) => (Math.imul(sum, 0x01000193) + state + 1) & 0x3fffffff, 0);
    const sameHash = this.#byHash.get(hash);
    for (let entry = sameHash; entry; entry = entry.sameHash) {
      if (entry.states.length === states.length && isSublist(states, entry.states)) return entry.subset;
    }
    this.budget.spend(STEPS_TO_STORE * (states.length + ENTRY_SIZE));
    const entry: Entry = {
      subset: this.nfa.size + this.#entries.length,
      states,
      sketch: states.reduce((bits, state) => bits | (1 << (state % 30)), 0),
      accepted: states.some((state) => hasBit(this.nfa.accepting, state)),
      sameHash,
      successors: undefined,
    };
    this.#entries.push(entry);
    this.#byHash.set(hash, entry);
    return entry.subset;
  }

  union(subsets: readonly Subset[]): Subset {
    const states = subsets.flatMap((subset) => this.states(subset));
    this.budget.spend(4 * states.length);
    return this.of([...new Set(states)]);
  }

  /** Ascending. */
  states(subset: Subset): readonly number[] {
    return subset < this.nfa.size ? [subset] : this.#entry(subset).states;
  }

  accepted(subset: Subset): boolean {
    return subset < this.nfa.size ? hasBit(this.nfa.accepting, subset) : this.#entry(subset).accepted;
  }

  next(subset: Subset, letter: number): Subset {
    const { nfa } = this;
    if (subset < nfa.size) return this.#nextOfState(subset, letter);
    const entry = this.#entry(subset);
    if (!entry.successors) {
      this.budget.spend(
        nfa.alphabet.length * (STEPS_TO_STORE + entry.states.length) + nfa.degree(entry.states) / 2,
      );
      entry.successors = new Array<Subset | undefined>(nfa.alphabet.length);
    }
    return (entry.successors[letter] ??= this.of(nfa.step(entry.states, letter)));
  }

  isSubset(small: Subset, large: Subset): boolean {
    if (small === large || small === this.#empty) return true;
    if (large < this.nfa.size) return false;
    const { states, sketch } = this.#entry(large);
    if (small < this.nfa.size) return states.includes(small);
    const entry = this.#entry(small);
    if ((entry.sketch & ~sketch) !== 0 || entry.states.length >= states.length) return false;
    this.budget.spend(entry.states.length);
    return isSublist(entry.states, states);
  }

  #entry(subset: Subset): Entry {
    return this.#entries[subset - this.nfa.size];
  }

  #nextOfState(state: number, letter: number): Subset {
    const { offsets, targets, alphabet } = this.nfa;
    const slot = state * alphabet.length + letter;
    const count = offsets[slot + 1] - offsets[slot];
    if (count <= 1) return count === 0 ? this.#empty : targets[offsets[slot]];
    let subset = this.#bySlot.get(slot);
    if (subset === undefined) this.#bySlot.set(slot, (subset = this.of(this.nfa.step([state], letter))));
    return subset;
  }
}

/** Successor sets tend to be short or nearly sorted, where insertion beats the built-in sort. */
function sortStates(states: number[]): void {
  if (states.length > 64) {
    states.sort((a, b) => a - b);
    return;
  }
  for (let i = 1; i < states.length; i++) {
    const state = states[i];
    let at = i;
    for (; at > 0 && states[at - 1] > state; at--) states[at] = states[at - 1];
    states[at] = state;
  }
}

function isSublist(small: readonly number[], large: readonly number[]): boolean {
  let at = 0;
  for (const state of small) {
    while (at < large.length && large[at] < state) at++;
    if (at === large.length || large[at] !== state) return false;
  }
  return true;
}
