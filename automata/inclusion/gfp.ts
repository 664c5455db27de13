import { hasBit, membersOf } from '../bitset.js';
import { type Budget, STEPS_TO_STORE } from '../budget.js';
import { DEFAULT_MAX_STATES, determinize } from '../constructions/dfa.js';
import type { Nfa } from '../nfa/nfa.js';
import { type OrderOn, representative } from '../quasiorders/quasiorder.js';
import { Subsets } from '../nfa/state-sets.js';
import type { Letters } from '../words/word.js';

/**
 * FAIncGfp. It needs all principals of a left order, which for a random DFA are exponentially many, while its
 * mirror image has few. So the two directions take turns, with a rising limit.
 */
export function gfpWitness(left: Nfa, right: Nfa, orderOn: OrderOn, budget: Budget): Letters | null {
  const orders = [right.reverse(), right].map((nfa) => orderOn(new Subsets(nfa, budget)));
  for (let limit = 1000; limit <= DEFAULT_MAX_STATES; limit *= 10) {
    for (const [side, order] of orders.entries()) {
      const suffixes = budget.attempt(Infinity, () =>
        determinize(order.subsets, limit, (subset) => representative(order, subset)),
      );
      if (!suffixes) continue;
      if (side === 0) return new Fixpoint(left, suffixes, budget).witness();
      return new Fixpoint(left.reverse(), suffixes, budget).witness()?.toReversed() ?? null;
    }
  }
  return budget.refuse(DEFAULT_MAX_STATES, 'states');
}

/**
 * For each left state q, the greatest language Y(q) that lies in the right language if q is initial, and in
 * a⁻¹Y(p) for each move p –a→ q. Inclusion holds when Y(q) holds ε for every accepting q.
 *
 * Each Y(q) is a union of left principals, which are the states of `suffixes`: a DFA that reads words backwards.
 */
class Fixpoint {
  /** For each state and principal, the round that took the principal out of Y(state), or 0. */
  readonly #removedIn: Int32Array;
  readonly #quotients: Nfa;

  constructor(
    readonly left: Nfa,
    readonly suffixes: Nfa,
    budget: Budget,
  ) {
    budget.spend(
      (left.size * (STEPS_TO_STORE + left.alphabet.length) + left.transitionCount) * suffixes.size * 0.25,
    );
    this.#removedIn = new Int32Array(left.size * suffixes.size);
    this.#quotients = suffixes.reverse();
  }

  witness(): Letters | null {
    const { left, suffixes } = this;
    const rejected = [...new Array(suffixes.size).keys()].filter(
      (suffix) => !hasBit(suffixes.accepting, suffix),
    );
    let removed = new Map<number, number[]>();
    for (const state of membersOf(left.initial))
      for (const suffix of rejected) this.#remove(state, suffix, 1, removed);
    for (let round = 1; removed.size > 0; round++) {
      // The principal of ε is state 0 of `suffixes`.
      const failed = [...removed.keys()].find(
        (state) => hasBit(left.accepting, state) && this.#round(state, 0) > 0,
      );
      if (failed !== undefined) return this.#explain(failed);
      removed = this.#iterate(removed, round + 1);
    }
    return null;
  }

  /** One Kleene iterate: when av has left Y(p), and p –a→ q, then v leaves Y(q). */
  #iterate(before: Map<number, number[]>, round: number): Map<number, number[]> {
    const { offsets, targets, alphabet } = this.#quotients;
    const removed = new Map<number, number[]>();
    for (const [source, suffixes] of before) {
      for (const letter of alphabet.keys()) {
        for (const state of this.left.successors(source, letter)) {
          for (const suffix of suffixes) {
            const slot = suffix * alphabet.length + letter;
            for (let i = offsets[slot]; i < offsets[slot + 1]; i++)
              this.#remove(state, targets[i], round, removed);
          }
        }
      }
    }
    return removed;
  }

  #remove(state: number, suffix: number, round: number, removed: Map<number, number[]>): void {
    if (this.#round(state, suffix) > 0) return;
    this.#removedIn[state * this.suffixes.size + suffix] = round;
    if (!removed.get(state)?.push(suffix)) removed.set(state, [suffix]);
  }

  #round(state: number, suffix: number): number {
    return this.#removedIn[state * this.suffixes.size + suffix];
  }

  /** Follows the removal of ε from Y(failed) back to the first round. */
  #explain(failed: number): Letters {
    const backwards = this.left.reverse();
    const word: number[] = [];
    for (let state = failed, suffix = 0, round = this.#round(state, suffix); round > 1; round--) {
      for (const letter of backwards.alphabet.keys()) {
        const [longer] = this.suffixes.successors(suffix, letter);
        const source = backwards
          .successors(state, letter)
          .find((from) => this.#round(from, longer) === round - 1);
        if (source === undefined) continue;
        [state, suffix] = [source, longer];
        word.push(letter);
        break;
      }
    }
    return word.reverse();
  }
}
