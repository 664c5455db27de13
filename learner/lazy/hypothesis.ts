import { buildHr } from '../../automata/constructions/hr.js';
import type { Nfa } from '../../automata/nfa/nfa.js';
import type { Letters } from '../../automata/words/word.js';
import { type Row, type State, targetsOf } from './rows.js';
import type { SparseTable } from './sparse-table.js';

// The hypothesis is the rows' targets. These functions run it in place, without building an automaton.

export function step(from: readonly State[], letter: number): readonly State[] {
  if (from.length === 1) return from[0].successors[letter].targets;
  return targetsOf(from.map(({ successors }) => successors[letter]));
}

/** Whether the hypothesis accepts `suffix` from any of `states`. */
export function predicts(states: readonly State[], suffix: Letters): boolean {
  for (let i = 0; i < suffix.length && states.length > 0; i++) states = step(states, suffix[i]);
  return states.some((state) => state.accepting);
}

/** Whether the run on the word takes a row whose targets may be out of date. */
export function meetsChangedRow({ rows: [start], changed }: SparseTable, word: Letters): boolean {
  let rows = [start];
  for (const letter of word) {
    if (rows.some((row) => changed.has(row))) return true;
    rows = targetsOf(rows).map(({ successors }) => successors[letter]);
  }
  return rows.some((row) => changed.has(row));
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
