import { bitsetOf } from '../bitset.js';
import { Budget, STEPS_TO_STORE } from '../budget.js';
import { colourStates } from './colours.js';
import { Nfa } from '../nfa/nfa.js';
import { numberCanonically } from './canonical-numbering.js';
import { renumber } from '../nfa/renumber.js';
import { type Subset, Subsets } from '../nfa/state-sets.js';
import { trim } from '../nfa/trim.js';

export const DEFAULT_MAX_STATES = 100_000;

/**
 * Complete, so with a rejecting sink where one is needed, and canonically numbered.
 * `maxStates` bounds the subset construction, which may be larger than the result.
 */
export function minimalDfa(nfa: Nfa, maxStates = DEFAULT_MAX_STATES, budget = new Budget('the DFA')): Nfa {
  const subsets = new Subsets(mergeAlike(trim(nfa)), budget);
  return numberCanonically(mergeAlike(determinize(subsets, maxStates)));
}

/** Merges the states of each colour. The language stays, and a complete DFA becomes minimal. */
export function mergeAlike(nfa: Nfa): Nfa {
  const colours = colourStates(nfa);
  const firstOfColour = new Map<number, number>();
  colours.forEach((colour, state) => {
    if (!firstOfColour.has(colour)) firstOfColour.set(colour, state);
  });
  if (firstOfColour.size === nfa.size) return nfa;
  return renumber(nfa, [...firstOfColour.values()], (state) => firstOfColour.get(colours[state]) ?? state);
}

/** The reachable part of the subset construction, complete. Sets with one `representative` become one state. */
export function determinize(
  subsets: Subsets,
  maxStates: number,
  representative = (subset: Subset): Subset => subset,
): Nfa {
  const { nfa, budget } = subsets;
  const numbers = new Map([[representative(subsets.start), 0]]);
  const accepting: number[] = [];
  const targets: number[] = [];
  for (const [subset, number] of numbers) {
    if (numbers.size > maxStates) budget.refuse(maxStates, 'states');
    budget.spend(STEPS_TO_STORE * nfa.alphabet.length);
    if (subsets.accepted(subset)) accepting.push(number);
    for (let letter = 0; letter < nfa.alphabet.length; letter++) {
      const next = representative(subsets.next(subset, letter));
      let target = numbers.get(next);
      if (target === undefined) numbers.set(next, (target = numbers.size));
      targets.push(target);
    }
  }
  const { size } = numbers;
  const offsets = new Int32Array(targets.length + 1).map((_, slot) => slot);
  const [initial, final] = [bitsetOf(size, [0]), bitsetOf(size, accepting)];
  return new Nfa(nfa.alphabet, size, initial, final, offsets, Int32Array.from(targets), nfa.classes);
}
