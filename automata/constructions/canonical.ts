import { Budget } from '../budget.js';
import { DEFAULT_MAX_STATES, determinize, mergeAlike } from './dfa.js';
import type { Nfa } from '../nfa/nfa.js';
import { numberCanonically } from './canonical-numbering.js';
import { automatonOf } from './principals.js';
import { nerodeOrder } from '../quasiorders/nerode.js';
import { Subsets } from '../nfa/state-sets.js';
import { trim } from '../nfa/trim.js';

/** Can^r: H^r over Nerode's quasiorder. One language over one alphabet always gives the same automaton. */
export function canonicalRfa(
  nfa: Nfa,
  maxStates = DEFAULT_MAX_STATES,
  budget = new Budget('the canonical RFA'),
): Nfa {
  const order = nerodeOrder(new Subsets(simplify(nfa, budget), budget));
  return numberCanonically(automatonOf(order, order, maxStates));
}

/** The same language in a form on which Nerode's order is cheap: a DFA if there is a small one. */
function simplify(nfa: Nfa, budget: Budget): Nfa {
  const merged = mergeAlike(trim(nfa));
  if (merged.isDeterministic()) return merged;
  const dfa = budget.attempt(budget.steps / 4, (share) =>
    determinize(new Subsets(merged, share), 2 * merged.size + 16),
  );
  return dfa ? trim(mergeAlike(dfa)) : merged;
}
