import { Nfa, type Transition } from '../../automata/nfa/nfa.js';
import { toModel } from '../../automata/nfa/model.js';
import { nfaOf } from './automata.js';

/** From moves written as `0 ab 1`: from state 0, on a or b, to state 1. */
export function sketch(alphabet: string, initial: number[], accepting: number[], moves: string[]) {
  const transitions = moves.flatMap((move) => {
    const [from, symbols, to] = move.split(' ');
    return [...symbols].map((symbol) => [Number(from), symbol, Number(to)] as const);
  });
  const states = 1 + Math.max(...initial, ...accepting, ...transitions.flatMap(([from, , to]) => [from, to]));
  return nfaOf({ alphabet: [...alphabet], states, initial, accepting, transitions });
}

/** Σ*aΣᵏ over a and b. */
export const tail = (k: number) =>
  sketch(
    'ab',
    [0],
    [k + 1],
    ['0 ab 0', '0 a 1', ...Array.from({ length: k }, (_, i) => `${i + 1} ab ${i + 2}`)],
  );

/** The same automaton with its states in another order: state q becomes `order[q]`. */
export function shuffled(nfa: Nfa, order: number[]) {
  const { initial, accepting } = toModel(nfa);
  return Nfa.from({
    ...nfa.parts(),
    initial: initial.map((state) => order[state]),
    accepting: accepting.map((state) => order[state]),
    transitions: [...nfa.transitions()].map(([from, letter, to]): Transition => [
      order[from],
      letter,
      order[to],
    ]),
  });
}

/** Whether `small` is a sub-automaton of `large`, up to renaming. It backtracks, so both must be small. */
export function embeds(small: Nfa, large: Nfa) {
  const [inner, outer] = [toModel(small), toModel(large)];
  const moves = new Set(outer.transitions.map(String));
  const extend = (names: number[]): boolean => {
    const fits =
      names.every((name, q) =>
        ['initial', 'accepting'].every((key) => inner[key].includes(q) === outer[key].includes(name)),
      ) &&
      inner.transitions.every(
        ([p, a, q]) => Math.max(p, q) >= names.length || moves.has(`${names[p]},${a},${names[q]}`),
      );
    if (!fits || names.length === small.size) return fits;
    return [...Array(large.size).keys()].some((name) => !names.includes(name) && extend([...names, name]));
  };
  return extend([]);
}

export const isomorphic = (left: Nfa, right: Nfa) =>
  left.size === right.size && left.transitionCount === right.transitionCount && embeds(left, right);
