import type { Budget } from '../../automata/budget.js';
import { type CharSet, intersect, union } from '../../automata/words/char-set.js';
import { type CaptureNode, type ForkNode, type Node, nodesFrom, successorsOf } from './pattern-graph.js';
import { firstThread, succeeds, type Thread, Threads } from './threads.js';

const PLAIN_KINDS: readonly string[] = ['read', 'fork', 'look', 'end'] satisfies Node['kind'][];
const END: Node = { kind: 'end' };

/**
 * An equivalent graph without back-references, on the characters of `universe`. A group with finitely many
 * strings needs only finite memory, so each node is copied once for each thing it may have to remember.
 */
export function removeCaptures(start: CaptureNode, universe: CharSet, budget: Budget): Node {
  const nodes = nodesFrom(start);
  if (nodes.every(({ kind }) => PLAIN_KINDS.includes(kind))) return start as Node;

  const threads = new Threads(nodes, matchable(start, universe), budget);
  const copies = new Map<string, { thread: Thread; copy: ForkNode<Node> }>();
  const copyOf = (thread: Thread): Node => {
    const key = threads.keyOf(thread);
    const entry = copies.get(key) ?? { thread, copy: { kind: 'fork', options: [] } };
    copies.set(key, entry);
    return entry.copy;
  };
  const first = copyOf(firstThread(start));
  for (const { thread, copy } of copies.values()) {
    if (succeeds(thread)) copy.options.push(END);
    for (const { looks = [], read, to } of threads.moves(thread)) {
      let next = copyOf(to);
      if (read) next = { kind: 'read', ...read, next };
      for (const { body, negated } of looks) next = { kind: 'look', body: copyOf(body), negated, next };
      copy.options.push(next);
    }
  }
  return first;
}

/**
 * The characters that an accepted word may hold: those read outside look-arounds, unless a back-reference stands
 * there too. No others need remembering, so the group in `(?!.*(.)\1)[a-z]+` tells only 26 apart.
 */
function matchable(start: CaptureNode, universe: CharSet): CharSet {
  const path = new Set([start]);
  for (const node of path)
    for (const next of node.kind === 'look' ? [node.next] : successorsOf<CaptureNode>(node)) path.add(next);

  const nodes = [...path];
  if (nodes.some(({ kind }) => kind === 'reference')) return universe;
  const sets = new Set(nodes.flatMap((node) => (node.kind === 'read' ? [node.set] : [])));
  return intersect(universe, union([...sets]));
}
