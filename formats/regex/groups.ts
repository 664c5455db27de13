import { type AST, visitRegExpAST } from '@eslint-community/regexpp';
import type { Budget } from '../../automata/budget.js';
import { type CaptureNode, type Group, successorsOf } from './pattern-graph.js';
import type { ParsedRegex } from './parse.js';

/** The groups of a regex that back-references repeat. Other groups only bracket. */
export class RepeatedGroups {
  readonly #groups = new Map<AST.CapturingGroup, Group>();
  readonly #within = new Map<AST.Node, Group[]>();

  constructor({ tree, place }: ParsedRegex) {
    visitRegExpAST(tree, {
      onCapturingGroupEnter: (node) => {
        const reference = node.references.at(0);
        if (reference === undefined) return;
        const describe = (): string => `the back-reference ${reference.raw} at ${place(reference.start)}`;
        const group = { number: this.#groups.size, finite: extentOf(node) < Infinity, describe };
        this.#groups.set(node, group);
        for (const outer of selfAndAncestors(node)) {
          const inside = this.#within.get(outer) ?? [];
          inside.push(group);
          this.#within.set(outer, inside);
        }
      },
    });
  }

  get any(): boolean {
    return this.#groups.size > 0;
  }

  get(node: AST.CapturingGroup): Group | undefined {
    return this.#groups.get(node);
  }

  repeatedBy({ resolved }: AST.Backreference): Group[] {
    return [resolved].flat().flatMap((node) => this.#groups.get(node) ?? []);
  }

  within(node: AST.Node): readonly Group[] {
    return this.#within.get(node) ?? [];
  }
}

function* selfAndAncestors(node: AST.Node | null): Generator<AST.Node> {
  for (; node !== null; node = node.parent) yield node;
}

/** 0 if the part matches only the empty string, `Infinity` if strings of any length, and otherwise 1. */
function extentOf(node: AST.Element): number {
  if (node.type === 'Assertion') return 0;
  if (node.type === 'Quantifier') {
    const once = node.max === 0 ? 0 : extentOf(node.element);
    return once > 0 && node.max === Infinity ? Infinity : once;
  }
  if (node.type !== 'Group' && node.type !== 'CapturingGroup') return 1;
  const elements = node.alternatives.flatMap((alternative) => alternative.elements);
  return elements.reduce((longest, element) => Math.max(longest, extentOf(element)), 0);
}

/** Tells whether what a group holds on reaching a node may still be repeated. */
export function liveGroups(
  nodes: readonly CaptureNode[],
  budget: Budget,
): (group: Group, node: CaptureNode) => boolean {
  const predecessors = new Map(nodes.map((node): [CaptureNode, CaptureNode[]] => [node, []]));
  const live = new Map<Group, Set<CaptureNode>>();
  for (const node of nodes) {
    for (const successor of successorsOf(node)) predecessors.get(successor)?.push(node);
    if (node.kind === 'reference') live.set(node.group, (live.get(node.group) ?? new Set()).add(node));
  }
  for (const [group, places] of live) {
    for (const node of places) {
      for (const before of predecessors.get(node) ?? []) {
        budget.spend(1);
        if (!overwrites(before, group)) places.add(before);
      }
    }
  }
  return (group, node) => live.get(group)?.has(node) ?? false;
}

function overwrites(node: CaptureNode, group: Group): boolean {
  return node.kind === 'reset' ? node.groups.includes(group) : node.kind === 'close' && node.group === group;
}
