import { AntichainSearch, type Goal, inclusionGoal, innerGoal } from './antichain.js';
import { membersOf } from '../bitset.js';
import { Budget } from '../budget.js';
import { firstUnequalWord } from './hopcroft-karp.js';
import { Nfa, type Transition } from '../nfa/nfa.js';
import { simulationOrder } from '../quasiorders/simulation.js';
import { stateOrder } from '../quasiorders/state.js';
import { MAX_SIMULATION_STATES } from '../quasiorders/simulated-states.js';
import { type Subset, Subsets } from '../nfa/state-sets.js';
import { trim } from '../nfa/trim.js';
import type { Letters } from '../words/word.js';

/** Enough for a subset construction with a few times as many states as the automaton. */
const STEPS_PER_CELL = 400;

/** The shortest, then alphabetically least, word that `left` accepts and `right` does not. Same alphabet. */
export function inclusionWitness(
  left: Nfa,
  right: Nfa,
  budget = new Budget('the inclusion check'),
): Letters | null {
  return leastDifference([left, right], [0], budget);
}

/**
 * The shortest, then alphabetically least, word that just one of the two accepts. Same alphabet.
 * Most automata have small DFAs, which are quickest compared outright. Antichains take over when they grow.
 */
export function equivalenceWitness(left: Nfa, right: Nfa): Letters | null {
  const budget = new Budget('the equivalence check');
  const cells = left.offsets.length + left.transitionCount + right.offsets.length + right.transitionCount;
  const witness = budget.attempt(Math.min(STEPS_PER_CELL * cells, budget.steps / 4), (share) =>
    firstUnequalWord(new Subsets(left, share), new Subsets(right, share)),
  );
  return witness === undefined ? leastDifference([left, right], [0, 1], budget) : witness;
}

/**
 * The least word that one of `sides` of the pair accepts and the other does not. Plain antichains settle nearly
 * every case; once they have cost about what a simulation would, the search starts again with one.
 */
function leastDifference(pair: [Nfa, Nfa], sides: number[], budget: Budget): Letters | null {
  const plainly = (share: Budget): Letters | null =>
    firstWitness(
      sides.map((side) => inclusionGoal(pair[side], stateOrder(new Subsets(pair[1 - side], share)))),
    );
  const size = pair[0].size + pair[1].size;
  if (size > MAX_SIMULATION_STATES) return plainly(budget);
  const transitions = pair[0].transitionCount + pair[1].transitionCount;
  const witness = budget.attempt(
    Math.min(1e6 + (size + 200) * (size + transitions), budget.steps / 2),
    plainly,
  );
  if (witness !== undefined) return witness;

  const [both, initial] = sideBySide(trim(pair[0]), trim(pair[1]));
  const order = simulationOrder(new Subsets(both, budget));
  return firstWitness(
    sides.map((side) => innerGoal(order, initial[side], order.subsets.of(initial[1 - side]))),
  );
}

/** Searches in step, so that a short witness for one goal spares the work on the others. */
function firstWitness(goals: Goal<Subset>[]): Letters | null {
  let searches = goals.map((goal) => new AntichainSearch(goal));
  while (searches.length > 0) {
    const found = searches.map((search) => search.witness && search.leastWitness()).filter((word) => !!word);
    if (found.length > 0) return found.reduce(alphabeticallyFirst);
    for (const search of searches) search.advance();
    searches = searches.filter((search) => search.witness !== null);
  }
  return null;
}

function alphabeticallyFirst(left: Letters, right: Letters): Letters {
  const at = left.findIndex((letter, position) => letter !== right[position]);
  return at >= 0 && right[at] < left[at] ? right : left;
}

/** One automaton that holds both, and the initial states of each in it. */
function sideBySide(left: Nfa, right: Nfa): [both: Nfa, initial: number[][]] {
  const shift = (state: number): number => state + left.size;
  const moved = Array.from(right.transitions(), ([from, letter, to]): Transition => [
    shift(from),
    letter,
    shift(to),
  ]);
  const both = Nfa.from({
    alphabet: left.alphabet,
    size: left.size + right.size,
    initial: [],
    accepting: [...membersOf(left.accepting), ...membersOf(right.accepting).map(shift)],
    transitions: [...left.transitions(), ...moved],
  });
  return [both, [membersOf(left.initial), membersOf(right.initial).map(shift)]];
}
