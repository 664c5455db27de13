import { Machine } from '../../automata/machines/machine.js';
import type { Letters } from '../../automata/words/word.js';
import { checkStateLimit } from '../dialogue.js';
import type { MachineLearnerSetup } from '../protocol.js';
import { EMPTY, type WordId } from '../word-trie.js';
import { type ObservationTree, UNKNOWN } from './observation-tree.js';
import { EdgeOdds } from './edge-odds.js';

/** A state that an edge may lead to. */
export interface Candidate {
  readonly state: number;
  /** The tree's clock when the edge was last found not to be apart from it, or `APART`. */
  checked: number;
  /** How likely it is, against the edge's other candidates. */
  weight: number;
}

/** A state's word and one more letter. */
export interface Edge {
  readonly source: number;
  readonly letter: number;
  readonly word: WordId;
  /** Those of the first `seen` states that have not been found apart from the word. */
  candidates: Candidate[];
  seen: number;
  /** How many states have been weighed against the favourite. */
  weighed: number;
  /** The candidates worth telling apart, likeliest first. With just one, the edge is settled. */
  contenders: Candidate[];
}

const APART = -1;

/**
 * A candidate this much less likely than the favourite is not worth a question, and is left to the oracle. A word
 * put to a Moore machine may rule out only one, while a run of a Mealy machine rules out many on its way.
 */
const DOUBT = { mealy: 0.002, moore: 0.02 };

/** The states found so far, as words that are pairwise apart, and where each of their edges may lead. */
export class Frontier {
  readonly states: WordId[] = [];
  /** By slot, as in a `Machine`. */
  readonly edges: Edge[] = [];
  readonly #odds = new EdgeOdds();
  readonly #separators = new Map<number, Letters>();

  constructor(
    readonly tree: ObservationTree,
    private readonly setup: MachineLearnerSetup,
  ) {
    this.#addState(EMPTY);
  }

  /** Brings the edge's contenders up to date, and makes it a state if it has none. Says whether it is settled. */
  settle(edge: Edge): boolean {
    const { tree, states } = this;
    const output = tree.output(edge.word);
    if (output === UNKNOWN) return false;
    if (edge.contenders.length === 1) {
      if (this.#staysSettled(edge, output)) return true;
      this.#odds.count(edge, output, edge.contenders[0].state, -1);
    }
    while (edge.seen < states.length) edge.candidates.push({ state: edge.seen++, checked: 0, weight: 0 });
    edge.contenders = this.#contenders(edge, output);
    edge.weighed = states.length;
    if (edge.contenders.length === 0) {
      this.#addState(edge.word);
      return this.settle(edge);
    }
    if (edge.contenders.length > 1) return false;
    this.#odds.count(edge, output, edge.contenders[0].state, 1);
    return true;
  }

  /** Has each edge weigh again the candidates that it passed over, since the odds have changed. */
  reconsider(): void {
    for (const edge of this.edges)
      if (edge.candidates.length > 1 || edge.seen < edge.weighed) edge.weighed = 0;
  }

  /** A suffix that rules out one of two states for any word that it is asked after. */
  separator(one: number, other: number): Letters {
    const pair = Math.min(one, other) * this.setup.maxStates + Math.max(one, other);
    let suffix = this.#separators.get(pair);
    if (!suffix)
      this.#separators.set(pair, (suffix = this.tree.witness(this.states[one], this.states[other]) ?? []));
    return suffix;
  }

  /** Every edge must be settled. */
  hypothesis(): Machine {
    const { tree, states, edges } = this;
    const labelled = tree.kind === 'mealy' ? edges.map(({ word }) => word) : states;
    return new Machine({
      kind: tree.kind,
      alphabet: this.setup.alphabet,
      targets: edges.map(({ contenders }) => contenders[0].state),
      outputs: labelled.map((word) => tree.text(tree.output(word))),
    });
  }

  /** Whether the favourite still stands, and no state found since is a rival to it. */
  #staysSettled(edge: Edge, output: number): boolean {
    const [favourite] = edge.contenders;
    if (edge.weighed === 0 || !this.#stands(edge, favourite)) return false;
    if (edge.weighed === this.states.length) return true;
    const weigh = this.#odds.weigher(edge, output, this.states.length);
    for (; edge.weighed < this.states.length; edge.weighed++) {
      if (weigh(edge.weighed) >= this.#doubt * favourite.weight) return false;
    }
    return true;
  }

  #contenders(edge: Edge, output: number): Candidate[] {
    // One word of a Moore machine is only sure to tell two states apart, so more are not looked for.
    const most = this.tree.kind === 'moore' ? 2 : Infinity;
    const weigh = this.#odds.weigher(edge, output, this.states.length);
    edge.candidates = edge.candidates.filter(({ checked }) => checked !== APART);
    for (const candidate of edge.candidates) candidate.weight = weigh(candidate.state);
    const favourite = edge.contenders.at(0);
    let floor = favourite && this.#stands(edge, favourite) ? this.#doubt * favourite.weight : 0;
    const contenders: Candidate[] = [];
    const plausible = edge.candidates.filter(({ weight }) => weight >= floor);
    for (const candidate of plausible.sort((left, right) => right.weight - left.weight)) {
      if (contenders.length === most || candidate.weight < floor) break;
      if (!this.#stands(edge, candidate)) continue;
      contenders.push(candidate);
      floor = this.#doubt * contenders[0].weight;
    }
    return contenders;
  }

  #stands({ word }: Edge, candidate: Candidate): boolean {
    const { tree, states } = this;
    const { state, checked } = candidate;
    if (checked !== APART && checked < tree.clock && states[state] !== word) {
      candidate.checked = tree.witness(word, states[state], checked) ? APART : tree.clock;
    }
    return candidate.checked !== APART;
  }

  get #doubt(): number {
    return DOUBT[this.tree.kind];
  }

  #addState(word: WordId): void {
    const { tree, states, edges, setup } = this;
    const source = states.push(word) - 1;
    checkStateLimit(states.length, setup);
    for (const letter of setup.alphabet.keys()) {
      edges.push({
        source,
        letter,
        word: tree.words.child(word, letter),
        candidates: [],
        seen: 0,
        weighed: 0,
        contenders: [],
      });
    }
  }
}
