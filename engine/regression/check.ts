import { overAlphabet } from '../../formats/text/align.js';
import { wordReader } from '../../formats/text/classes.js';
import { compare } from '../../formats/text/compare.js';
import type { Nfa } from '../../automata/nfa/nfa.js';
import type { Word } from '../../automata/words/word.js';
import type { TeacherDescription } from '../../teachers/description.js';
import { openWithFallback, type TeacherContext, type TeacherFunction } from '../../teachers/open.js';
import { realSymbols, uncheckedSymbols } from './alphabets.js';
import { type CheckRun, testConformance } from './conformance.js';
import { type CheckReport, WITNESSES, withNotices, witnessesOf } from './report.js';

export interface CheckRequest extends Omit<CheckRun, 'teacher'> {
  readonly source: TeacherDescription | TeacherFunction;
  readonly context: TeacherContext;
}

/** A model and its open teacher. */
export interface Subject extends CheckRun {
  /** The model as it is compared: over the teacher's alphabet, unless both are known languages in full. */
  readonly model: Nfa;
  readonly notices: readonly string[];
}

const NEW_SYMBOLS =
  'each witness holds a symbol that the model does not know. If it was learned with --alphabet or --chars, give the same here';

/** Opens the teacher for `work`, and closes it afterwards. */
export async function withSubject<T>(
  model: Nfa,
  { source, context, ...run }: CheckRequest,
  work: (subject: Subject) => Promise<T>,
): Promise<T> {
  const teacher = await openWithFallback(source, { ...run.settings, ...context }, () => realSymbols(model));
  try {
    if (teacher.language && !context.alphabet) return await work({ ...run, teacher, model, notices: [] });
    const notices = uncheckedSymbols(model, teacher.alphabet);
    return await work({
      ...run,
      teacher,
      model: overAlphabet(model, teacher.alphabet, context.join ?? run.settings.join),
      notices,
    });
  } finally {
    await teacher.close?.();
  }
}

/** Compares exactly where the teacher's language is known, and tests otherwise. */
export async function checkSubject(subject: Subject): Promise<CheckReport> {
  const { model, teacher, notices } = subject;
  const report = teacher.language
    ? compareExactly(model, teacher.language)
    : await testConformance(model, subject);
  return withNotices(report, notices);
}

export function compareExactly(model: Nfa, system: Nfa): CheckReport {
  const { equal, onlyLeft, onlyRight, more, alphabet } = compare(model, system, WITNESSES - 1);
  const all = (first: Word | null, rest: Word[]): Word[] => (first ? [first, ...rest] : []);
  const witnesses = witnessesOf(all(onlyRight, more.onlyRight), all(onlyLeft, more.onlyLeft));
  const read = wordReader(model);
  const unforeseen = !equal && !model.classes && system.classes && witnesses.every(({ word }) => !read(word));
  return withNotices(
    { same: equal, witnesses, verdict: { kind: 'exact' }, alphabet },
    unforeseen ? [NEW_SYMBOLS] : [],
  );
}
