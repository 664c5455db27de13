import { bitsetOf, hasBit, membersOf } from '../bitset.js';
import { Nfa } from './nfa.js';

/**
 * The automaton whose state i is `kept[i]`, with that state's transitions. `standIn` redirects arrows, to merge
 * a state into a kept one; arrows to any other state are dropped.
 */
export function renumber(nfa: Nfa, kept: readonly number[], standIn = (state: number): number => state): Nfa {
  const width = nfa.alphabet.length;
  const numbers = new Int32Array(nfa.size).fill(-1);
  kept.forEach((state, number) => (numbers[state] = number));
  const renamed = numbers.map((_, state) => numbers[standIn(state)]);

  const offsets = new Int32Array(kept.length * width + 1);
  const targets = new Int32Array(nfa.transitionCount);
  const lastSlotTo = new Int32Array(kept.length).fill(-1);
  for (let slot = 0, count = 0; slot < kept.length * width; slot++) {
    const old = kept[Math.floor(slot / width)] * width + (slot % width);
    for (let i = nfa.offsets[old]; i < nfa.offsets[old + 1]; i++) {
      const target = renamed[nfa.targets[i]];
      if (target < 0 || lastSlotTo[target] === slot) continue;
      lastSlotTo[target] = slot;
      targets[count++] = target;
    }
    if (count - offsets[slot] > 1) targets.subarray(offsets[slot], count).sort();
    offsets[slot + 1] = count;
  }

  const initial = membersOf(nfa.initial).map((state) => renamed[state]);
  const accepting = [...kept.keys()].filter((number) => hasBit(nfa.accepting, kept[number]));
  return new Nfa(
    nfa.alphabet,
    kept.length,
    bitsetOf(
      kept.length,
      initial.filter((state) => state >= 0),
    ),
    bitsetOf(kept.length, accepting),
    offsets,
    targets.slice(0, offsets[kept.length * width]),
    nfa.classes,
    nfa.maxLength,
  );
}
