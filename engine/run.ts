import type { Model } from '../automata/nfa/model.js';
import type { Nfa } from '../automata/nfa/nfa.js';
import type { Word } from '../automata/words/word.js';
import type { RoundDelta } from '../learner/rounds.js';
import type { KnownAnswersOptions } from './answers/known-answers.js';
import type { Behaviour } from '../formats/behaviour.js';
import type { OutputOf } from './answer-of.js';
import type { Oracle } from './oracles/oracle.js';
import type { MachineResult, Result } from './result.js';
import type { Settings } from './settings.js';

/** What one run of the loop is given. `B` is `Machine` when the teacher has `outputs`. The caller opens and closes the teacher. */
export interface Run<B extends Behaviour = Nfa> extends Omit<
  KnownAnswersOptions,
  'prefixClosed' | 'maxQueries'
> {
  readonly settings?: Settings | undefined;
  /** Default: an exact oracle if the teacher's language is known, and testing otherwise. */
  readonly oracle?: Oracle<B, OutputOf<B>> | undefined;
  /** Awaited before anything else is asked. An error stops the run. */
  readonly begin?: (() => Promise<void>) | undefined;
  /** Told each hypothesis before it is judged. */
  readonly onHypothesis?: ((hypothesis: B) => void) | undefined;
  /** Told each round as it ends, or as it begins to wait for a person. A rerun starts again from round 1. */
  readonly onRound?: ((round: RoundReport<B>) => void) | undefined;
  /** Told what the user should know before the run ends, such as what a suite is about to cost. */
  readonly onNotice?: ((notice: string) => void) | undefined;
  /** Told a few times a second. */
  readonly onProgress?: ((progress: Progress) => void) | undefined;
}

export interface Standing {
  /** The number of the latest hypothesis, or 0 before the first. */
  readonly round: number;
  readonly states: number;
  readonly membershipQueries: number;
  readonly testQueries: number;
}

export interface Progress extends Standing {
  /** New answers a second, over the last few seconds. */
  readonly rate: number;
}

export interface RoundReport<B extends Behaviour = Nfa> {
  readonly standing: Standing;
  readonly hypothesis: B;
  readonly counterexample: Word | null;
  /** What changed since the round before. Call it before returning, and in every round or in none. */
  delta(): RoundDelta;
}

export type OpenQuestion =
  | { readonly kind: 'membership'; readonly words: readonly Word[] }
  | { readonly kind: 'equivalence'; readonly round: number; readonly hypothesis: Model };

export type ResultOf<B extends Behaviour> = B extends Nfa ? Result : MachineResult;

export type Outcome<B extends Behaviour = Nfa> =
  | { readonly status: 'done'; readonly result: ResultOf<B> }
  /** A person has to answer. Add their answer to the facts, and run again. */
  | { readonly status: 'waiting'; readonly question: OpenQuestion; readonly standing: Standing }
  /** A failure, a limit or the signal ended the run. `result` is the last hypothesis, marked unfinished. */
  | { readonly status: 'stopped'; readonly error: unknown; readonly result?: ResultOf<B> };

/** Thrown by a teacher who will answer later. */
export class Unanswered extends Error {
  constructor(readonly question: OpenQuestion) {
    super('waiting for an answer');
  }
}
