import { overAlphabet } from '../formats/text/align.js';
import type { Nfa } from '../automata/nfa/nfa.js';
import type { TeacherDescription } from '../teachers/description.js';
import { exactOracle } from './oracles/exact-oracle.js';
import { recheck } from './answers/recheck.js';
import type { Behaviour } from '../formats/behaviour.js';
import type { AnyOracle } from './kinds.js';
import { runLearning } from './loop.js';
import {
  openTeacher,
  openWithFallback,
  type TeacherContext,
  type TeacherFunction,
} from '../teachers/open.js';
import type { Outcome, Run } from './run.js';
import type { Teacher } from '../teachers/teacher.js';

export interface Lesson<B extends Behaviour = Nfa> extends Omit<Run<B>, 'teacher' | 'oracle'> {
  /** Takes precedence over the settings that say how to ask. */
  readonly context?: TeacherContext | undefined;
  /** Answers equivalence exactly, whoever answers membership. Its alphabet serves a teacher that has none. */
  readonly language?: Nfa | undefined;
  /** Gives the parts of the run that depend on the open teacher, such as on its alphabet. */
  readonly prepare?: (teacher: Teacher) => Promise<Partial<Run<B>>>;
}

/** Opens a teacher, runs the loop against it, and closes it. Throws if the teacher cannot be opened. */
export async function learnFrom<B extends Behaviour = Nfa>(
  source: TeacherDescription | TeacherFunction,
  { context, language, prepare, ...run }: Lesson<B>,
): Promise<Outcome<B>> {
  const asking = { ...run.settings, ...context };
  const teacher = await (language ? openBeside(language, source, asking) : openTeacher(source, asking));
  try {
    const oracle: AnyOracle | undefined = language && exactOracle(overAlphabet(language, teacher.alphabet));
    const whole = { ...run, teacher, oracle, ...(await prepare?.(teacher)) };
    const facts = [...(whole.facts ?? [])];
    const isBlackBox = !teacher.language && !teacher.machine;
    const begin = isBlackBox ? () => recheck(facts, teacher, whole.signal) : undefined;
    return await runLearning<B>({ ...whole, facts, begin });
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
