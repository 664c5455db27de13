import { hasBit, membersOf } from '../bitset.js';
import { Nfa, type Transition } from './nfa.js';
import { checkTableSize } from './respell.js';
import { trim } from './trim.js';

/** The automaton as its states alone describe it. */
export function withoutLimit(nfa: Nfa): Nfa {
  return nfa.withMaxLength(undefined);
}

/** The same language with states that count the length, and no `maxLength`. A last resort, as they are many. */
export function unfoldLength(nfa: Nfa): Nfa {
  const { alphabet, classes, maxLength } = nfa;
  if (maxLength === undefined) return nfa;
  const accepting: number[] = [];
  const transitions: Transition[] = [];
  const initial = membersOf(nfa.initial);
  let layer = new Map(initial.map((state, number) => [state, number]));
  let size = layer.size;
  for (let length = 0; layer.size > 0; length++) {
    const next = new Map<number, number>();
    for (const [state, number] of layer) {
      if (hasBit(nfa.accepting, state)) accepting.push(number);
      for (const letter of length < maxLength ? alphabet.keys() : []) {
        for (const target of nfa.successors(state, letter)) {
          if (!next.has(target)) next.set(target, size++);
          transitions.push([number, letter, next.get(target) ?? 0]);
        }
      }
    }
    checkTableSize(size, Math.max(alphabet.length, Math.ceil((10 * transitions.length) / size)));
    layer = next;
  }
  return trim(Nfa.from({ alphabet, classes, size, initial: initial.keys(), accepting, transitions }));
}
