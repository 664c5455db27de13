import { type Word, wordKey } from '../../automata/words/word.js';
import type { Answer as TeacherAnswer } from '../../teachers/teacher.js';

/**
 * Why a word has an answer. `disputed` withdraws the word's earlier answer: the teacher has since given
 * the opposite one, so the word is to be asked again.
 */
export const ORIGINS = ['membership', 'counterexample', 'test', 'example', 'correction', 'disputed'] as const;

export type Origin = (typeof ORIGINS)[number];

export interface Answer {
  readonly word: Word;
  readonly accepted: boolean;
}

/** All that is stored of a session's learning. Of several facts about one word, the last holds. */
export interface Fact extends Answer {
  /** A machine's answer: one output, or one for each step. `accepted` then only says that the system answered. */
  readonly output?: string | readonly string[];
  readonly origin: Origin;
  /** Milliseconds since 1970. */
  readonly time: number;
}

export function factOf(word: Word, answer: TeacherAnswer, origin: Origin): Fact {
  const time = Date.now();
  return typeof answer === 'boolean'
    ? { word, accepted: answer, origin, time }
    : { word, accepted: true, output: answer, origin, time };
}

/** What the teacher said. */
export function answerIn({ accepted, output }: Fact): TeacherAnswer {
  return output ?? accepted;
}

/** The fact that holds for each word, by `wordKey`, in the order in which the words were first answered. */
export function standingFacts<F extends Fact>(facts: Iterable<F>): Map<string, F> {
  const standing = new Map<string, F>();
  for (const fact of facts) {
    if (fact.origin === 'disputed') standing.delete(wordKey(fact.word));
    else standing.set(wordKey(fact.word), fact);
  }
  return standing;
}
