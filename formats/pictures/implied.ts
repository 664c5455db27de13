import { hasBit, membersOf } from '../../automata/bitset.js';
import { Budget } from '../../automata/budget.js';
import { inclusionWitness } from '../../automata/inclusion/witness.js';
import { Nfa, type Transition } from '../../automata/nfa/nfa.js';
import { simulatedStates } from '../../automata/quasiorders/simulated-states.js';
import { trim } from '../../automata/nfa/trim.js';

/** Thinning costs an inclusion check for each transition, so it is kept to drawings that can be read whole. */
const MAX_THINNED_TRANSITIONS = 500;
const MAX_STATES = 1500;
const THINNING_STEPS = 20_000_000;

/**
 * The same states and the same language, with as few arrows as can be found quickly. The states of a stateful
 * system are read as "what can be done now", so there each state keeps all its own words, and so every step.
 */
export function withoutImplied(nfa: Nfa): Nfa {
  if (nfa.size > MAX_STATES) return nfa;
  const budget = new Budget('finding the implied transitions');
  const maximal = budget.attempt(budget.steps / 2, (share) => toMaximalTargets(nfa, share)) ?? nfa;
  if (isStateful(nfa)) return maximal;
  // Neither start is always better: the first suits languages near a DFA, the second those like Σ*aΣΣ.
  const thinned = [maximal, nfa]
    .filter(({ transitionCount }) => transitionCount <= MAX_THINNED_TRANSITIONS)
    .flatMap((start) => budget.attempt(THINNING_STEPS, (share) => thin(start, share)) ?? []);
  return thinned.reduce((best, each) => (arrowCount(each) < arrowCount(best) ? each : best), maximal);
}

/** One for each transition, and for each initial state. */
export function arrowCount(nfa: Nfa): number {
  return nfa.transitionCount + membersOf(nfa.initial).length;
}

/** Whether every step on the way to an accepted word is accepted too. */
function isStateful(nfa: Nfa): boolean {
  const { targets, accepting } = trim(nfa);
  return targets.every((state) => hasBit(accepting, state));
}

/**
 * Of the initial states, and of the targets of one state on one letter, keeps those that no other of them
 * simulates. In a canonical RFA simulation is inclusion of residuals, so the maximal residuals remain.
 */
function toMaximalTargets(nfa: Nfa, budget: Budget): Nfa {
  const simulated = simulatedStates(nfa, budget);
  // Of two states that simulate each other, one has to stay.
  const yields = (state: number, rival: number): boolean =>
    hasBit(simulated[rival], state) && (rival < state || !hasBit(simulated[state], rival));
  const isNeeded = ([from, letter, to]: Transition): boolean =>
    !nfa.successors(from, letter).some((rival) => yields(to, rival));
  const initial = membersOf(nfa.initial);
  return Nfa.from({
    ...nfa.parts(),
    initial: initial.filter((state) => !initial.some((rival) => yields(state, rival))),
    transitions: [...nfa.transitions()].filter(isNeeded),
  });
}

/** Drops each transition that the language can do without and that strands no state, backward ones first. */
function thin(nfa: Nfa, budget: Budget): Nfa {
  const rank = breadthFirstRanks(nfa);
  const order = [...nfa.transitions()].sort((a, b) => rank[b[0]] - rank[a[0]] || rank[a[2]] - rank[b[2]]);
  const usefulStates = trim(nfa).size;
  const kept = new Set(order);
  let thinnest = nfa;
  for (const transition of order) {
    kept.delete(transition);
    const rest = Nfa.from({ ...nfa.parts(), transitions: kept });
    if (trim(rest).size === usefulStates && !inclusionWitness(nfa, rest, budget)) thinnest = rest;
    else kept.add(transition);
  }
  return thinnest;
}

function breadthFirstRanks(nfa: Nfa): Int32Array {
  const met = new Set(membersOf(nfa.initial));
  for (const state of met) {
    nfa.alphabet.forEach((_, letter) => nfa.successors(state, letter).forEach((next) => met.add(next)));
  }
  const rank = new Int32Array(nfa.size);
  [...met].forEach((state, position) => (rank[state] = position));
  return rank;
}
