import { InputError, LimitError } from '../automata/errors.js';
import { type Model, toModel } from '../automata/nfa/model.js';
import type { Word } from '../automata/words/word.js';
import type { TeacherDescription } from '../teachers/description.js';
import { TeacherError } from '../teachers/teacher-error.js';
import { learnFrom } from '../engine/learn-from.js';
import { checkTeacher, type TeacherFunction } from '../teachers/open.js';
import type { Result } from '../engine/result.js';
import type { Progress, RoundReport, Standing } from '../engine/run.js';
import type { Settings } from '../engine/settings.js';
import { type AutomatonSource, toNfa } from './source.js';

export interface LearnOptions extends Settings {
  /** A function that answers for one word, or a description such as `{ type: 'regex', pattern: 'ab*' }`. */
  readonly teacher: TeacherFunction | TeacherDescription;
  /** Needed unless the teacher has one of its own. */
  readonly alphabet?: readonly string[];
  /** Answers equivalence exactly, whoever answers membership. */
  readonly oracle?: AutomatonSource;
  /** Makes `learn` reject with the signal's reason. */
  readonly signal?: AbortSignal;
  readonly onRound?: (round: LearnedRound) => void;
  /** Told a few times a second. */
  readonly onProgress?: (progress: Progress) => void;
}

export interface LearnedRound extends Standing {
  readonly hypothesis: Model;
  /** `null` in the last round. */
  readonly counterexample: Word | null;
}

/**
 * Learns the teacher's language. A `LimitError` or `TeacherError` that ends the learning early carries the last
 * hypothesis, marked unfinished, as its `result`.
 */
export async function learn(options: LearnOptions): Promise<Result> {
  const { teacher, alphabet, oracle, signal, onRound, onProgress, ...settings } = options;
  await checkOptions(teacher, { alphabet, ...settings });

  const notices: string[] = [];
  const outcome = await learnFrom(teacher, {
    context: { alphabet, notify: (text) => notices.push(text) },
    settings,
    language: oracle === undefined ? undefined : toNfa(oracle),
    signal,
    onProgress,
    onRound: onRound && ((report) => onRound(toLearnedRound(report))),
  });
  if (outcome.status === 'waiting')
    throw new InputError('a person teaches through the page or the command line');
  if (outcome.status === 'done') {
    notices.push(...(outcome.result.notices ?? []));
    return notices.length > 0 ? { ...outcome.result, notices } : outcome.result;
  }
  const { error, result } = outcome;
  throw error instanceof LimitError || error instanceof TeacherError
    ? Object.assign(error, { result })
    : error;
}

/** Callers in plain JavaScript have no compiler to catch a misspelt option. */
export async function checkOptions(teacher: unknown, data: object): Promise<void> {
  const [{ checker }, { SettingsWithAlphabetSchema }] = await Promise.all([
    import('../formats/common/schema-checker.js'),
    import('../engine/settings-schema.js'),
  ]);
  checker(SettingsWithAlphabetSchema)(data);
  if (typeof teacher !== 'function') await checkTeacher(teacher);
}

function toLearnedRound({ standing, hypothesis, counterexample }: RoundReport): LearnedRound {
  return { ...standing, hypothesis: toModel(hypothesis), counterexample };
}
