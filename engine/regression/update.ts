import { TEXT } from '../../automata/words/word.js';
import type { Behaviour } from '../../formats/behaviour.js';
import { knownBehaviour } from '../../teachers/teacher.js';
import type { OutputOf } from '../answer-of.js';
import { compareExactly } from './check.js';
import { checkAndKeep, relearn } from './relearn.js';
import { type CheckReport, withNotices } from './report.js';
import { type CheckRequest, withSubject } from './subject.js';

interface Update<B extends Behaviour> {
  /** The system's behaviour as it is now: the old model itself, if its file can stay as it is. */
  readonly model: B;
  /** How that differs from the old model, with the verdict on the new one. */
  readonly report: CheckReport<OutputOf<B>>;
}

const CLASSES_LOST =
  'the system was asked over an alphabet, so the new model lists those symbols in place of the old classes';

/** Relearns the system behind a model. */
export function updateModel<B extends Behaviour>(old: B, request: CheckRequest): Promise<Update<B>> {
  return withSubject(old, request, async (subject) => {
    const { teacher } = subject;
    const { system, result } = await relearn(subject, await checkAndKeep(subject));
    const difference = compareExactly(subject.model, system);
    const isBlackBox = !knownBehaviour(teacher);
    const hasClasses = isBlackBox && old.classes !== undefined;
    const report = withNotices(
      { ...difference, verdict: result.verdict.kind === 'tested' ? result.verdict : difference.verdict },
      [
        ...subject.notices,
        ...(result.notices ?? []),
        ...(hasClasses && teacher.alphabet !== TEXT && !difference.same ? [CLASSES_LOST] : []),
      ],
    );
    // The same language may be cut into other classes, which must not show as a change to the file.
    return {
      model: hasClasses && difference.same ? old : system,
      report: report as CheckReport<OutputOf<B>>,
    };
  });
}
