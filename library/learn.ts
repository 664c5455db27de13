import { type Model, toModel } from '../automata/nfa/model.js';
import type { Nfa } from '../automata/nfa/nfa.js';
import type { Word } from '../automata/words/word.js';
import { requireKind } from '../engine/kinds.js';
import type { Result } from '../engine/result.js';
import type { RoundReport, Standing } from '../engine/run.js';
import type { TeacherDescription } from '../teachers/description.js';
import type { TeacherFunction } from '../teachers/open.js';
import type { AcceptorDescription } from '../teachers/released.js';
import { type AskingOptions, learnWith } from './ask-system.js';
import { type AutomatonSource, toNfa } from './source.js';

export interface LearnOptions extends AskingOptions {
  /** A function that answers for one word, or a description such as `{ type: 'regex', pattern: 'ab*' }`. */
  readonly teacher: TeacherFunction | AcceptorDescription;
  /** Answers equivalence exactly, whoever answers membership. */
  readonly oracle?: AutomatonSource;
  readonly onRound?: (round: LearnedRound) => void;
}

/** The functions also take what the released `TeacherDescription` cannot hold, such as a capture by regex. */
export type WithAnyTeacher<Options> = Omit<Options, 'teacher'> & {
  readonly teacher: TeacherFunction | TeacherDescription;
};

export interface LearnedRound extends Standing {
  readonly hypothesis: Model;
  /** `null` in the last round. */
  readonly counterexample: Word | null;
}

/**
 * Learns the teacher's language. A `LimitError` or `TeacherError` that ends the learning early carries the last
 * hypothesis, marked unfinished, as its `result`.
 */
export async function learn(options: WithAnyTeacher<LearnOptions>): Promise<Result> {
  const { oracle, onRound, ...common } = options;
  return learnWith<Nfa>(common, {
    prepare(teacher) {
      requireKind(undefined, teacher, '`learn`, unlike `learnMachine`, works');
      return Promise.resolve({});
    },
    truth: oracle === undefined ? undefined : toNfa(oracle),
    onRound: onRound && ((report) => onRound(toLearnedRound(report))),
  });
}

function toLearnedRound({ standing, hypothesis, counterexample }: RoundReport): LearnedRound {
  return { ...standing, hypothesis: toModel(hypothesis), counterexample };
}
