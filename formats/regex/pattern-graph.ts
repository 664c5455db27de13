import type { CharSet } from '../../automata/words/char-set.js';

/** Reads one character of a set: the one after the current place or, in a look-behind, the one before it. */
export interface ReadNode<Next> {
  readonly kind: 'read';
  readonly set: CharSet;
  readonly backward: boolean;
  readonly next: Next;
}

/** Goes on by any of its options. A backtracking engine would try them in this order. */
export interface ForkNode<Next> {
  readonly kind: 'fork';
  readonly options: Next[];
}

/** Goes on if `body` can reach an end from the current place or, when negated, if it cannot. */
interface LookNode<Next> {
  readonly kind: 'look';
  readonly body: Next;
  readonly negated: boolean;
  readonly next: Next;
}

export interface EndNode {
  readonly kind: 'end';
}

/** A regex without back-references, as a graph in which a match is a path to an end. */
export type Node = ReadNode<Node> | ForkNode<Node> | LookNode<Node> | EndNode;

/** A group that some back-reference repeats. */
export interface Group {
  readonly number: number;
  /** Whether it matches finitely many strings. */
  readonly finite: boolean;
  /** For messages: a back-reference to it, and where that stands. */
  readonly describe: () => string;
}

/** A regex as a graph, with the further nodes that back-references need. */
export type CaptureNode =
  | ReadNode<CaptureNode>
  | ForkNode<CaptureNode>
  | (LookNode<CaptureNode> & { readonly groups: readonly Group[] })
  | EndNode
  | { readonly kind: 'open'; readonly group: Group; readonly after: CaptureNode; readonly next: CaptureNode }
  | { readonly kind: 'close'; readonly group: Group; readonly next: CaptureNode }
  | { readonly kind: 'reset'; readonly groups: readonly Group[]; readonly next: CaptureNode }
  /** Around an optional round of a repeat, which JavaScript does not allow to be empty. */
  | { readonly kind: 'enter' | 'leave'; readonly next: CaptureNode }
  | ReferenceNode;

export interface ReferenceNode {
  readonly kind: 'reference';
  readonly group: Group;
  readonly backward: boolean;
  /** The characters that count as a repetition of the given ones. */
  readonly fold: (set: CharSet) => CharSet;
  readonly next: CaptureNode;
}

interface Linked<Self> {
  readonly kind: string;
  readonly next?: Self;
  readonly body?: Self;
  readonly options?: readonly Self[];
}

export function successorsOf<T extends Linked<T>>({ options, body, next }: T): readonly T[] {
  return options ?? [body, next].filter((node) => node !== undefined);
}

/** Every node that `start` leads to, with those inside look-arounds. */
export function nodesFrom<T extends Linked<T>>(start: T): T[] {
  const nodes = new Set([start]);
  for (const node of nodes) for (const successor of successorsOf(node)) nodes.add(successor);
  return [...nodes];
}
