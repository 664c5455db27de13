import { membersOf } from '../bitset.js';
import { type Budget, STEPS_TO_STORE } from '../budget.js';
import type { CounterNet } from '../nfa/counter-net.js';
import type { Quasiorder } from './quasiorder.js';

/** The states that a word can reach in a net, each with the highest counter that it can have there. */
type MacroState = ReadonlyMap<number, number>;

/**
 * For the traces of a one-counter net: u ≤ v when v reaches every state that u reaches, with a counter at least
 * as high. There are infinitely many principals, but by Dickson's lemma a search keeps only finitely many.
 */
export function counterOrder({ counter, moves }: CounterNet, budget: Budget): Quasiorder<MacroState> {
  return {
    budget,
    start: new Map(membersOf(moves[0].initial).map((state) => [state, counter])),
    accepted: (reached) => reached.size > 0,
    next(reached, letter) {
      const next = new Map<number, number>();
      for (const [state, count] of reached) {
        for (let change = count > 0 ? -1 : 0; change <= 1; change++) {
          const targets = moves[change + 1].successors(state, letter);
          budget.spend(STEPS_TO_STORE * (4 + 4 * targets.length));
          for (const target of targets) next.set(target, Math.max(count + change, next.get(target) ?? 0));
        }
      }
      return next;
    },
    below(small, large) {
      for (const [state, count] of small) {
        budget.spend(4);
        if (count > (large.get(state) ?? -1)) return false;
      }
      return true;
    },
  };
}
