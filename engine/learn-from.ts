import { overAlphabet } from '../formats/text/align.js';
import type { Nfa } from '../automata/nfa/nfa.js';
import type { TeacherDescription } from '../teachers/description.js';
import { exactOracle } from './oracles/exact-oracle.js';
import { runLearning } from './loop.js';
import {
  openTeacher,
  openWithFallback,
  type TeacherContext,
  type TeacherFunction,
} from '../teachers/open.js';
import type { Outcome, Run } from './run.js';
import type { Teacher } from '../teachers/teacher.js';

export interface Lesson extends Omit<Run, 'teacher' | 'oracle'> {
  /** Takes precedence over the settings that say how to ask. */
  readonly context?: TeacherContext | undefined;
  /** Answers equivalence exactly, whoever answers membership. Its alphabet serves a teacher that has none. */
  readonly language?: Nfa | undefined;
  /** Gives the parts of the run that depend on the open teacher, such as on its alphabet. */
  readonly prepare?: (teacher: Teacher) => Promise<Partial<Run>>;
}

/** Opens a teacher, runs the loop against it, and closes it. Throws if the teacher cannot be opened. */
export async function learnFrom(
  source: TeacherDescription | TeacherFunction,
  { context, language, prepare, ...run }: Lesson,
): Promise<Outcome> {
  const asking = { ...run.settings, ...context };
  const teacher = await (language ? openBeside(language, source, asking) : openTeacher(source, asking));
  try {
    const oracle = language && exactOracle(overAlphabet(language, teacher.alphabet));
    return await runLearning({ ...run, teacher, oracle, ...(await prepare?.(teacher)) });
  } finally {
    await teacher.close?.();
  }
}

/** A teacher that takes the oracle's alphabet takes its classes too, or the model would lose their other members. */
async function openBeside(
  { alphabet, classes }: Nfa,
  source: TeacherDescription | TeacherFunction,
  context: TeacherContext,
): Promise<Teacher> {
  const borrowed: { classes?: Teacher['classes'] } = {};
  const teacher = await openWithFallback(source, context, () => {
    borrowed.classes = classes;
    return alphabet;
  });
  return Object.assign(teacher, borrowed);
}
