import { bitsetOf } from '../../automata/bitset.js';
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

/** It is built every round, so each state is visited once: a large table does not fit in the cache. */
export function buildHypothesis({ rows, states, dialogue }: SparseTable): Nfa {
  const { alphabet } = dialogue.setup;
  const numbers = new Int32Array(states.length);
  const offsets = new Int32Array(states.length * alphabet.length + 1);
  const [targetIds, accepting]: number[][] = [[], []];
  let [size, slot] = [0, 0];
  for (const state of states) {
    if (!state.prime) continue;
    if (state.accepting) accepting.push(size);
    numbers[state.id] = size++;
    for (const row of state.successors) {
      for (const { id } of row.targets) targetIds.push(id);
      offsets[++slot] = targetIds.length;
    }
  }
  const targets = new Int32Array(targetIds).map((id) => numbers[id]);
  const initial = rows[0].targets.map(({ id }) => numbers[id]);
  const [start, final] = [bitsetOf(size, initial), bitsetOf(size, accepting)];
  return new Nfa(alphabet, size, start, final, offsets.subarray(0, slot + 1), targets);
}
