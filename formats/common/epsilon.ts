import type { NfaParts, Transition } from '../../automata/nfa/nfa.js';
import { checkLimit } from './limits.js';

/**
 * The same language without ε-moves: whatever entered a state now enters all that the state reaches for free.
 * States that only pass on to others are dropped, and the rest keep their order.
 */
export function withoutEpsilonMoves(
  parts: NfaParts,
  moves: readonly (readonly [from: number, to: number])[],
): NfaParts {
  const transitions = [...parts.transitions];
  const accepting = [...parts.accepting];
  const next = new Array<number[] | undefined>(parts.size);
  for (const [from, to] of moves) (next[from] ??= []).push(to);

  const useful = new Set([...accepting, ...transitions.map(([from]) => from)]);
  let size = 0;
  const renumbered = Array.from(next, (free, state) => (!free || useful.has(state) ? size++ : -1));

  const lastSearch = new Int32Array(parts.size);
  let [search, steps] = [0, 0];
  const closure = (starts: Iterable<number>): number[] => {
    const reached = [...starts];
    search++;
    for (const state of reached) lastSearch[state] = search;
    for (const state of reached) {
      for (const target of next[state] ?? []) {
        if (lastSearch[target] !== search) reached.push(target);
        lastSearch[target] = search;
        steps++;
      }
    }
    checkLimit('steps to remove the ε-moves', steps);
    return reached.map((state) => renumbered[state]).filter((state) => state !== -1);
  };

  const closures = new Array<number[] | undefined>(parts.size);
  const closureOf = (state: number): number[] => (closures[state] ??= closure([state]));
  let count = 0;
  for (const [, , to] of transitions) checkLimit('transitions', (count += closureOf(to).length));
  const direct = transitions.flatMap(([from, letter, to]) =>
    closureOf(to).map((target): Transition => [renumbered[from], letter, target]),
  );
  return {
    ...parts,
    size,
    initial: closure(parts.initial),
    accepting: accepting.map((state) => renumbered[state]),
    transitions: direct,
  };
}
