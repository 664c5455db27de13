import { addAll, bitsetOf, emptyBitset, membersOf } from '../../automata/bitset.js';
import { buildHr } from '../../automata/constructions/hr.js';
import type { Nfa } from '../../automata/nfa/nfa.js';
import type { Letters } from '../../automata/words/word.js';
import type { Row, State } from './rows.js';
import type { SparseTable } from './sparse-table.js';

// The hypothesis is the rows' targets. These functions run it in place, without building an automaton.

export function step({ states }: SparseTable, from: readonly State[], letter: number): readonly State[] {
  if (from.length === 1) return from[0].successors[letter].targets;
  const next = emptyBitset(states.length);
  for (const { successors } of from) {
    const row = successors[letter];
    if (row.targetSet?.length !== next.length)
      row.targetSet = bitsetOf(
        states.length,
        row.targets.map(({ id }) => id),
      );
    addAll(next, row.targetSet);
  }
  return membersOf(next).map((id) => states[id]);
}

/** Whether the hypothesis accepts `suffix` from any of `states`. */
export function predicts(table: SparseTable, states: readonly State[], suffix: Letters): boolean {
  for (let i = 0; i < suffix.length && states.length > 0; i++) states = step(table, states, suffix[i]);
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
