import { type Classes, Nfa, type Transition } from '../../automata/nfa/nfa.js';
import { toAlphabet } from '../../automata/words/word.js';
import { withoutEpsilonMoves } from './epsilon.js';
import { checkLimit } from './limits.js';

/** Gathers an automaton with named states and ε-moves, within the limits on input. */
export class AutomatonBuilder {
  readonly initial = new Set<number>();
  readonly accepting = new Set<number>();
  readonly #states = new Map<string, number>();
  /** Numbered as they come, and sorted at the end. */
  readonly #symbols = new Map<string, number>();
  readonly #transitions: Transition[] = [];
  readonly #epsilonMoves: [from: number, to: number][] = [];
  #size = 0;

  get size(): number {
    return this.#size;
  }

  get namedStates(): ReadonlyMap<string, number> {
    return this.#states;
  }

  /** Adds states without names, and gives the first of them. */
  addStates(count: number): number {
    checkLimit('states', (this.#size += count));
    return this.#size - count;
  }

  /** The state of this name, added if it is new. */
  state(name: string): number {
    let state = this.#states.get(name);
    if (state === undefined) this.#states.set(name, (state = this.addStates(1)));
    return state;
  }

  addSymbol(symbol: string): number {
    let number = this.#symbols.get(symbol);
    if (number === undefined) {
      this.#symbols.set(symbol, (number = this.#symbols.size));
      checkLimit('symbols', this.#symbols.size);
    }
    return number;
  }

  /** A `null` symbol is an ε-move. */
  addTransition(from: number, symbol: string | null, to: number): void {
    if (symbol === null) this.#epsilonMoves.push([from, to]);
    else this.#transitions.push([from, this.addSymbol(symbol), to]);
    checkLimit('transitions', this.#transitions.length + this.#epsilonMoves.length);
  }

  /** Joins two states by a path that reads `word`. */
  addPath(from: number, word: readonly string[], to: number): void {
    for (const symbol of word.slice(0, -1)) this.addTransition(from, symbol, (from = this.addStates(1)));
    this.addTransition(from, word.at(-1) ?? null, to);
  }

  build(classes?: Classes): Nfa {
    const alphabet = toAlphabet(this.#symbols.keys());
    checkLimit('pairs of a state and a symbol', this.#size * alphabet.length);
    const letters: number[] = [];
    alphabet.forEach((symbol, letter) => (letters[this.addSymbol(symbol)] = letter));
    const transitions = this.#transitions.map(([from, symbol, to]): Transition => [
      from,
      letters[symbol],
      to,
    ]);
    const { initial, accepting, size } = this;
    const parts = { alphabet, classes, size, initial, accepting, transitions };
    return Nfa.from(this.#epsilonMoves.length > 0 ? withoutEpsilonMoves(parts, this.#epsilonMoves) : parts);
  }
}
