export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface GraphNode {
  readonly label: string;
  /** In a `box`, beneath the label. */
  readonly lines?: readonly string[];
  /** `entry` is the unseen tail of an arrow to an initial state. A `box` is a state that holds text. */
  readonly kind: 'state' | 'accepting' | 'box' | 'entry' | 'prime' | 'composite';
}

export interface GraphEdge {
  readonly from: number;
  readonly to: number;
  /** Its lines of text. */
  readonly label: readonly string[];
}

export interface Graph {
  /** An automaton flows to the right along arrows; an order rises along plain lines. */
  readonly shape: 'automaton' | 'order';
  readonly nodes: readonly GraphNode[];
  readonly edges: readonly GraphEdge[];
}

export interface Box extends Point {
  readonly width: number;
  readonly height: number;
}

/** Its point is its centre. */
export type PlacedNode = GraphNode & Box;

export interface RoutedEdge extends GraphEdge {
  /** SVG path data. */
  readonly line: string;
  readonly head: string;
  readonly labelBox: Box | undefined;
}

export interface Layout {
  readonly width: number;
  readonly height: number;
  readonly nodes: readonly PlacedNode[];
  readonly edges: readonly RoutedEdge[];
}

/** The parts of an automaton that a word passes through. */
export interface Highlight {
  readonly current: ReadonlySet<number>;
  readonly visited: ReadonlySet<number>;
  /** By `edgeKey`. */
  readonly edges: ReadonlySet<string>;
}

export function edgeKey(from: number, to: number): string {
  return `${from}>${to}`;
}

/** Of a label's lines. */
export const LINE_HEIGHT = 18;
/** Around the text of a box. */
export const BOX_PADDING = 9;

/** Past this, no drawing could be read. */
export const MAX_NODES = 1500;
export const MAX_EDGES = 6000;

export function shortened(label: string, maxLength: number): string {
  const characters = Array.from(label);
  return characters.length > maxLength ? `${characters.slice(0, maxLength - 1).join('')}…` : label;
}
