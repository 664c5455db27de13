import { clipped } from '../../formats/pictures/arrow-labels.js';
import { type Picture, type PictureState, stateLines } from '../../formats/pictures/picture.js';
import type { Graph, GraphNode } from './graph.js';

/** More would push the states far apart. */
const LONGEST_LINE = 40;
const MAX_LINES = { arrow: 6, state: 12 };

/** States keep their numbers as nodes. */
export function pictureGraph({ states, initial, edges }: Picture): Graph {
  const entries = initial.map((to, i) => ({ from: states.length + i, to, label: [] }));
  return {
    shape: 'automaton',
    nodes: [...states.map(nodeOf), ...entries.map((): GraphNode => ({ label: '', kind: 'entry' }))],
    edges: [
      ...entries,
      ...edges.map(({ from, to, lines }) => ({
        from,
        to,
        label: clipped(lines, MAX_LINES.arrow, LONGEST_LINE),
      })),
    ],
  };
}

function nodeOf(state: PictureState, number: number): GraphNode {
  const [label, ...lines] = clipped(stateLines(state, number), MAX_LINES.state, LONGEST_LINE);
  if (state.output !== undefined || lines.length > 0) return { label, lines, kind: 'box' };
  return { label, kind: state.accepting ? 'accepting' : 'state' };
}
