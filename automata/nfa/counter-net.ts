import type { Nfa } from './nfa.js';

/** An automaton with a counter that may not fall below zero. Its traces are the words that it can read. */
export interface CounterNet {
  readonly counter: number;
  /** The moves that change the counter by -1, by 0 and by 1, as automata with the same states. */
  readonly moves: readonly Nfa[];
}
