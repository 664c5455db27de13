import type { Algebra } from './algebra.js';
import { MAX_NESTING } from './limits.js';
import type { Term } from './terms.js';

/** An automaton whose edges are regexes. It starts at one further state, and ends at another. */
export class TermGraph {
  readonly start: number;
  readonly end: number;
  readonly #out: Map<number, Term>[];
  readonly #in: Map<number, Term>[];

  constructor(
    readonly size: number,
    readonly algebra: Algebra,
    /** An edge that is longer than this makes the attempt hopeless. */
    readonly maxLength: number,
  ) {
    [this.start, this.end] = [size, size + 1];
    [this.#out, this.#in] = [0, 1].map(() => Array.from({ length: size + 2 }, () => new Map<number, Term>()));
  }

  add(from: number, to: number, term: Term): Term {
    const earlier = this.#out[from].get(to);
    const both = earlier ? this.algebra.choice([earlier, term]) : term;
    this.#out[from].set(to, both);
    this.#in[to].set(from, both);
    return both;
  }

  /**
   * Where a state has all the edges that another has on one side, it takes them by way of that other state.
   * This brings back optional parts: `a(bc|c)`, as an automaton spells it, was `ab?c`.
   */
  shareEdges(side: 'in' | 'out'): void {
    const [near, far] = side === 'out' ? [this.#out, this.#in] : [this.#in, this.#out];
    for (const [state, edges] of near.entries()) {
      const candidates = [...edges.keys()].flatMap((neighbour) => [...far[neighbour].keys()]);
      this.algebra.budget.spend(candidates.length >>> 2);
      let lender: number | undefined;
      for (const other of new Set(candidates)) {
        if (other === state || other >= this.size || near[other].size < 2) continue;
        if (lender !== undefined && near[other].size <= near[lender].size) continue;
        if ([...near[other]].every(([neighbour, term]) => edges.get(neighbour) === term)) lender = other;
      }
      if (lender === undefined) continue;
      for (const neighbour of near[lender].keys()) {
        edges.delete(neighbour);
        far[neighbour].delete(state);
      }
      if (side === 'out') this.add(state, lender, this.algebra.empty);
      else this.add(lender, state, this.algebra.empty);
    }
  }

  /**
   * Removes the states one by one, always the one that adds the least text, after `bias` has had its say.
   * Gives the edge that is left, or nothing if an edge grew too long or too deep.
   */
  eliminate(bias: () => number): Term | undefined {
    const biases = Array.from({ length: this.size }, bias);
    const costs = Float64Array.from(biases, (factor, state) => factor * this.#cost(state));
    for (let left = this.size; left > 0; left--) {
      let state = 0;
      for (let other = 1; other < costs.length; other++) if (costs[other] < costs[state]) state = other;
      const neighbours = new Set([...this.#in[state].keys(), ...this.#out[state].keys()]);
      if (this.#cost(state) > 2 * this.maxLength || !this.#remove(state)) return undefined;
      for (const other of neighbours) if (other < this.size) costs[other] = biases[other] * this.#cost(other);
      costs[state] = Infinity;
    }
    return this.#out[this.start].get(this.end);
  }

  /** How much text its removal adds. Among equals the shortest goes first, which keeps long chains balanced. */
  #cost(state: number): number {
    const loop = this.#out[state].get(state);
    const [[ins, inLength], [outs, outLength]] = [this.#in[state], this.#out[state]].map((edges) => {
      let length = 0;
      for (const [other, { source }] of edges) if (other !== state) length += source.length;
      return [edges.size - (loop ? 1 : 0), length];
    });
    const added =
      inLength * (outs - 1) + outLength * (ins - 1) + (loop?.source.length ?? 0) * (ins * outs - 1);
    return added + (inLength + outLength) / 1000;
  }

  #remove(state: number): boolean {
    const { algebra } = this;
    const [ins, outs] = [this.#in[state], this.#out[state]];
    const loop = algebra.star(outs.get(state) ?? algebra.empty);
    ins.delete(state);
    outs.delete(state);
    for (const from of ins.keys()) this.#out[from].delete(state);
    for (const to of outs.keys()) this.#in[to].delete(state);
    for (const [from, before] of ins) {
      for (const [to, after] of outs) {
        const { source, depth } = this.add(from, to, algebra.sequence([before, loop, after]));
        if (source.length > this.maxLength || depth > MAX_NESTING) return false;
      }
    }
    return true;
  }
}
