import { membersOf } from '../bitset.js';
import { colourStates } from './colours.js';
import type { Nfa } from '../nfa/nfa.js';
import { renumber } from '../nfa/renumber.js';

/**
 * Numbers the states breadth first from the initial ones, letter by letter; colour orders states that are met
 * together. If all states differ in language, as in a canonical RFA or a minimal DFA, the result does not
 * depend on the numbering that was given.
 */
export function numberCanonically(nfa: Nfa): Nfa {
  const { offsets, targets } = nfa;
  const width = nfa.alphabet.length;
  const order: number[] = [];
  const met = new Uint8Array(nfa.size);
  let colours: Int32Array | undefined;
  const byColour = (a: number, b: number): number => (colours ??= colourStates(nfa))[a] - colours[b];

  function meet(states: ArrayLike<number>, start = 0, end = states.length): void {
    const fresh: number[] = [];
    for (let i = start; i < end; i++) if (met[states[i]] === 0) fresh.push(states[i]);
    if (fresh.length > 1) fresh.sort(byColour);
    for (const state of fresh) {
      met[state] = 1;
      order.push(state);
    }
  }

  meet(membersOf(nfa.initial));
  for (const state of order) {
    for (let slot = state * width; slot < (state + 1) * width; slot++)
      meet(targets, offsets[slot], offsets[slot + 1]);
  }
  if (order.length < nfa.size) meet([...met.keys()]);
  return renumber(nfa, order);
}
