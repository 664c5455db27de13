import { hasBit, membersOf } from '../../automata/bitset.js';
import { wordReader } from '../../formats/text/classes.js';
import type { Nfa } from '../../automata/nfa/nfa.js';
import { follow } from '../../automata/nfa/respell.js';
import type { Word } from '../../automata/words/word.js';
import { edgeKey, type Highlight } from './graph.js';

export interface Trace {
  readonly accepted: boolean;
  /** The states after each prefix, the empty one first. For an accepted word, only those that lead to that. */
  readonly states: readonly (readonly number[])[];
  /** For each symbol, the pairs `[from, to]` of those states that it joins. */
  readonly moves: readonly (readonly (readonly [number, number])[])[];
}

export function traceWord(nfa: Nfa, word: Word): Trace {
  const read = wordReader(nfa);
  const step = (from: readonly number[], position: number): readonly number[] => {
    const letters = read([word[position]]);
    return letters ? follow(nfa, from, letters) : [];
  };
  const states: (readonly number[])[] = [membersOf(nfa.initial)];
  word.forEach((_, position) => states.push(step(states[position], position)));

  const ends = states[word.length].filter((state) => hasBit(nfa.accepting, state));
  const accepted = ends.length > 0 && word.length <= (nfa.maxLength ?? Infinity);
  if (accepted) states[word.length] = ends;
  const moves: [number, number][][] = [];
  for (let position = word.length - 1; position >= 0; position--) {
    const next = new Set(states[position + 1]);
    moves[position] = states[position].flatMap((from) =>
      step([from], position).flatMap((to): [number, number][] => (next.has(to) ? [[from, to]] : [])),
    );
    if (accepted) states[position] = [...new Set(moves[position].map(([from]) => from))];
  }
  return { accepted, states, moves };
}

/** The way that the first `length` symbols take. */
export function highlightOf({ states, moves }: Trace, length = moves.length): Highlight {
  return {
    current: new Set(states[length]),
    visited: new Set(states.slice(0, length).flat()),
    edges: new Set(moves.slice(0, length).flatMap((pairs) => pairs.map(([from, to]) => edgeKey(from, to)))),
  };
}
