import { hasBit, membersOf } from '../../automata/bitset.js';
import { Budget } from '../../automata/budget.js';
import { Nfa, type Transition } from '../../automata/nfa.js';
import { simulatedStates } from '../../automata/simulation.js';

/**
 * Of the initial states, and of the targets of one state on one letter, keeps those that no other of them
 * simulates. Every state accepts what it did before. In a canonical RFA simulation is inclusion of residuals,
 * so only the transitions to maximal residuals remain.
 */
export function withoutImplied(nfa: Nfa): Nfa {
  const simulated = simulatedStates(nfa, new Budget('finding the implied transitions'));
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
