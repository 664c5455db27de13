import { instance } from '@viz-js/viz';
import { hasBit, membersOf } from '../../automata/bitset.js';
import { LimitError } from '../../automata/errors.js';
import type { Nfa } from '../../automata/nfa/nfa.js';
import { quoteDot } from '../dot/write.js';
import { type PictureEdge, pictureEdges } from './edges.js';

/** Graphviz's layered layout reads best, but its time grows steeply; past this many edges a spring layout is used. */
const MOST_LAYERED_EDGES = 150;
/** Of states and edges together. */
const MOST_SHAPES = 4000;
const MOST_LINES = 12;
const LONGEST_LINE = 80;

export async function writeSvg(nfa: Nfa): Promise<string> {
  const edges = pictureEdges(nfa);
  if (nfa.size + edges.length > MOST_SHAPES) {
    throw new LimitError(
      `${nfa.size} states and ${edges.length} edges are too many to draw: the limit is ${MOST_SHAPES} in all. ` +
        "Write DOT instead, and lay it out with Graphviz's sfdp",
    );
  }
  const layered = edges.filter(({ from, to }) => from !== to).length <= MOST_LAYERED_EDGES;
  const viz = await instance();
  return viz.renderString(pictureDot(nfa, edges), {
    format: 'svg',
    engine: layered ? 'dot' : 'neato',
    graphAttributes: layered
      ? { rankdir: 'LR', nodesep: 0.3, ranksep: 0.35, nslimit: 4, mclimit: 0.5 }
      : { maxiter: 60, overlap: 'scale', outputorder: 'edgesfirst' },
  });
}

function pictureDot(nfa: Nfa, edges: readonly PictureEdge[]): string {
  const font = 'fontname="Helvetica"';
  const states = Array.from({ length: nfa.size }, (_, state) =>
    hasBit(nfa.accepting, state) ? `${state} [shape=doublecircle, fillcolor="#dcfce7"]` : `${state}`,
  );
  return [
    'digraph automaton {',
    `graph [pad=0.2, ${font}${nfa.size === 0 ? ', label="no states: the language is empty"' : ''}]`,
    `node [shape=circle, style=filled, fillcolor="#f1f5f9", color="#334155", ${font}, fontsize=12, width=0.45, margin=0.02]`,
    `edge [color="#64748b", arrowsize=0.7, len=2, ${font}, fontsize=12]`,
    ...states,
    ...membersOf(nfa.initial).map(
      (state) => `start${state} [shape=point, style=invis, width=0]; start${state} -> ${state} [len=0.7]`,
    ),
    ...edges.map(({ from, to, lines }) => `${from} -> ${to} [label=${quoteDot(shortened(lines))}]`),
    '}',
  ].join('\n');
}

function shortened(lines: readonly string[]): string {
  const shown = lines.slice(0, MOST_LINES).map((line) => {
    const characters = Array.from(line);
    return ` ${characters.length > LONGEST_LINE ? `${characters.slice(0, LONGEST_LINE).join('')}…` : line} `;
  });
  return [...shown, ...(lines.length > MOST_LINES ? ['…'] : [])].join('\n');
}
