import { Machine } from '../../automata/machines/machine.js';
import { type Alphabet, TEXT } from '../../automata/words/word.js';
import type { Behaviour } from '../../formats/behaviour.js';
import { overAlphabet } from '../../formats/text/align.js';
import { openWithFallback, type TeacherContext, type TeacherSource } from '../../teachers/open.js';
import { knownBehaviour, type Teacher } from '../../teachers/teacher.js';
import { kindOf, requireKind } from '../kinds.js';
import type { Run } from '../run.js';
import type { Settings } from '../settings.js';
import { alphabetToCheck, keepWithin, uncheckedSymbols } from './alphabets.js';

export interface CheckRun extends Pick<Run, 'teacher' | 'signal' | 'onFact' | 'onProgress'> {
  readonly settings: Settings;
}

export interface CheckRequest extends Omit<CheckRun, 'teacher'> {
  readonly source: TeacherSource;
  readonly context: TeacherContext;
}

/** A model and its open teacher. */
export interface Subject<B extends Behaviour = Behaviour> extends CheckRun {
  /** An acceptor is over the teacher's alphabet, unless that is all text or both are known languages in full. */
  readonly model: B;
  readonly notices: readonly string[];
}

/** Opens the teacher for `work`, and closes it afterwards. */
export async function withSubject<B extends Behaviour, T>(
  model: B,
  { source, context, ...run }: CheckRequest,
  work: (subject: Subject<B>) => Promise<T>,
): Promise<T> {
  const asking = { ...run.settings, ...context, outputs: model instanceof Machine || context.outputs };
  const within = asking.within ?? (source as TeacherContext).within;
  const fallback = (): Alphabet => (within === undefined ? alphabetToCheck(model, asking.join) : TEXT);
  const opened = await openWithFallback(source, asking, fallback);
  try {
    requireKind(kindOf(model), opened, 'the model');
    const teacher: Teacher = within === undefined ? keepWithin(model, opened) : opened;
    const isWhole = teacher.alphabet === TEXT || (knownBehaviour(teacher) && !context.alphabet);
    if (isWhole) return await work({ ...run, teacher, model, notices: [] });

    const notices = uncheckedSymbols(model, teacher.alphabet);
    const respelled = model instanceof Machine ? model : overAlphabet(model, teacher.alphabet, asking.join);
    return await work({ ...run, teacher, model: respelled as B, notices });
  } finally {
    await opened.close?.();
  }
}
