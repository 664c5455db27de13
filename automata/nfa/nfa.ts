import { addBit, type Bitset, bitsetOf, emptyBitset, hasBit, membersOf } from '../bitset.js';
import type { Alphabet, Letters } from '../words/word.js';

/** For symbols that stand for a set of characters, that set as a regex class: `{ "1": "[1-9]" }`. */
export type Classes = Readonly<Record<string, string>>;

export type Transition = readonly [from: number, letter: number, to: number];

export interface NfaParts {
  readonly alphabet: Alphabet;
  readonly classes?: Classes | undefined;
  readonly maxLength?: number | undefined;
  readonly size: number;
  readonly initial: Iterable<number>;
  readonly accepting: Iterable<number>;
  /** In any order; repeats are dropped. */
  readonly transitions: Iterable<Transition>;
}

/**
 * An immutable automaton without ε-moves, over the states `0 … size - 1`. Sets of states are bitsets.
 * The targets of `state` on `letter` lie in `targets`, ascending, from `offsets[slot]` up to
 * `offsets[slot + 1]`, where `slot` is `state * alphabet.length + letter`.
 */
export class Nfa {
  /** All zero between calls of `step`. */
  #marks: Uint8Array | undefined;
  #initialStates: readonly number[] | undefined;

  constructor(
    readonly alphabet: Alphabet,
    readonly size: number,
    readonly initial: Bitset,
    readonly accepting: Bitset,
    readonly offsets: Int32Array,
    readonly targets: Int32Array,
    readonly classes?: Classes,
    /** Longer words are rejected, whatever the states say: they do not count the length. */
    readonly maxLength?: number,
  ) {}

  static from({ alphabet, classes, maxLength, size, initial, accepting, transitions }: NfaParts): Nfa {
    const [offsets, targets] = packTransitions([...transitions], size, alphabet.length);
    return new Nfa(
      alphabet,
      size,
      bitsetOf(size, initial),
      bitsetOf(size, accepting),
      offsets,
      targets,
      classes,
      maxLength,
    );
  }

  get transitionCount(): number {
    return this.targets.length;
  }

  /** A view, not a copy. */
  successors(state: number, letter: number): Int32Array {
    const slot = state * this.alphabet.length + letter;
    return this.targets.subarray(this.offsets[slot], this.offsets[slot + 1]);
  }

  /** How many transitions leave `states`. */
  degree(states: readonly number[]): number {
    const width = this.alphabet.length;
    return states.reduce(
      (sum, state) => sum + this.offsets[(state + 1) * width] - this.offsets[state * width],
      0,
    );
  }

  /** The states that `letter` leads to from any of `states`. */
  post(states: Bitset, letter: number): Bitset {
    const { offsets, targets } = this;
    const next = emptyBitset(this.size);
    for (const state of membersOf(states)) {
      const slot = state * this.alphabet.length + letter;
      for (let i = offsets[slot]; i < offsets[slot + 1]; i++) addBit(next, targets[i]);
    }
    return next;
  }

  /** The states that `word` leads to from the initial ones. */
  reach(word: Letters): Bitset {
    return word.reduce((states, letter) => this.post(states, letter), this.initial);
  }

