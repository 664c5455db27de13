import type { Classes, Transition } from '../nfa/nfa.js';
import type { Alphabet, Letters } from '../words/word.js';

/** A Mealy machine gives an output for each step, and a Moore machine one for the whole word. */
export type OutputKind = 'mealy' | 'moore';

export interface MachineParts {
  readonly kind: OutputKind;
  readonly alphabet: Alphabet;
  readonly classes?: Classes | undefined;
  /** The state that each slot leads to, where a slot is `state * alphabet.length + letter`. */
  readonly targets: ArrayLike<number>;
  /** One for each slot of a Mealy machine, or for each state of a Moore machine. */
  readonly outputs: readonly string[];
}

/** An immutable, deterministic and complete automaton with outputs. It starts in state 0. */
export class Machine {
  readonly kind: OutputKind;
  readonly alphabet: Alphabet;
  readonly classes: Classes | undefined;
  readonly size: number;
  readonly targets: Int32Array;
  readonly outputs: readonly string[];

  constructor({ kind, alphabet, classes, targets, outputs }: MachineParts) {
    this.kind = kind;
    this.alphabet = alphabet;
    this.classes = classes;
    this.size = kind === 'moore' ? outputs.length : outputs.length / alphabet.length;
    this.targets = Int32Array.from(targets);
    this.outputs = outputs;
  }

  next(state: number, letter: number): number {
    return this.targets[state * this.alphabet.length + letter];
  }

  /** What the system answers to a word that ends with this step. */
  stepOutput(state: number, letter: number): string {
    const slot = state * this.alphabet.length + letter;
    return this.outputs[this.kind === 'mealy' ? slot : this.targets[slot]];
  }

  reach(word: Letters, state = 0): number {
    for (const letter of word) state = this.next(state, letter);
    return state;
  }

  /** The output of the word's last step. A Mealy machine answers the empty word with the empty text. */
  answerTo(word: Letters): string {
    let [state, output] = [0, this.kind === 'moore' ? this.outputs[0] : ''];
    for (const letter of word) {
      output = this.stepOutput(state, letter);
      state = this.next(state, letter);
    }
    return output;
  }

  /** The output of every step. */
  trace(word: Letters): string[] {
    let state = 0;
    return word.map((letter) => {
      const output = this.stepOutput(state, letter);
      state = this.next(state, letter);
      return output;
    });
  }

  /** One for each slot, in order. */
  transitions(): Transition[] {
    const width = this.alphabet.length;
    return Array.from(this.targets, (to, slot) => [Math.floor(slot / width), slot % width, to]);
  }

  withClasses(classes: Classes | undefined): Machine {
    const { kind, alphabet, targets, outputs } = this;
    return new Machine({ kind, alphabet, classes, targets, outputs });
  }
}
