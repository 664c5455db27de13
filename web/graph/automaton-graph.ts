import type { Nfa } from '../../automata/nfa/nfa.js';
import { clipped } from '../../formats/pictures/arrow-labels.js';
import { acceptorPicture } from '../../formats/pictures/picture.js';
import type { Graph, GraphNode } from './graph.js';

/** More would push the states far apart. */
const LONGEST_LINE = 32;
const MAX_LINES = 4;

/** States keep their numbers as nodes. All transitions between two states share one edge. */
export function automatonGraph(nfa: Nfa): Graph {
  const { states, initial, edges } = acceptorPicture(nfa);
  const entries = initial.map((to, i) => ({ from: states.length + i, to, label: [] }));
  return {
    shape: 'automaton',
    nodes: [
      ...states.map(({ accepting }, state): GraphNode => ({
        label: String(state),
        kind: accepting ? 'accepting' : 'state',
      })),
      ...entries.map((): GraphNode => ({ label: '', kind: 'entry' })),
    ],
    edges: [
      ...entries,
      ...edges.map(({ from, to, lines }) => ({ from, to, label: clipped(lines, MAX_LINES, LONGEST_LINE) })),
    ],
  };
}