  /** Like `post`, for a few states out of many: its cost does not grow with `size`. In no particular order. */
  step(states: readonly number[], letter: number): number[] {
    const { offsets, targets } = this;
    const marks = (this.#marks ??= new Uint8Array(this.size));
    const next: number[] = [];
    for (const state of states) {
      const slot = state * this.alphabet.length + letter;
      for (let i = offsets[slot]; i < offsets[slot + 1]; i++) {
        if (marks[targets[i]] === 0) next.push(targets[i]);
        marks[targets[i]] = 1;
      }
    }
    for (const state of next) marks[state] = 0;
    return next;
  }

  accepts(word: Letters): boolean {
    if (this.maxLength !== undefined && word.length > this.maxLength) return false;
    const { offsets, targets } = this;
    let states = (this.#initialStates ??= membersOf(this.initial));
    let at = 0;
    if (states.length === 1) {
      // As long as there is one path, follow it without building sets.
      let state = states[0];
      for (; at < word.length; at++) {
        const slot = state * this.alphabet.length + word[at];
        if (offsets[slot + 1] - offsets[slot] !== 1) break;
        state = targets[offsets[slot]];
      }
      if (at === word.length) return hasBit(this.accepting, state);
      states = [state];
    }
    for (; at < word.length && states.length > 0; at++) states = this.step(states, word[at]);
    return states.some((state) => hasBit(this.accepting, state));
  }

  /** At most one initial state, and at most one target for each state and letter. */
  isDeterministic(): boolean {
    const { offsets } = this;
    for (let slot = 1; slot < offsets.length; slot++) if (offsets[slot] - offsets[slot - 1] > 1) return false;
    return membersOf(this.initial).length <= 1;
  }

  /** Ordered by source, then letter, then target. */
  *transitions(): Generator<Transition> {
    const width = this.alphabet.length;
    for (let slot = 0; slot < this.size * width; slot++) {
      for (let i = this.offsets[slot]; i < this.offsets[slot + 1]; i++) {
        yield [Math.floor(slot / width), slot % width, this.targets[i]];
      }
    }
  }

  /** For building a changed copy: `Nfa.from({ ...nfa.parts(), initial: [3] })`. */
  parts(): NfaParts {
    const { alphabet, classes, maxLength, size } = this;
    const [initial, accepting] = [membersOf(this.initial), membersOf(this.accepting)];
    return { alphabet, classes, maxLength, size, initial, accepting, transitions: this.transitions() };
  }

  withClasses(classes: Classes | undefined): Nfa {
    const { alphabet, size, initial, accepting, offsets, targets, maxLength } = this;
    return new Nfa(alphabet, size, initial, accepting, offsets, targets, classes, maxLength);
  }

  withMaxLength(maxLength: number | undefined): Nfa {
    if (maxLength === this.maxLength) return this;
    const { alphabet, size, initial, accepting, offsets, targets, classes } = this;
    return new Nfa(alphabet, size, initial, accepting, offsets, targets, classes, maxLength);
  }

  /** Accepts the mirror images of this automaton's words. */
  reverse(): Nfa {
    const width = this.alphabet.length;
    const slots = this.size * width;
    const offsets = new Int32Array(slots + 1);
    const sources = new Int32Array(this.targets.length);
    for (let slot = 0; slot < slots; slot++) {
      for (let i = this.offsets[slot]; i < this.offsets[slot + 1]; i++) {
        offsets[this.targets[i] * width + (slot % width)]++;
      }
    }
    for (let slot = 1; slot <= slots; slot++) offsets[slot] += offsets[slot - 1];
    for (let slot = slots - 1; slot >= 0; slot--) {
      for (let i = this.offsets[slot]; i < this.offsets[slot + 1]; i++) {
        sources[--offsets[this.targets[i] * width + (slot % width)]] = Math.floor(slot / width);
      }
    }
    const { alphabet, size, initial, accepting, classes, maxLength } = this;
    return new Nfa(alphabet, size, accepting, initial, offsets, sources, classes, maxLength);
  }
}

function packTransitions(transitions: Transition[], size: number, width: number): [Int32Array, Int32Array] {
  const slots = size * width;
  const offsets = new Int32Array(slots + 1);
  for (const [from, letter] of transitions) offsets[from * width + letter]++;
  for (let slot = 1; slot <= slots; slot++) offsets[slot] += offsets[slot - 1];
  const targets = new Int32Array(transitions.length);
  for (const [from, letter, to] of transitions) targets[--offsets[from * width + letter]] = to;

  let kept = 0;
  for (let slot = 0; slot < slots; slot++) {
    const [start, end] = [offsets[slot], offsets[slot + 1]];
    if (end - start > 1) targets.subarray(start, end).sort();
    offsets[slot] = kept;
    for (let i = start; i < end; i++) {
      if (i === start || targets[i] !== targets[kept - 1]) targets[kept++] = targets[i];
    }
  }
  offsets[slots] = kept;
  return [offsets, targets.subarray(0, kept)];
}
