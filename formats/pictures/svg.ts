import { instance } from '@viz-js/viz';
import { LimitError } from '../../automata/errors.js';
import { quoteDot } from '../dot/write.js';
import { clipped } from './arrow-labels.js';
import { type Picture, stateLines } from './picture.js';

/** Graphviz's layered layout reads best, but its time grows steeply; past this many edges a spring layout is used. */
const MOST_LAYERED_EDGES = 150;
/** Of states and edges together. */
const MOST_SHAPES = 4000;
const MOST_LINES = 12;
const LONGEST_LINE = 80;

export async function writeSvg(picture: Picture): Promise<string> {
  const { states, edges } = picture;
  if (states.length + edges.length > MOST_SHAPES) {
    throw new LimitError(
      `${states.length} states and ${edges.length} edges are too many to draw: the limit is ${MOST_SHAPES} in all. ` +
        "Write DOT instead, and lay it out with Graphviz's sfdp",
    );
  }
  const layered = edges.filter(({ from, to }) => from !== to).length <= MOST_LAYERED_EDGES;
  const viz = await instance();
  return viz.renderString(pictureDot(picture), {
    format: 'svg',
    engine: layered ? 'dot' : 'neato',
    graphAttributes: layered
      ? { rankdir: hasWideText(picture) ? 'TB' : 'LR', nodesep: 0.3, ranksep: 0.2, nslimit: 4, mclimit: 0.5 }
      : { maxiter: 60, overlap: 'scale', outputorder: 'edgesfirst' },
  });
}

/** Long lines of text side by side would make a strip too wide for any screen. */
function hasWideText({ states }: Picture): boolean {
  return states.length > 4 && states.some(({ folded }) => folded.some((line) => line.length > 20));
}

function pictureDot({ states, initial, edges, caption }: Picture): string {
  const font = 'fontname="Helvetica"';
  const joined = new Set([...initial, ...edges.flatMap(({ from, to }) => [from, to])]);
  const nodes = states.map((state, number) => {
    if (state.accepting) return `${number} [shape=doublecircle, fillcolor="#dcfce7"]`;
    if (state.output === undefined && state.folded.length === 0) return `${number}`;
    // The first line is centred, and the others stand at the left.
    const [title, ...others] = clipped(stateLines(state, number), 3 * MOST_LINES, LONGEST_LINE).map((line) =>
      quoteDot(line).slice(1, -1),
    );
    const text = `${title}\\n${others.map((line) => `${line}\\l`).join('')}`;
    return `${number} [shape=box, style="rounded,filled", margin="0.12,0.06", label="${text}"]`;
  });
  return [
    'digraph automaton {',
    `graph [pad=0.2, ${font}, fontsize=11, fontcolor="#475569", label=${label(caption, 200)}]`,
    `node [shape=circle, style=filled, fillcolor="#f1f5f9", color="#334155", ${font}, fontsize=12, fontcolor=black, width=0.45, margin=0.02]`,
    `edge [color="#64748b", arrowsize=0.7, len=2, ${font}, fontsize=12]`,
    ...nodes,
    // A dead end whose arrows are all folded would else stand before the start.
    `{ rank=max; ${[...states.keys()].filter((state) => !joined.has(state)).join('; ')} }`,
    ...initial.map(
      (state) => `start${state} [shape=point, style=invis, width=0]; start${state} -> ${state} [len=0.7]`,
    ),
    ...edges.map(
      ({ from, to, lines }) =>
        `${from} -> ${to} [label=${label(lines, LONGEST_LINE)}${/^[.,'`:;-]$/.test(lines.join()) ? ', fontsize=20' : ''}]`,
    ),
    '}',
  ].join('\n');
}

function label(lines: readonly string[], longest: number): string {
  return quoteDot(
    clipped(lines, MOST_LINES, longest)
      .map((line) => ` ${line} `)
      .join('\n'),
  );
}
