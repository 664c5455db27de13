import { Budget } from '../../automata/budget.js';
import type { Nfa } from '../../automata/nfa.js';
import { type Subset, Subsets } from '../../automata/subsets.js';
import type { Dialogue } from '../dialogue.js';
import { EMPTY, type WordId } from '../word-trie.js';

/** Tries hypotheses on every answered word, in one pass over the tree of their prefixes. */
export class KnownErrors {
  // For each node of that tree, parents first.
  readonly #words: WordId[] = [EMPTY];
  readonly #parents = [0];
  readonly #letters = [0];
  readonly #answers: (boolean | undefined)[] = [undefined];
  readonly #nodeOf = new Map([[EMPTY, 0]]);
  #entered = 0;

  constructor(private readonly dialogue: Dialogue) {}

  /** The answered words that the hypothesis gets wrong. */
  of(hypothesis: Nfa): WordId[] {
    const { answered } = this.dialogue;
    for (; this.#entered < answered.length; this.#entered++) {
      this.#answers[this.#node(answered[this.#entered])] = this.dialogue.known(answered[this.#entered]);
    }
    const [parents, letters, answers] = [this.#parents, this.#letters, this.#answers];
    const subsets = new Subsets(hypothesis, new Budget('trying a hypothesis', Infinity));
    const reached = new Int32Array(parents.length);
    const errors: WordId[] = [];
    for (let node = 0; node < parents.length; node++) {
      const subset: Subset = node === 0 ? subsets.start : subsets.next(reached[parents[node]], letters[node]);
      reached[node] = subset;
      if (answers[node] !== undefined && answers[node] !== subsets.accepted(subset))
        errors.push(this.#words[node]);
    }
    return errors;
  }

  #node(word: WordId): number {
    const { words } = this.dialogue.setup;
    const missing: WordId[] = [];
    let node: number | undefined;
    for (let at = word; (node = this.#nodeOf.get(at)) === undefined; at = words.parent(at)) missing.push(at);
    for (const prefix of missing.reverse()) {
      this.#parents.push(node);
      this.#letters.push(words.lastLetter(prefix));
      this.#answers.push(undefined);
      this.#nodeOf.set(prefix, (node = this.#words.push(prefix) - 1));
    }
    return node;
  }
}
