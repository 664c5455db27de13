import { checkLimit } from '../common/limits.js';
import { lineError } from '../common/source-text.js';
import { type Attributes, setAttribute } from './attributes.js';
import { Tokens } from './tokens.js';

export interface DotNode extends Attributes {
  readonly id: string;
}

export interface DotEdge extends Attributes {
  readonly from: DotNode;
  readonly to: DotNode;
  readonly line: number;
}

export interface DotGraph {
  readonly strict: boolean;
  readonly root: string | undefined;
  readonly nodes: readonly DotNode[];
  readonly edges: readonly DotEdge[];
}

/** A graph or subgraph. Defaults apply to what is first mentioned after them, within their braces. */
interface Scope {
  readonly parent: Scope | undefined;
  readonly depth: number;
  readonly defaults: Record<'graph' | 'node' | 'edge', Attributes>;
  readonly members: Set<DotNode>;
  readonly subgraphs: Map<string, Scope>;
}

export function parseDot(text: string): DotGraph {
  return new Parser(new Tokens(text)).graph();
}

function scopeWithin(parent?: Scope): Scope {
  const depth = (parent?.depth ?? 0) + 1;
  checkLimit('levels of nesting', depth);
  return {
    parent,
    depth,
    defaults: { graph: {}, node: {}, edge: {} },
    members: new Set(),
    subgraphs: new Map(),
  };
}

function defaultsIn(scope: Scope, kind: 'node' | 'edge'): Attributes {
  return scope.parent ? { ...defaultsIn(scope.parent, kind), ...scope.defaults[kind] } : scope.defaults[kind];
}

class Parser {
  readonly #nodes = new Map<string, DotNode>();
  readonly #edges: DotEdge[] = [];
  /** Only counted, so that too many are refused before the rest is parsed. */
  readonly #labels = new Set<string>();

  constructor(private readonly tokens: Tokens) {}

  graph(): DotGraph {
    const { tokens } = this;
    const strict = tokens.take('strict');
    if (tokens.sees('graph')) {
      throw lineError(tokens.current.line, 'this is an undirected graph, but an automaton is a "digraph"');
    }
    tokens.expect('digraph');
    if (!tokens.sees('{')) tokens.takeId('a name or "{"');
    const scope = scopeWithin();
    this.#body(scope);
    tokens.take(';');
    if (tokens.sees('digraph') || tokens.sees('strict')) {
      throw lineError(tokens.current.line, 'a second graph begins here; keep one automaton in a file');
    }
    if (tokens.current.kind !== 'end') tokens.fail('nothing after the closing "}"');
    return { strict, root: scope.defaults.graph.root, nodes: [...this.#nodes.values()], edges: this.#edges };
  }

  #body(scope: Scope): void {
    this.tokens.expect('{');
    while (!this.tokens.take('}')) if (!this.tokens.take(';')) this.#statement(scope);
  }

  #statement(scope: Scope): void {
    const { tokens } = this;
    const kind = (['graph', 'node', 'edge'] as const).find((keyword) => tokens.take(keyword));
    if (kind !== undefined) {
      if (!tokens.sees('[')) tokens.fail(`"[" after the keyword ${kind}`);
      Object.assign(scope.defaults[kind], this.#attributes());
    } else if (this.#seesSubgraph()) {
      this.#edgesFrom(this.#subgraph(scope), scope);
    } else {
      const id = tokens.takeId('a statement or "}"').text;
      if (tokens.take('=')) setAttribute(scope.defaults.graph, id, tokens.takeId('a value'));
      else this.#nodesOrEdges(this.#nodeList(id, scope), scope);
    }
    if (tokens.sees('--')) tokens.fail('"->", as the edges of a digraph have a direction');
  }

  #nodesOrEdges(nodes: ReadonlySet<DotNode>, scope: Scope): void {
    if (this.tokens.sees('->')) this.#edgesFrom(nodes, scope);
    else {
      const attributes = this.#attributes();
      for (const node of nodes) Object.assign(node, attributes);
    }
  }

  #edgesFrom(first: ReadonlySet<DotNode>, scope: Scope): void {
    const { tokens } = this;
    const { line } = tokens.current;
    const ends = [first];
    while (tokens.take('->')) {
      ends.push(
        this.#seesSubgraph() ? this.#subgraph(scope) : this.#nodeList(tokens.takeId('a node').text, scope),
      );
    }
    const attributes = { ...defaultsIn(scope, 'edge'), ...this.#attributes() };
    if (attributes.label?.trim()) checkLimit('symbols', this.#labels.add(attributes.label).size);
    for (let i = 1; i < ends.length; i++) {
      if (ends[i].size === 0) continue;
      checkLimit('transitions', this.#edges.length + ends[i - 1].size * ends[i].size);
      for (const from of ends[i - 1])
        for (const to of ends[i]) this.#edges.push({ from, to, line, ...attributes });
    }
  }

  #seesSubgraph(): boolean {
    return this.tokens.sees('{') || this.tokens.sees('subgraph');
  }

  #subgraph(parent: Scope): ReadonlySet<DotNode> {
    const { tokens } = this;
    const name = tokens.take('subgraph') && !tokens.sees('{') ? tokens.takeId('a name').text : undefined;
    const scope = (name === undefined ? undefined : parent.subgraphs.get(name)) ?? scopeWithin(parent);
    if (name !== undefined) parent.subgraphs.set(name, scope);
    this.#body(scope);
    return scope.members;
  }

  #nodeList(firstId: string, scope: Scope): Set<DotNode> {
    const nodes = new Set<DotNode>();
    for (let id = firstId; ; id = this.tokens.takeId('a node').text) {
      nodes.add(this.#node(id, scope));
      while (this.tokens.take(':')) this.tokens.takeId('a port');
      if (!this.tokens.take(',')) return nodes;
    }
  }

  #node(id: string, scope: Scope): DotNode {
    let node = this.#nodes.get(id);
    if (node === undefined) {
      this.#nodes.set(id, (node = { id, ...defaultsIn(scope, 'node') }));
      checkLimit('states', this.#nodes.size);
    }
    for (let within = scope; within.parent; within = within.parent) within.members.add(node);
    return node;
  }

  #attributes(): Attributes {
    const { tokens } = this;
    const attributes: Attributes = {};
    while (tokens.take('[')) {
      while (!tokens.take(']')) {
        if (tokens.take(',') || tokens.take(';')) continue;
        const name = tokens.takeId('an attribute or "]"').text;
        if (!tokens.take('='))
          tokens.fail(`"=" after the attribute ${name.slice(0, 40)} (is a value unquoted?)`);
        setAttribute(attributes, name, tokens.takeId('a value'));
      }
    }
    return attributes;
  }
}
