import { isDeepStrictEqual } from 'node:util';
import { InputError } from '../../automata/errors.js';
import { HIDDEN, replacementFor } from '../../teachers/redact.js';
import type { ResumeBody } from '../schemas/sessions.js';
import type { Foundation } from '../foundation.js';
import type { Session } from './session.js';

/** Stores the changes that come with a resume, unless they would make the stored answers meaningless. */
export async function replan(
  session: Session,
  { teacher: given, ...changes }: ResumeBody,
  { jobs, policy }: Pick<Foundation, 'jobs' | 'policy'>,
): Promise<void> {
  const file = session.files.plan;
  const plan = await file.readExisting();
  const teacher = replacementFor(plan.teacher, given);
  if (plan.redacted && (!teacher || JSON.stringify(teacher).includes(HIDDEN))) {
    throw new InputError("the export left this teacher's secrets out: give the teacher again to resume", {
      field: '/teacher',
    });
  }
  if (!teacher && Object.keys(changes).length === 0) return;
  if (teacher && (teacher.type !== plan.teacher.type || ['regex', 'automaton'].includes(teacher.type))) {
    throw new InputError('only the way to reach a system can change; another teacher needs a new session', {
      field: '/teacher',
    });
  }
  const next = {
    teacher: teacher ?? plan.teacher,
    alphabet: plan.alphabet,
    settings: { ...plan.settings, ...changes },
  };
  const { alphabet, outputs } = await jobs.run('vet', { ...next, policy }, { lane: 'light' });
  if (!isDeepStrictEqual(alphabet, plan.opened.alphabet)) {
    throw new InputError('this teacher has another alphabet than the session', { field: '/teacher' });
  }
  if (outputs !== plan.opened.outputs) {
    throw new InputError('this teacher gives another kind of answer than the session has stored', {
      field: '/teacher',
    });
  }
  await file.write({ ...next, opened: plan.opened });
}
