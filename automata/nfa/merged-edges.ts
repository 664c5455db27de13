import type { Nfa } from './nfa.js';

interface MergedEdge {
  readonly from: number;
  readonly to: number;
  readonly letters: number[];
}

/** One edge for each pair of states, which is how a person wants to see them. */
export function mergedEdges(nfa: Nfa): MergedEdge[] {
  const edges = new Map<number, MergedEdge>();
  for (const [from, letter, to] of nfa.transitions()) {
    const edge = edges.get(from * nfa.size + to);
    if (edge) edge.letters.push(letter);
    else edges.set(from * nfa.size + to, { from, to, letters: [letter] });
  }
  return [...edges.values()];
}
