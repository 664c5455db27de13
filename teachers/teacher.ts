import type { Classes, Nfa } from '../automata/nfa/nfa.js';
import type { Alphabet, Letters } from '../automata/words/word.js';

/** Takes the answer to the word at `index` of a batch. */
export type Receive = (index: number, accepted: boolean) => void;

/** Whoever answers membership questions. It remembers nothing: every word is asked afresh. */
export interface Teacher {
  readonly alphabet: Alphabet;
  readonly classes?: Classes | undefined;
  /** The language itself, where it is known. Exact oracles read it; learners never do. */
  readonly language?: Nfa;
  /** Set when every prefix of an accepted word is accepted by the nature of the teacher. */
  readonly prefixClosed?: boolean;
  /**
   * Hands over each answer as it arrives, in any order, so that a failure midway loses none.
   * Rejects with a `TeacherError`, or with the signal's reason, and receives nothing after that.
   */
  ask(words: readonly Letters[], receive: Receive, signal?: AbortSignal): Promise<void>;
  close?(): Promise<void>;
}
