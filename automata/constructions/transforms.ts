import { Budget } from '../budget.js';
import { canonicalRfa } from './canonical.js';
import { DEFAULT_MAX_STATES, minimalDfa } from './dfa.js';
import { withoutLimit } from '../nfa/length-limit.js';
import type { Nfa } from '../nfa/nfa.js';
import { numberCanonically } from './canonical-numbering.js';
import { automatonOf } from './principals.js';
import { nerodeOrder } from '../quasiorders/nerode.js';
import type { OrderOn } from '../quasiorders/quasiorder.js';
import { simulationOrder } from '../quasiorders/simulation.js';
import { stateOrder } from '../quasiorders/state.js';
import { Subsets } from '../nfa/state-sets.js';

type Construction = (nfa: Nfa, maxStates: number, budget: Budget) => Nfa;

/** H^r over an order, without the principals that `coveringOn` finds composite. */
function rightConstruction(orderOn: OrderOn, coveringOn: OrderOn): Construction {
  return (nfa, maxStates, budget) => {
    const subsets = new Subsets(nfa, budget);
    return numberCanonically(automatonOf(orderOn(subsets), coveringOn(subsets), maxStates));
  };
}

/** H^l over a left order is the mirror image of H^r over the right one, for the mirror image. */
function mirrored(construct: Construction): Construction {
  return (nfa, maxStates, budget) => numberCanonically(construct(nfa.reverse(), maxStates, budget).reverse());
}

const res = rightConstruction(stateOrder, nerodeOrder);
const coRes = mirrored(res);

export const TRANSFORMS = {
  canonical: { construct: canonicalRfa, gives: 'the canonical RFA (Can^r)' },
  'co-canonical': { construct: mirrored(canonicalRfa), gives: 'the canonical co-RFA (Can^l)' },
  res: { construct: res, gives: 'an RFA, from the state order (Res^r)' },
  'co-res': { construct: coRes, gives: 'a co-RFA, from the state order (Res^l)' },
  'res-sim': {
    construct: rightConstruction(simulationOrder, nerodeOrder),
    gives: 'an RFA, from the simulation order',
  },
  denis: {
    construct: rightConstruction(stateOrder, stateOrder),
    gives: 'an RFA, by the method of Denis et al. (N^res)',
  },
  'double-reversal': {
    construct: (nfa, maxStates, budget) => res(coRes(nfa, maxStates, budget), maxStates, budget),
    gives: 'the canonical RFA, as Res^r of Res^l',
  },
  dfa: { construct: minimalDfa, gives: 'the minimal complete DFA' },
} satisfies Record<string, { construct: Construction; gives: string }>;

export type TransformName = keyof typeof TRANSFORMS;

export const TRANSFORM_NAMES = Object.keys(TRANSFORMS) as TransformName[];

/** Another automaton for the same language, over the same alphabet and classes. A `maxLength` stays outside the states. */
export function applyTransform(name: TransformName, nfa: Nfa, maxStates = DEFAULT_MAX_STATES): Nfa {
  const budget = new Budget(`the transform "${name}"`);
  return TRANSFORMS[name].construct(withoutLimit(nfa), maxStates, budget).withMaxLength(nfa.maxLength);
}
