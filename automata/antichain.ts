import { hasBit } from './bitset.js';
import { STEPS_TO_STORE } from './budget.js';
import type { Nfa } from './nfa.js';
import type { Quasiorder } from './quasiorders/quasiorder.js';
import type { Subset } from './subsets.js';
import type { Letters } from './word.js';

/** Asks for a word that `left` accepts from `states`, and the order's automaton rejects from `subset`. */
export interface Goal {
  readonly left: Nfa;
  readonly states: readonly number[];
  readonly order: Quasiorder;
  readonly subset: Subset;
  /** Whether `left` is the order's own automaton. A state below the subset then leads to no witness. */
  readonly sameAutomaton?: boolean;
}

/** A word, with the left states for which it is worth extending, and the subset that it reaches on the right. */
interface Visit {
  readonly parent: Visit | undefined;
  readonly letter: number;
  readonly length: number;
  readonly subset: Subset;
  readonly states: number[];
}

const VISIT_SIZE = 24;

/**
 * The least fixpoint of the words that reach each left state, keeping only those that are minimal in a
 * quasiorder: a suffix that makes a witness of a greater word makes one of a lesser word too.
 * It goes breadth first, so the witness is a shortest one.
 */
export class AntichainSearch {
  /** `null` when there is none, and `undefined` until that is known. */
  witness: Letters | null | undefined;
  readonly #antichains = new Map<number, Visit[]>();
  #level: Visit[] = [];
  #alphabetical = true;

  constructor(readonly goal: Goal) {
    this.#visit(undefined, 0, goal.states, goal.subset);
  }

  /** Tries the words that are one letter longer. */
  advance(): void {
    const { left, order } = this.goal;
    const level = this.#level;
    this.#level = [];
    for (const visit of level) {
      order.subsets.budget.spend(4 * visit.states.length * left.alphabet.length);
      for (let letter = 0; letter < left.alphabet.length && visit.states.length > 0; letter++) {
        const states = left.step(visit.states, letter);
        if (states.length > 0) this.#visit(visit, letter, states, order.subsets.next(visit.subset, letter));
        if (this.witness) return;
      }
    }
    if (this.#level.length === 0) this.witness ??= null;
  }

  run(maxLength = Infinity): Letters | null {
    for (let length = 0; this.witness === undefined && length < maxLength; length++) this.advance();
    return this.witness ?? null;
  }

  /** Of the shortest witnesses, the alphabetically least. */
  leastWitness(): Letters | null {
    const witness = this.run();
    return witness && !this.#alphabetical ? leastOfSameLength(this.goal, witness) : witness;
  }

  /** After a search without a witness: left states, each with a subset that accepts all its words. */
  *pairs(): Generator<[state: number, subset: Subset]> {
    for (const [state, visits] of this.#antichains) for (const { subset } of visits) yield [state, subset];
  }

  #visit(parent: Visit | undefined, letter: number, states: readonly number[], subset: Subset): void {
    const { left, order, sameAutomaton } = this.goal;
    const visit: Visit = { parent, letter, length: parent ? parent.length + 1 : 0, subset, states: [] };
    const rejected = !order.subsets.accepted(subset);
    for (const state of states) {
      if (rejected && hasBit(left.accepting, state)) {
        this.witness = wordOf(visit);
        return;
      }
      if (sameAutomaton && order.below(state, subset)) continue;
      if (this.#admit(state, visit)) visit.states.push(state);
    }
    if (visit.states.length === 0) return;
    order.subsets.budget.spend(STEPS_TO_STORE * (VISIT_SIZE + visit.states.length));
    this.#level.push(visit);
  }

  #admit(state: number, visit: Visit): boolean {
    const { order } = this.goal;
    const antichain = this.#antichains.get(state);
    if (!antichain) {
      this.#antichains.set(state, [visit]);
      return true;
    }
    order.subsets.budget.spend(2 * antichain.length);
    for (const old of antichain) if (order.below(old.subset, visit.subset)) return false;
    let kept = 0;
    for (const old of antichain) {
      if (!order.below(visit.subset, old.subset)) antichain[kept++] = old;
      else if (old.length === visit.length) this.#supersede(old, state);
    }
    antichain[kept++] = visit;
    if (kept < antichain.length) antichain.length = kept;
    return true;
  }

  /**
   * Dropping a word for a later one of its length may lose the alphabetically least witness, which is dear to
   * find again. Keeping all such words is exponential on Σ*aΣⁿ. So they go only once a level is crowded.
   */
  #supersede(old: Visit, state: number): void {
    if (this.#level.length <= this.goal.left.size) return;
    old.states.splice(old.states.indexOf(state), 1);
    this.#alphabetical = false;
  }
}

function wordOf(last: Visit): Letters {
  const word: number[] = [];
  for (let visit = last; visit.parent; visit = visit.parent) word.push(visit.letter);
  return word.reverse();
}

/** Lowers a shortest witness letter by letter, asking each time whether the lower prefix can be completed. */
function leastOfSameLength(goal: Goal, witness: Letters): Letters {
  const after = (from: Goal, letter: number): Goal => ({
    ...from,
    states: from.left.step(from.states, letter),
    subset: from.order.subsets.next(from.subset, letter),
  });
  let word = witness;
  for (let at = 0, rest = goal; at < word.length; rest = after(rest, word[at++])) {
    for (let letter = 0; letter < word[at]; letter++) {
      const suffix = new AntichainSearch(after(rest, letter)).run(word.length - at - 1);
      if (suffix) word = [...word.slice(0, at), letter, ...suffix];
    }
  }
  return word;
}
