import type { Nfa } from '../../automata/nfa/nfa.js';
import type { Letters } from '../../automata/words/word.js';
import type { Output } from '../../learner/protocol.js';
import type { Verdict } from '../result.js';

/** Words on which a hypothesis is known to be right, so that trying them again would tell nothing. */
export interface Passed {
  readonly count: number;
  has(word: Letters): boolean;
}

/** An oracle's access to the teacher, through the store of known answers. */
export interface Evidence<Out extends Output = boolean> {
  /** How many words have an answer from the teacher. */
  readonly size: number;
  /** The answered words, oldest first. */
  at(index: number): { readonly word: Letters; readonly answer: Out };
  /** The answer, if it is known or can be inferred without asking. */
  known(word: Letters): Out | undefined;
  /** The same for each prefix but the empty one, shortest first, without inference. */
  trace(word: Letters): (Out | undefined)[];
  /** Answers a batch. Only words that are not known reach the teacher, and they count as tests. */
  ask(words: readonly Letters[]): Promise<Out[]>;
  /**
   * Asks known words again, and throws an `InconsistentTeacherError` if an answer changes. Skips words
   * that were inferred, were confirmed before, or come from an earlier run.
   */
  confirm(words: readonly Letters[]): Promise<void>;
  /** In a resumed run, tries the hypothesis that is being judged on all the stored answers at once. */
  passStored?(): Passed | undefined;
}

export type Judgement =
  | { readonly kind: 'counterexample'; readonly word: Letters }
  | { readonly kind: 'verdict'; readonly verdict: Verdict; readonly notices?: readonly string[] }
  /** A person has yet to say. */
  | { readonly kind: 'pending' };

/** Whoever answers equivalence questions. */
export interface Oracle<Hypothesis = Nfa, Out extends Output = boolean> {
  /** Set when it knows the language, which is then sure to be regular. */
  readonly exact?: boolean;
  /**
   * Called only with hypotheses that agree with every known answer which the learner has not seen.
   * Must let any error from `evidence` pass. `notify` reaches the user at once.
   */
  judge(
    hypothesis: Hypothesis,
    evidence: Evidence<Out>,
    notify?: (notice: string) => void,
  ): Promise<Judgement>;
  /** Confirms and shortens a counterexample, whether `judge` or a known answer gave it. */
  refine?(counterexample: Letters, hypothesis: Hypothesis, evidence: Evidence<Out>): Promise<Letters>;
}
