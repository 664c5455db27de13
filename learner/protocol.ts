import type { Machine } from '../automata/machines/machine.js';
import type { Nfa } from '../automata/nfa/nfa.js';
import type { Alphabet } from '../automata/words/word.js';
import type { WordId, WordTrie } from './word-trie.js';

/** What a system answers to one word: yes or no, or the output of its last step. */
export type Output = boolean | string;

export interface LearnerSetup {
  readonly alphabet: Alphabet;
  /** Shared with the caller, who adds words too: a learner's choices never depend on the ids. */
  readonly words: WordTrie;
  /** The learner throws a `LimitError` when it needs more states than this. */
  readonly maxStates: number;
  /** Set when a batch of this many words takes no longer than one word, and time matters more than words. */
  readonly lanes?: number | undefined;
}

export interface MachineLearnerSetup extends LearnerSetup {
  /**
   * With `words`, the one tree of observations, which holds the tests too. Looking costs nothing.
   * Asking a Mealy machine a word also gives the outputs of its prefixes.
   */
  readonly observed: (word: WordId) => string | undefined;
}

/** Distinct words, none of which the learner has been told about. Answered by an output for each. */
interface MembershipQuestion {
  readonly kind: 'membership';
  readonly words: readonly WordId[];
}

/** Answered by a word that the hypothesis gets wrong, or by `null` to end the learning. */
export interface EquivalenceQuestion<Hypothesis = Nfa> {
  readonly kind: 'equivalence';
  readonly hypothesis: Hypothesis;
  /** What the hypothesis was built from. Valid only until the question is answered. */
  describe(): Basis;
}

export interface Basis {
  /** P. From one round to the next it only grows, at its end. */
  readonly prefixes: readonly WordId[];
  /** S. It grows in the same way. */
  readonly suffixes: readonly WordId[];
  /** For each prefix, the positions of the other prefixes that lie below it in the quasiorder, ascending. */
  readonly below: readonly (readonly number[])[];
  /** For each state of the hypothesis, the position of its prefix, ascending. */
  readonly primes: readonly number[];
}

export type Question<Hypothesis = Nfa> = MembershipQuestion | EquivalenceQuestion<Hypothesis>;

export type Reply<Out extends Output = boolean> = readonly Out[] | WordId | null;

/** A computation that may ask questions on the way to its result. */
export type Asking<Result = void, Hypothesis = Nfa, Out extends Output = boolean> = Generator<
  Question<Hypothesis>,
  Result,
  Reply<Out>
>;

/** Pure and synchronous: the same replies bring the same questions. Returns the model in canonical form. */
export type Learner = (setup: LearnerSetup) => Asking<Nfa>;

export type MachineLearner = (setup: MachineLearnerSetup) => Asking<Machine, Machine, string>;
