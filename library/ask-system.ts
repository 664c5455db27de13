import { InputError, LimitError } from '../automata/errors.js';
import { learnFrom, type Lesson } from '../engine/learn-from.js';
import type { CheckRequest } from '../engine/regression/subject.js';
import type { Progress, ResultOf } from '../engine/run.js';
import type { Settings } from '../engine/settings.js';
import type { Behaviour } from '../formats/behaviour.js';
import { checkTeacher, isSystem, type TeacherSource } from '../teachers/open.js';
import { TeacherError } from '../teachers/teacher-error.js';

/** The options that every function which asks a system takes. */
export interface AskingOptions extends Settings {
  /** Without one, a black box is asked about any text. */
  readonly alphabet?: readonly string[];
  /** Makes the function reject with the signal's reason. */
  readonly signal?: AbortSignal;
  /** Told a few times a second. */
  readonly onProgress?: (progress: Progress) => void;
}

type SystemOptions = AskingOptions & { readonly teacher: TeacherSource };

/** The options as the engine takes them. `notices` fills as the teacher is opened and asked. */
export async function checkedRequest(
  options: SystemOptions,
): Promise<{ request: CheckRequest; notices: string[] }> {
  const { teacher, alphabet, signal, onProgress, ...settings } = options;
  await checkSettings({ alphabet, ...settings });
  await checkSource(teacher);
  const notices: string[] = [];
  const context = { alphabet, notify: (text: string) => notices.push(text) };
  return { request: { source: teacher, context, settings, signal, onProgress }, notices };
}

/** What `learn` and `learnMachine` share. */
export async function learnWith<B extends Behaviour>(
  options: SystemOptions,
  lesson: Lesson<B>,
): Promise<ResultOf<B>> {
  const { request, notices } = await checkedRequest(options);
  const { source, context, ...run } = request;
  const outcome = await learnFrom(source, {
    ...lesson,
    ...run,
    context: { ...lesson.context, ...context },
    onNotice: context.notify,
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
export async function checkSettings(data: object): Promise<void> {
  const [{ checker }, { SettingsWithAlphabetSchema }] = await Promise.all([
    import('../formats/common/schema-checker.js'),
    import('../engine/settings-schema.js'),
  ]);
  checker(SettingsWithAlphabetSchema)(data);
}

export async function checkSource(teacher: unknown): Promise<void> {
  if (typeof teacher !== 'function' && !isSystem(teacher)) await checkTeacher(teacher);
}
