import { Budget } from '../budget.js';
import { canonicalRfa } from './canonical.js';
import { DEFAULT_MAX_STATES } from './dfa.js';
import { toModel } from '../nfa/model.js';
import type { Nfa } from '../nfa/nfa.js';
import { findBasis } from './principals.js';
import { nerodeOrder } from '../quasiorders/nerode.js';
import { representative } from '../quasiorders/quasiorder.js';
import { Subsets } from '../nfa/state-sets.js';
import { applyTransform } from './transforms.js';

/** Whether each state accepts exactly a residual u⁻¹L of the automaton's language L. */
export function isRfa(nfa: Nfa): boolean {
  const subsets = new Subsets(nfa, new Budget('telling whether the automaton is residual'));
  const order = nerodeOrder(subsets);
  const basis = findBasis(order, DEFAULT_MAX_STATES);
  const unmatched = new Set(Array.from({ length: nfa.size }, (_, state) => representative(order, state)));
  for (const member of basis.members) unmatched.delete(representative(order, member));
  // Every other residual is a union of those. Which unions are residuals, only a walk over them all can tell.
  for (const language of unmatched) {
    if (!order.below(language, subsets.union(basis.subsetsBelow(language)))) return false;
  }
  const residuals = new Set([representative(order, order.start)]);
  for (const residual of residuals) {
    unmatched.delete(residual);
    if (unmatched.size === 0) return true;
    if (residuals.size > DEFAULT_MAX_STATES) order.budget.refuse(DEFAULT_MAX_STATES, 'states');
    for (const letter of nfa.alphabet.keys())
      residuals.add(representative(order, order.next(residual, letter)));
  }
  return false;
}

/**
 * Whether Res^r gives the canonical RFA. The two are compared outright: the thesis's condition, that the words
 * reaching each state are closed upwards in Nerode's order, is sufficient but not necessary.
 */
export function isResCanonical(nfa: Nfa): boolean {
  const [res, canonical] = [applyTransform('res', nfa), canonicalRfa(nfa)];
  return JSON.stringify(toModel(res)) === JSON.stringify(toModel(canonical));
}
