import type { Attributes, Graph as VizGraph, Viz } from '@viz-js/viz';
import {
  BOX_PADDING,
  type Graph,
  type GraphEdge,
  type GraphNode,
  type Layout,
  LINE_HEIGHT,
  type Point,
  type RoutedEdge,
} from './graph.js';

const POINTS_PER_INCH = 72;
/** The advance of a character in the page's fixed-width font, at the size that graph.css sets. */
const CHARACTER_WIDTH = 9;
const LABEL_PADDING = 4;
const HEAD_HALF_WIDTH = 0.4;
/** Finding room for more labels than this takes Graphviz many seconds, so they go on their lines instead. */
const MAX_PLACED_LABELS = 400;

/** Left to right, or top to bottom. */
type Direction = 'LR' | 'TB';

interface Size {
  width: number;
  height: number;
}

interface Placed {
  bb: string;
  /** The subgraphs, and then the nodes. */
  objects?: { pos: string }[];
  edges?: { id: string; pos?: string; lp?: string }[];
}

/** Graphviz only places things. It is told the size of each label and never its text. */
export function layOut(viz: Viz, graph: Graph, direction: Direction = 'LR'): Layout {
  const { engine, ...graphAttributes } = settingsFor(graph, direction);
  const output = viz.renderString(toViz(graph), { engine, graphAttributes, format: 'json0', yInvert: true });
  const { bb, objects = [], edges = [] } = JSON.parse(output) as Placed;
  const places = objects.slice(objects.length - graph.nodes.length);
  const [, height, width] = bb.split(',').map(Number);
  return {
    width,
    height,
    nodes: graph.nodes.map((node, i) => ({ ...node, ...sizeOf(node), ...toPoint(places[i].pos) })),
    edges: edges.map(({ id, pos = '', lp }) => route(graph.edges[Number(id)], pos, lp)),
  };
}

/** Layers read best, but take seconds on large graphs. Springs stay quick, as long as nodes may overlap. */
function settingsFor({ shape, nodes, edges }: Graph, rankdir: Direction): Attributes & { engine: string } {
  if (shape === 'order') {
    const hurry = edges.length > 200 && { nslimit: 1, mclimit: 0.1 };
    return { engine: 'dot', rankdir: 'BT', splines: 'line', pack: 18, packmode: 'array', ...hurry };
  }
  const gaps = rankdir === 'LR' ? { nodesep: 0.3, ranksep: 0.25 } : { nodesep: 0.25, ranksep: 0.15 };
  if (edges.length <= 110) return { engine: 'dot', rankdir, ...gaps };
  return { engine: 'neato', mode: 'sgd', ...(nodes.length <= 350 && { overlap: false, sep: '+12' }) };
}

function toViz({ shape, nodes, edges }: Graph): VizGraph {
  const isOrder = shape === 'order';
  const joined = new Set(edges.flatMap(({ from, to }) => [from, to]));
  const loners = isOrder ? [] : [...nodes.keys()].filter((node) => !joined.has(node));
  return {
    // A dead end whose arrows are all folded would else stand before the start.
    subgraphs: [{ graphAttributes: { rank: 'max' }, nodes: loners.map((node) => ({ name: String(node) })) }],
    nodeAttributes: { label: '', fixedsize: true, shape: isOrder ? 'box' : 'circle' },
    edgeAttributes: {
      arrowsize: 0.8,
      // The lines of an order run from centre to centre, beneath the nodes.
      ...(isOrder && { dir: 'none', headclip: false, tailclip: false }),
      len: Math.max(1.5, Math.sqrt(edges.length) / 8),
    },
    nodes: nodes.map((node, i) => {
      const { width, height } = sizeOf(node);
      return {
        name: String(i),
        attributes: {
          width: width / POINTS_PER_INCH,
          height: height / POINTS_PER_INCH,
          ...(node.kind === 'box' && { shape: 'box' }),
        },
      };
    }),
    edges: edges.map((edge, id) => ({
      tail: String(edge.from),
      head: String(edge.to),
      attributes: {
        id,
        label: edges.length > MAX_PLACED_LABELS ? '' : spacerFor(edge),
        ...(nodes[edge.from].kind === 'entry' && { len: 0.8, weight: 8 }),
      },
    })),
  };
}

function sizeOf({ kind, label, lines = [] }: GraphNode): Size {
  if (kind === 'box') return textSize([label, ...lines], BOX_PADDING, BOX_PADDING);
  if (kind === 'entry') return { width: 1, height: 1 };
  if (kind === 'state' || kind === 'accepting') return { width: 42, height: 42 };
  return { width: 24 + label.length * CHARACTER_WIDTH, height: 32 };
}

function labelSizeOf({ label }: GraphEdge): Size {
  return textSize(label, LABEL_PADDING, 0);
}

function textSize(lines: readonly string[], across: number, down: number): Size {
  const longest = Math.max(...lines.map((line) => Array.from(line).length));
  return { width: longest * CHARACTER_WIDTH + 2 * across, height: lines.length * LINE_HEIGHT + 2 * down };
}

function spacerFor(edge: GraphEdge): string | { html: string } {
  if (edge.label.length === 0) return '';
  const { width, height } = labelSizeOf(edge);
  return { html: `<table border="0"><tr><td width="${width}" height="${height}"></td></tr></table>` };
}

/** Graphviz writes an edge as `e,TIP` if it has an arrow, and then the points of a cubic spline. */
function route(edge: GraphEdge, spline: string, labelAt: string | undefined): RoutedEdge {
  const parts = spline.split(' ');
  const tip = parts[0].startsWith('e,') ? parts.shift()?.slice(2) : undefined;
  const [start, ...rest] = parts;
  if (rest.length === 0) return { ...edge, line: '', head: '', labelBox: undefined };
  return {
    ...edge,
    line: `M${start}C${rest.join(' ')}`,
    head: tip === undefined ? '' : arrowHead(toPoint(rest[rest.length - 1]), toPoint(tip)),
    labelBox:
      edge.label.length === 0
        ? undefined
        : { ...toPoint(labelAt ?? parts[Math.floor((parts.length - 1) / 2)]), ...labelSizeOf(edge) },
  };
}

function arrowHead(base: Point, tip: Point): string {
  const [dx, dy] = [(tip.y - base.y) * HEAD_HALF_WIDTH, (base.x - tip.x) * HEAD_HALF_WIDTH];
  return `M${tip.x},${tip.y}L${base.x + dx},${base.y + dy}L${base.x - dx},${base.y - dy}Z`;
}

function toPoint(text: string): Point {
  const [x, y] = text.split(',').map(Number);
  return { x, y };
}
