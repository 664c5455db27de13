import type { Nfa } from '../../automata/nfa/nfa.js';
import { type CheckRequest, compareExactly, withSubject } from './check.js';
import { checkAndKeep, relearn } from './relearn.js';
import { type CheckReport, withNotices } from './report.js';

interface Update {
  /** The system's language as it is now. */
  readonly model: Nfa;
  /** How that differs from the old model, with the verdict on the new one. */
  readonly report: CheckReport;
}

const CLASSES_LOST =
  'a black box is asked symbol by symbol, so the new model lists the printable ASCII characters of the old classes';

/** Relearns the system behind a model. */
export function updateModel(old: Nfa, request: CheckRequest): Promise<Update> {
  return withSubject(old, request, async (subject) => {
    const { system, result } = await relearn(subject, await checkAndKeep(subject));
    const difference = compareExactly(subject.model, system);
    const losesClasses = old.classes !== undefined && !subject.teacher.language;
    const report = withNotices(
      { ...difference, verdict: result.verdict.kind === 'tested' ? result.verdict : difference.verdict },
      [
        ...subject.notices,
        ...(result.notices ?? []),
        ...(losesClasses && !difference.same ? [CLASSES_LOST] : []),
      ],
    );
    return { model: losesClasses && difference.same ? old : system, report };
  });
}
