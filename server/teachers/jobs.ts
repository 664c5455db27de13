import { InputError, messageOf } from '../../automata/errors.js';
import { type Alphabet, type Letters, TEXT, type Word } from '../../automata/words/word.js';
import { requireAlphabet } from '../../teachers/context.js';
import type { TeacherDescription } from '../../teachers/description.js';
import { readExamples } from '../../engine/answers/examples.js';
import { openTeacher, type TeacherContext } from '../../teachers/open.js';
import type { Teacher } from '../../teachers/teacher.js';
import type { JobContext } from '../jobs/job.js';
import type { Opened } from '../schemas/sessions.js';
import type { Trial, TrialBody } from '../schemas/teachers.js';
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
  return { alphabet: [...opened.alphabet], text, outputs, classes, notices };
}

function personIn(context: TeacherContext): Omit<Teacher, 'ask'> {
  if (context.outputs) throw new InputError('a person answers only yes or no', { field: '/outputs' });
  return { alphabet: context.alphabet ? requireAlphabet(context) : TEXT };
}

/** Asks one word, once. */
export async function tryWord(
  { teacher: description, word, policy, ...asking }: TrialBody & { policy: TeacherPolicy },
  { signal }: JobContext,
): Promise<Trial> {
  const teacher = await openTeacher(description, { ...asking, ...policy, retries: 0 });
  try {
    const letters = readWord(word, teacher);
    const started = performance.now();
    let accepted = false;
    await teacher.ask([letters], (_, answer) => (accepted = answer === true), signal);
    return { accepted, ms: Math.round(performance.now() - started) };
  } finally {
    await teacher.close?.();
  }
}

function readWord(word: Word, teacher: Teacher): Letters {
  try {
    return readExamples([word], teacher)[0].word;
  } catch (error) {
    throw new InputError(messageOf(error), { field: '/word' });
  }
}
