import { InputError } from '../../automata/errors.js';
import { type Alphabet, TEXT } from '../../automata/words/word.js';
import { alphabetOf } from '../../teachers/context.js';
import type { TeacherDescription } from '../../teachers/description.js';
import { readExamples } from '../../engine/answers/examples.js';
import { openTeacher, type TeacherContext } from '../../teachers/open.js';
import type { Teacher } from '../../teachers/teacher.js';
import type { Opened } from '../schemas/sessions.js';
import type { TeacherPolicy } from './policy.js';
import type { Plan } from '../sessions/files.js';

export interface Vetting {
  readonly teacher: TeacherDescription;
  readonly alphabet?: Alphabet | undefined;
  readonly settings?: Plan['settings'];
  readonly policy: TeacherPolicy;
}

/** Opens a teacher without asking it anything, which makes every refusal that needs no answer. */
export async function vet({ teacher, alphabet, settings = {}, policy }: Vetting): Promise<Opened> {
  const notices: string[] = [];
  const context: TeacherContext = {
    ...settings,
    ...policy,
    alphabet,
    notify: (notice) => notices.push(notice),
  };
  const opened = teacher.type === 'human' ? personIn(context) : await openTeacher(teacher, context);
  await opened.close?.();
  readExamples(settings.examples ?? [], opened);
  const { classes, outputs } = opened;
  const text = opened.alphabet === TEXT || undefined;
  return {
    alphabet: [...opened.alphabet],
    text,
    outputs,
    classes,
    maxLength: opened.language?.maxLength,
    notices,
  };
}

function personIn(context: TeacherContext): Omit<Teacher, 'ask'> {
  if (context.outputs) throw new InputError('a person answers only yes or no', { field: '/outputs' });
  return { alphabet: alphabetOf(context) };
}
