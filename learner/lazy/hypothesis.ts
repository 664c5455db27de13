import { buildHr } from '../../automata/hr.js';
import type { Nfa } from '../../automata/nfa.js';
import type { Letters } from '../../automata/word.js';
import type { SparseTable, State } from './sparse-table.js';

// The hypothesis is the rows' targets. These functions run it in place, without building an automaton.

export function step(states: readonly State[], letter: number): readonly State[] {
  if (states.length === 1) return states[0].successors[letter].targets;
  const next: State[] = [];
  for (const { successors } of states) {
    for (const target of successors[letter].targets) if (!next.includes(target)) next.push(target);
  }
  return next;
}

/** Whether the hypothesis accepts `suffix` from any of `states`. */
export function predicts(states: readonly State[], suffix: Letters): boolean {
  for (let i = 0; i < suffix.length && states.length > 0; i++) states = step(states, suffix[i]);
  return states.some((state) => state.accepting);
}

export function buildHypothesis({ rows, states, dialogue }: SparseTable): Nfa {
  const ids = (targets: readonly State[]): number[] => targets.map((target) => target.id);
  return buildHr(dialogue.setup.alphabet, {
    count: states.length,
    accepted: (id) => states[id].accepting,
    belowEmptyWord: () => ids(rows[0].targets),
    belowSuccessor: (id, letter) => ids(states[id].successors[letter].targets),
  });
}
