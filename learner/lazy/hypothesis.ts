import { buildHr } from '../../automata/hr.js';
import type { Nfa } from '../../automata/nfa.js';
import type { Letters } from '../../automata/word.js';
import type { Row, SparseTable, State } from './sparse-table.js';

// The hypothesis is the rows' targets. These functions run it in place, without building an automaton.

export function step(states: readonly State[], letter: number): readonly State[] {
  if (states.length === 1) return states[0].successors[letter].targets;
  const next = new Set<State>();
  for (const { successors } of states) for (const target of successors[letter].targets) next.add(target);
  return [...next];
}

/** Whether the hypothesis accepts `suffix` from any of `states`. */
export function predicts(states: readonly State[], suffix: Letters): boolean {
  for (let i = 0; i < suffix.length && states.length > 0; i++) states = step(states, suffix[i]);
  return states.some((state) => state.accepting);
}

export function buildHypothesis({ rows, states, dialogue }: SparseTable): Nfa {
  const primes = states.filter(({ prime }) => prime);
  const numbers = new Int32Array(states.length);
  primes.forEach(({ id }, number) => (numbers[id] = number));
  const targetsOf = (row: Row): number[] => row.targets.map(({ id }) => numbers[id]);
  return buildHr(dialogue.setup.alphabet, {
    count: primes.length,
    accepted: (number) => primes[number].accepting,
    belowEmptyWord: () => targetsOf(rows[0]),
    belowSuccessor: (number, letter) => targetsOf(primes[number].successors[letter]),
  });
}
