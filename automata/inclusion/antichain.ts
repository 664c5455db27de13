import { hasBit, membersOf } from '../bitset.js';
import { STEPS_TO_STORE } from '../budget.js';
import type { Nfa } from '../nfa/nfa.js';
import type { NfaOrder, Quasiorder } from '../quasiorders/quasiorder.js';
import type { Subset } from '../nfa/state-sets.js';
import type { Letters } from '../words/word.js';

/** Asks for a word that `left` accepts from `states`, and the order rejects from `principal`. */
export interface Goal<Principal> {
  readonly left: Nfa;
  readonly states: readonly number[];
  readonly order: Quasiorder<Principal>;
  readonly principal: Principal;
  /** Tells pairs that are known to lead to no witness. */
  readonly isSettled?: (state: number, principal: Principal) => boolean;
  /** Makes the search as small as can be, at the price of a dearer `leastWitness`. */
  readonly pruneEagerly?: true;
}

/** A word, as its last letter and the word before that. */
export interface Trail {
  readonly parent: Trail | undefined;
  readonly letter: number;
}

/** A word, with the left states for which it is worth extending. */
interface Visit<Principal> extends Trail {
  readonly length: number;
  readonly principal: Principal;
  readonly states: number[];
}

const VISIT_SIZE = 24;
const SPARED_AT_LEAST = 8;

/** Asks whether the language of `left` lies in that of the order. */
export function inclusionGoal<Principal>(left: Nfa, order: Quasiorder<Principal>): Goal<Principal> {
  return { left, states: membersOf(left.initial), order, principal: order.start };
}

/** Asks whether an automaton accepts from `subset` all that it accepts from `states`. */
export function innerGoal(order: NfaOrder, states: readonly number[], subset: Subset): Goal<Subset> {
  const isSettled = (state: number, principal: Subset): boolean => order.below(state, principal);
  return { left: order.subsets.nfa, states, order, principal: subset, isSettled, pruneEagerly: true };
}

/**
 * The least fixpoint of the words that reach each left state, keeping only those that are minimal in a
 * quasiorder: a suffix that makes a witness of a greater word makes one of a lesser word too.
 * It goes breadth first, so the witness is a shortest one.
 */
export class AntichainSearch<Principal> {
  /** `null` when there is none, and `undefined` until that is known. */
  witness: Letters | null | undefined;
  readonly #antichains = new Map<number, Visit<Principal>[]>();
  /** A dropped principal stays out: an order that knows only some of its pairs could lead round in a circle. */
  readonly #dropped: (Set<Principal> | undefined)[] = [];
  #level: Visit<Principal>[] = [];
  #alphabetical = true;
  /** How many superseded words of this level were kept all the same. */
  #spared = 0;

  constructor(readonly goal: Goal<Principal>) {
    this.#visit(undefined, 0, goal.states, goal.principal);
  }

  /** Tries the words that are one letter longer. */
  advance(): void {
    const { left, order } = this.goal;
    const level = this.#level;
    this.#level = [];
    this.#spared = 0;
    for (const visit of level) {
      order.budget.spend(4 * visit.states.length * left.alphabet.length + left.degree(visit.states) / 2);
      for (let letter = 0; letter < left.alphabet.length && visit.states.length > 0; letter++) {
        const states = left.step(visit.states, letter);
        if (states.length > 0) this.#visit(visit, letter, states, order.next(visit.principal, letter));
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

  /** After a search without a witness: left states, each with a principal that accepts all its words. */
  *pairs(): Generator<[state: number, principal: Principal]> {
    for (const [state, visits] of this.#antichains)
      for (const { principal } of visits) yield [state, principal];
  }

  #visit(
    parent: Visit<Principal> | undefined,
    letter: number,
    states: readonly number[],
    principal: Principal,
  ): void {
    const { left, order, isSettled } = this.goal;
    const visit: Visit<Principal> = {
      parent,
      letter,
      length: parent ? parent.length + 1 : 0,
      principal,
      states: [],
    };
    const rejected = !order.accepted(principal);
    for (const state of states) {
      if (rejected && hasBit(left.accepting, state)) {
        this.witness = wordOf(visit);
        return;
      }
      if (isSettled?.(state, principal)) continue;
      if (this.#admit(state, visit)) visit.states.push(state);
    }
    if (visit.states.length === 0) return;
    order.budget.spend(STEPS_TO_STORE * (VISIT_SIZE + visit.states.length));
    this.#level.push(visit);
  }

  #admit(state: number, visit: Visit<Principal>): boolean {
    const { order } = this.goal;
    const antichain = this.#antichains.get(state);
    if (!antichain) {
      this.#antichains.set(state, [visit]);
      return true;
    }
    if (this.#dropped[state]?.has(visit.principal)) return false;
    order.budget.spend(2 * antichain.length);
    for (const old of antichain) if (order.below(old.principal, visit.principal)) return false;
    let kept = 0;
    for (const old of antichain) {
      if (!order.below(visit.principal, old.principal)) antichain[kept++] = old;
      else this.#drop(old, state, visit);
    }
    antichain[kept++] = visit;
    if (kept < antichain.length) antichain.length = kept;
    return true;
  }

  #drop(old: Visit<Principal>, state: number, lesser: Visit<Principal>): void {
    (this.#dropped[state] ??= new Set()).add(old.principal);
    if (old.length === lesser.length) this.#supersede(old, state);
  }

  /**
   * Dropping a word for a later one of its length may lose the alphabetically least witness, which is dear to
   * find again. Keeping all such words is exponential on Σ*aΣⁿ. So only some are spared.
   */
  #supersede(old: Visit<Principal>, state: number): void {
    if (!this.goal.pruneEagerly && this.#spared < SPARED_AT_LEAST + this.#level.length / 2) {
      this.#spared++;
      return;
    }
    old.states.splice(old.states.indexOf(state), 1);
    this.#alphabetical = false;
  }
}

export function wordOf(last: Trail): Letters {
  const word: number[] = [];
  for (let visit = last; visit.parent; visit = visit.parent) word.push(visit.letter);
  return word.reverse();
}

/** Lowers a shortest witness letter by letter, asking each time whether the lower prefix can be completed. */
function leastOfSameLength<Principal>(goal: Goal<Principal>, witness: Letters): Letters {
  const after = (from: Goal<Principal>, letter: number): Goal<Principal> => ({
    ...from,
    pruneEagerly: true,
    states: from.left.step(from.states, letter),
    principal: from.order.next(from.principal, letter),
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
