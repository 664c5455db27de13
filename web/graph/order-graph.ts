import {
  addAll,
  addBit,
  type Bitset,
  bitsetOf,
  emptyBitset,
  hasBit,
  membersOf,
} from '../../automata/bitset.js';
import { type Graph, type GraphNode, shortened } from './graph.js';

const MAX_LABEL_LENGTH = 24;

export interface Order {
  readonly labels: readonly string[];
  /** Pairs `[below, above]` of positions in `labels`. */
  readonly pairs: readonly (readonly number[])[];
  readonly primes: readonly number[];
}

/** The Hasse diagram: equivalent elements share a node, and no edge follows from two others. */
export function orderGraph(order: Order): Graph {
  const above = closure(order);
  const groups = equivalenceClasses(above);
  const strictlyAbove = groups.map(([low], node) =>
    bitsetOf(
      groups.length,
      groups.flatMap(([high], other) => (other !== node && hasBit(above[low], high) ? [other] : [])),
    ),
  );
  const primes = new Set(order.primes);
  const nodes = groups.map((group): GraphNode => {
    const label = shortened(group.map((member) => order.labels[member]).join(' ≡ '), MAX_LABEL_LENGTH);
    return { label, kind: group.some((member) => primes.has(member)) ? 'prime' : 'composite' };
  });
  const edges = groups.flatMap((_, from) =>
    covers(from, strictlyAbove).map((to) => ({ from, to, label: [] })),
  );
  return { shape: 'order', nodes, edges };
}

/** For each element, all that lie above it or are it. Warshall's algorithm. */
function closure({ labels, pairs }: Order): Bitset[] {
  const above = labels.map((_, element) => bitsetOf(labels.length, [element]));
  for (const [low, high] of pairs) addBit(above[low], high);
  above.forEach((aboveMiddle, middle) => {
    for (const set of above) if (hasBit(set, middle)) addAll(set, aboveMiddle);
  });
  return above;
}

function equivalenceClasses(above: readonly Bitset[]): number[][] {
  return above
    .map((set, element) => membersOf(set).filter((other) => hasBit(above[other], element)))
    .filter(([first], element) => first === element);
}

function covers(node: number, strictlyAbove: readonly Bitset[]): number[] {
  const candidates = membersOf(strictlyAbove[node]);
  const indirect = emptyBitset(strictlyAbove.length);
  for (const candidate of candidates) addAll(indirect, strictlyAbove[candidate]);
  return candidates.filter((candidate) => !hasBit(indirect, candidate));
}
