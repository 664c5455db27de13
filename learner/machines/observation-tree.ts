import type { Machine, OutputKind } from '../../automata/machines/machine.js';
import type { Letters } from '../../automata/words/word.js';
import type { Asking, MachineLearnerSetup } from '../protocol.js';
import { ABSENT, EMPTY, type WordId, type WordTrie } from '../word-trie.js';

export type AskingOutputs<Result = void> = Asking<Result, Machine, string>;

/** In place of an output's number. */
export const UNKNOWN = -1;

const [OUTPUT, CHANGED, FIRST_CHILD, NEXT_SIBLING, FIELDS] = [0, 1, 2, 3, 4];

/**
 * All that is known of a system: the answered words and their prefixes, with outputs as small numbers.
 * Children are listed by letter, so nothing here depends on the order in which the words got their ids.
 */
export class ObservationTree {
  readonly words: WordTrie;
  /** Rises with each batch of observations. */
  clock = 0;
  readonly #numbers = new Map<string, number>();
  readonly #texts: string[] = [];
  #nodes = new Int32Array(0);

  constructor(
    readonly kind: OutputKind,
    private readonly setup: MachineLearnerSetup,
  ) {
    this.words = setup.words;
    this.catchUp();
  }

  output(word: WordId): number {
    return word === ABSENT ? UNKNOWN : this.#field(word, OUTPUT);
  }

  text(output: number): string {
    return this.#texts[output];
  }

  firstChild(word: WordId): WordId {
    return this.#field(word, FIRST_CHILD);
  }

  nextSibling(word: WordId): WordId {
    return this.#field(word, NEXT_SIBLING);
  }

  /** Takes in what others have asked, such as tests. */
  catchUp(): void {
    this.#beginChange();
    for (let word = this.words.size - 1; word >= (this.kind === 'mealy' ? 1 : 0); word--) {
      if (this.output(word) === UNKNOWN) this.#record(word, this.setup.observed(word));
    }
  }

  /** Makes the words known, with one batch for those that are not. */
  *ask(words: readonly WordId[]): AskingOutputs {
    const batch = [...new Set(words)].filter((word) => this.output(word) === UNKNOWN);
    if (batch.length === 0) return;
    const outputs = (yield { kind: 'membership', words: batch }) as readonly string[];
    this.#beginChange();
    batch.forEach((word, index) => {
      this.#record(word, outputs[index]);
      if (this.kind === 'moore') return;
      for (
        let at = this.words.parent(word);
        at !== EMPTY && this.output(at) === UNKNOWN;
        at = this.words.parent(at)
      ) {
        this.#record(at, this.setup.observed(at));
      }
    });
  }

  /**
   * A shortest suffix after which the two words are known to give different outputs. They are then *apart*, and
   * lead to different states. A caller who found none when the clock showed `since` skips what has not changed.
   */
  witness(left: WordId, right: WordId, since = 0): Letters | undefined {
    if (this.kind === 'moore' && this.#differ(left, right)) return [];
    const { words } = this;
    const pairs = [left, right];
    for (let at = 0; at < pairs.length; at += 2) {
      if (Math.max(this.#field(pairs[at], CHANGED), this.#field(pairs[at + 1], CHANGED)) <= since) continue;
      let one = this.firstChild(pairs[at]);
      let other = this.firstChild(pairs[at + 1]);
      while (one !== ABSENT && other !== ABSENT) {
        const order = words.lastLetter(one) - words.lastLetter(other);
        if (order === 0) {
          if (this.#differ(one, other)) return words.letters(one).slice(words.length(left));
          pairs.push(one, other);
        }
        if (order <= 0) one = this.nextSibling(one);
        if (order >= 0) other = this.nextSibling(other);
      }
    }
    return undefined;
  }

  /** The shortest known word that the machine gets wrong, and of those the alphabetically least. */
  conflict(machine: Machine): Letters | undefined {
    const { words } = this;
    const expected = Int32Array.from(machine.outputs, (text) => this.#numbers.get(text) ?? UNKNOWN);
    const [isMealy, width] = [this.kind === 'mealy', machine.alphabet.length];
    // A word's id is above its parent's, so one sweep in the order of memory runs the machine on them all.
    const states = new Int32Array(words.size);
    let best: Letters | undefined;
    for (let word = 1; word < states.length; word++) {
      const slot = states[words.parent(word)] * width + words.lastLetter(word);
      states[word] = machine.targets[slot];
      const output = this.output(word);
      if (output === UNKNOWN || output === expected[isMealy ? slot : states[word]]) continue;
      if (best && words.length(word) > best.length) continue;
      const letters = words.letters(word);
      if (!best || letters.length < best.length || isAlphabeticallyBefore(letters, best)) best = letters;
    }
    return best;
  }

  #differ(left: WordId, right: WordId): boolean {
    const one = this.output(left);
    const other = this.output(right);
    return one !== other && one !== UNKNOWN && other !== UNKNOWN;
  }

  #field(word: WordId, field: number): number {
    const index = word * FIELDS + field;
    return index < this.#nodes.length ? this.#nodes[index] : ABSENT;
  }

  #record(word: WordId, text: string | undefined): void {
    if (text === undefined) return;
    let output = this.#numbers.get(text);
    if (output === undefined) this.#numbers.set(text, (output = this.#texts.push(text) - 1));
    const nodes = this.#nodes;
    nodes[word * FIELDS + OUTPUT] = output;
    for (const now = this.clock; nodes[word * FIELDS + CHANGED] < now; word = this.words.parent(word)) {
      if (word !== EMPTY && nodes[word * FIELDS + CHANGED] === ABSENT) this.#link(word);
      nodes[word * FIELDS + CHANGED] = now;
    }
  }

  #link(word: WordId): void {
    const [nodes, letter] = [this.#nodes, this.words.lastLetter(word)];
    let link = this.words.parent(word) * FIELDS + FIRST_CHILD;
    while (nodes[link] !== ABSENT && this.words.lastLetter(nodes[link]) < letter) {
      link = nodes[link] * FIELDS + NEXT_SIBLING;
    }
    nodes[word * FIELDS + NEXT_SIBLING] = nodes[link];
    nodes[link] = word;
  }

  #beginChange(): void {
    this.clock++;
    if (this.words.size * FIELDS <= this.#nodes.length) return;
    const larger = new Int32Array(2 * this.words.size * FIELDS).fill(ABSENT);
    larger.set(this.#nodes);
    this.#nodes = larger;
  }
}

function isAlphabeticallyBefore(left: Letters, right: Letters): boolean {
  const at = left.findIndex((letter, index) => letter !== right[index]);
  return left[at] < right[at];
}
