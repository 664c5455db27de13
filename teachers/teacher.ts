import type { Machine, OutputKind } from '../automata/machines/machine.js';
import type { Classes, Nfa } from '../automata/nfa/nfa.js';
import type { CharSet } from '../automata/words/char-set.js';
import type { Alphabet, Letters } from '../automata/words/word.js';
import type { Behaviour } from '../formats/behaviour.js';

/** Yes or no; a Moore machine's output; or a Mealy machine's outputs, one for each step of the word. */
export type Answer = boolean | string | readonly string[];

/** An answer as a list: a Mealy machine's has an item for each step, and any other has one. */
export function stepsOf(answer: Answer): readonly (boolean | string)[] {
  return typeof answer === 'object' ? answer : [answer];
}

/** The first step at which two answers to one word differ, or -1. */
export function firstUnequalStep(one: Answer, other: Answer): number {
  const others = stepsOf(other);
  return stepsOf(one).findIndex((output, at) => output !== others[at]);
}

/** Takes the answer to the word at `index` of a batch. */
export type Receive = (index: number, answer: Answer) => void;

/** Whoever answers membership questions. It remembers nothing: every word is asked afresh. */
export interface Teacher {
  /** `TEXT` for a teacher that is asked about any text. */
  readonly alphabet: Alphabet;
  /** With `TEXT`, the characters that may be sent. */
  readonly carries?: CharSet | undefined;
  /** Set when the user lets so many words be asked at once that time evidently matters more than words. */
  readonly lanes?: number | undefined;
  /** Set when it answers with outputs, and not with yes or no. */
  readonly outputs?: OutputKind | undefined;
  /** The machine itself, where it is known. */
  readonly machine?: Machine | undefined;
  /** What a Mealy machine's system has done so far. A word that extends the one just asked needs no reset. */
  readonly usage?: { readonly resets: number; readonly steps: number } | undefined;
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
  /**
   * Tells it of words that an earlier run, an example or a model says are accepted. A reply that may only mean an
   * expired credential is an answer while one of them still is. It asks nothing by itself, and trusts none of them.
   */
  expectAccepted?(words: readonly Letters[]): void;
  close?(): Promise<void>;
}

/** The teacher's language or machine, unless it is a black box. */
export function knownBehaviour({ language, machine }: Teacher): Behaviour | undefined {
  return language ?? machine;
}
