import type { Notify } from '../options.js';
import { excerpt } from '../common/source-text.js';
import { isTrue } from './attributes.js';
import type { DotEdge, DotGraph, DotNode } from './parse.js';

/** A graph without the nodes and edges that are only there to mark states. */
export interface MarkedGraph {
  readonly states: readonly DotNode[];
  readonly edges: readonly DotEdge[];
  readonly initial: ReadonlySet<DotNode>;
  readonly accepting: ReadonlySet<DotNode>;
}

const START_WORD = /^\s*_*(start|init|initial|begin|entry|in|inicio|início|départ)[\d_]*\s*$/i;
const RINGED_SHAPES = new Set(['doublecircle', 'doubleoctagon', 'tripleoctagon']);
const BARE_SHAPES = new Set(['none', 'plain', 'plaintext', 'point']);

export function separateMarkers(graph: DotGraph, notify: Notify): MarkedGraph {
  const edges = graph.edges
    .filter((edge) => !isInvisible(edge) || START_WORD.test(edge.from.id))
    .flatMap(asDrawn);
  const [leaving, entering] = [edgesBy('from', edges), edgesBy('to', edges)];
  const initial = new Set(graph.nodes.filter((node) => node.id === graph.root || saysInitial(node)));
  const accepting = new Set(graph.nodes.filter(saysAccepting));
  const markers = new Set<DotNode>();

  for (const node of graph.nodes) {
    const [out = [], into = []] = [leaving.get(node), entering.get(node)];
    if (into.length === 0 && isStartMarker(node, out)) {
      for (const { to } of out) initial.add(to);
      markers.add(node);
    } else if (out.length === 0 && isEndMarker(node, into)) {
      for (const { from } of into) accepting.add(from);
      markers.add(node);
    }
  }
  for (const marker of markers) for (const marked of [initial, accepting]) marked.delete(marker);
  if (initial.size > 1 && !isToolWritten(graph)) {
    const names = [...initial].slice(0, 5).map(({ id }) => excerpt(id));
    notify(`${initial.size} states are marked as start states, among them ${names.join(', ')}`);
  }
  return {
    states: graph.nodes.filter((node) => !markers.has(node)),
    edges: edges.filter(({ from, to }) => !markers.has(from) && !markers.has(to)),
    initial,
    accepting,
  };
}

/** For a graph without a marker: the one state that stands out as a start, and how it does. */
export function likelyStart({ states, edges }: MarkedGraph): { node: DotNode; why: string } | undefined {
  const [leaving, entering] = [edgesBy('from', edges), edgesBy('to', edges)];
  const sources = states.filter((node) => !entering.has(node) && leaving.get(node)?.every(isUnlabelled));
  if (sources.length === 1)
    return { node: sources[0], why: 'only unlabelled edges leave it, and none enters' };
  const bold = states.filter((node) => node.style?.includes('bold'));
  return bold.length === 1 ? { node: bold[0], why: 'it alone is bold' } : undefined;
}

/** AALpy and LearnLib call their marker `__start0`. */
export function isToolWritten(graph: DotGraph): boolean {
  return graph.nodes.some(({ id }) => id.startsWith('__start'));
}

export function labelOf(edge: DotEdge): string {
  return edge.label === undefined || edge.label === '' ? (edge.xlabel ?? '') : edge.label;
}

export function isUnlabelled(edge: DotEdge): boolean {
  return !/\S/.test(labelOf(edge));
}

/** What a node shows. */
export function captionOf({ id, label = '\\N', shape }: DotNode): string {
  return shape === 'point' ? '' : (label === '\\N' ? id : label).trim();
}

function isStartMarker(node: DotNode, out: readonly DotEdge[]): boolean {
  if (node.id.startsWith('__start') || isInvisible(node)) return true;
  if (out.length === 0) return false;
  const caption = captionOf(node);
  const bare = BARE_SHAPES.has(node.shape ?? '') || node.id === '';
  const isArrow = (edge: DotEdge): boolean =>
    isUnlabelled(edge) || ((bare || caption === '') && START_WORD.test(labelOf(edge)));
  if (!out.every(isArrow)) return false;
  const named = caption === '' || START_WORD.test(caption);
  // A bare node with a text of its own is a remark about a state.
  return bare ? named || caption === node.id : named && !saysAccepting(node);
}

function isEndMarker(node: DotNode, into: readonly DotEdge[]): boolean {
  const hidden = isInvisible(node) || (BARE_SHAPES.has(node.shape ?? '') && captionOf(node) === '');
  return hidden && into.every(isUnlabelled);
}

function saysInitial(node: DotNode): boolean {
  return (
    isTrue(node.root) ||
    isTrue(node.initial) ||
    /\binitial\b/.test(node.style ?? '') ||
    START_WORD.test(node.xlabel ?? '') ||
    /^(→|->)./.test(captionOf(node))
  );
}

function saysAccepting({ shape = '', style = '', peripheries = '', accepting }: DotNode): boolean {
  const ringed = peripheries === '' ? RINGED_SHAPES.has(shape) : Number(peripheries) >= 2;
  return ringed || isTrue(accepting) || /\baccepting\b/.test(style);
}

function isInvisible({ style = '' }: DotNode | DotEdge): boolean {
  return style.includes('invis');
}

/** The edge in each direction in which it has an arrowhead. */
function asDrawn(edge: DotEdge): DotEdge[] {
  if (edge.dir !== 'back' && edge.dir !== 'both') return [edge];
  const back = { ...edge, from: edge.to, to: edge.from };
  return edge.dir === 'back' ? [back] : [edge, back];
}

function edgesBy(end: 'from' | 'to', edges: readonly DotEdge[]): Map<DotNode, DotEdge[]> {
  const groups = new Map<DotNode, DotEdge[]>();
  for (const edge of edges) {
    const group = groups.get(edge[end]);
    if (group) group.push(edge);
    else groups.set(edge[end], [edge]);
  }
  return groups;
}
