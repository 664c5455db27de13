import type { Nfa } from '../automata/nfa/nfa.js';
import type { Alphabet } from '../automata/words/word.js';
import type { WordId, WordTrie } from './word-trie.js';

export interface LearnerSetup {
  readonly alphabet: Alphabet;
  /** Shared with the caller, who adds words too: a learner's choices never depend on the ids. */
  readonly words: WordTrie;
  /** The learner throws a `LimitError` when it needs more states than this. */
  readonly maxStates: number;
}

/** Distinct words, none of which the learner has been told about. Answered by a boolean for each. */
interface MembershipQuestion {
  readonly kind: 'membership';
  readonly words: readonly WordId[];
}

/** Answered by a word that the hypothesis gets wrong, or by `null` to end the learning. */
export interface EquivalenceQuestion {
  readonly kind: 'equivalence';
  readonly hypothesis: Nfa;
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

export type Question = MembershipQuestion | EquivalenceQuestion;

export type Reply = readonly boolean[] | WordId | null;

/** A computation that may ask questions on the way to its result. */
export type Asking<Result = void> = Generator<Question, Result, Reply>;

/** Pure and synchronous: the same replies bring the same questions. Returns the model in canonical form. */
export type Learner = (setup: LearnerSetup) => Asking<Nfa>;
