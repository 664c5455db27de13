import { type Bitset, bitsetOf } from '../../automata/bitset.js';
import { Nfa } from '../../automata/nfa/nfa.js';
import type { Letters } from '../../automata/words/word.js';
import { type State, targetsOf } from './rows.js';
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
  const { alphabet } = dialogue.setup;
  const offsets = new Int32Array(primes.length * alphabet.length + 1);
  const targets = new Int32Array(primes.reduce((count, { incoming }) => count + incoming.size, 0));
  let [slot, edges] = [0, 0];
  for (const { successors } of primes) {
    for (const row of successors) {
      for (const { id } of row.targets) targets[edges++] = numbers[id];
      offsets[++slot] = edges;
    }
  }
  const setOf = (some: readonly State[]): Bitset =>
    bitsetOf(
      primes.length,
      some.map(({ id }) => numbers[id]),
    );
  const [initial, final] = [setOf(rows[0].targets), setOf(primes.filter(({ accepting }) => accepting))];
  return new Nfa(alphabet, primes.length, initial, final, offsets, targets.subarray(0, edges));
}
