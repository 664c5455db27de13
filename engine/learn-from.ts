import { Machine } from '../automata/machines/machine.js';
import type { Nfa } from '../automata/nfa/nfa.js';
import { codePointOf, contains } from '../automata/words/char-set.js';
import { letterReader, type Letters } from '../automata/words/word.js';
import type { Behaviour } from '../formats/behaviour.js';
import { openTeacher, openWithFallback, type TeacherContext, type TeacherSource } from '../teachers/open.js';
import { knownBehaviour, type Teacher } from '../teachers/teacher.js';
import { readExamples } from './answers/examples.js';
import { expectAccepted } from './answers/expectations.js';
import { answerIn, type Fact } from './answers/fact.js';
import { recheck } from './answers/recheck.js';
import { successesIn } from './answers/successes.js';
import { learnExactly } from './learn-exactly.js';
import { runLearning } from './loop.js';
import type { Outcome, Run } from './run.js';
import type { Settings } from './settings.js';

export interface Lesson<B extends Behaviour = Nfa> extends Omit<Run<B>, 'teacher' | 'oracle'> {
  /** Takes precedence over the settings that say how to ask. */
  readonly context?: TeacherContext | undefined;
  /** Answers equivalence exactly, whoever answers membership. Its alphabet serves a teacher that has none. */
  readonly truth?: B | undefined;
  /** Gives the parts of the run that depend on the open teacher, such as on its alphabet. */
  readonly prepare?: (teacher: Teacher) => Promise<Partial<Run<B>>>;
}

/** Opens a teacher, runs the loop against it, and closes it. Throws if the teacher cannot be opened. */
export async function learnFrom<B extends Behaviour = Nfa>(
  source: TeacherSource,
  { context, truth, prepare, ...lesson }: Lesson<B>,
): Promise<Outcome<B>> {
  const asking = { ...lesson.settings, ...context };
  const teacher = await (truth ? openBeside(truth, source, asking) : openTeacher(source, asking));
  try {
    const run = { ...lesson, teacher, ...(await prepare?.(teacher)) } as Run<Behaviour>;
    const known = knownBehaviour(teacher);
    const guarded = known ? run : guardingBlackBox(run);
    const exact = truth ?? known;
    return (await (exact ? learnExactly(exact, guarded) : runLearning(guarded))) as Outcome<B>;
  } finally {
    await teacher.close?.();
  }
}

/** A black box may have been replaced since its answers were stored, or its credentials may have expired. */
function guardingBlackBox(run: Run<Behaviour>): Run<Behaviour> {
  const { teacher, settings, signal } = run;
  const facts = carriedFacts(run.facts ?? [], teacher);
  expectAccepted(teacher, () => likelyAccepted(teacher, facts, settings));
  return { ...run, facts, begin: () => recheck(facts, teacher, signal) };
}

/** A teacher that takes the oracle's alphabet takes its classes too, or the model would lose their other members. */
async function openBeside(
  truth: Behaviour,
  source: TeacherSource,
  context: TeacherContext,
): Promise<Teacher> {
  const borrowed: { classes?: Teacher['classes'] } = {};
  const outputs = truth instanceof Machine || context.outputs;
  const teacher = await openWithFallback(source, { ...context, outputs }, () => {
    borrowed.classes = truth.classes;
    return truth.alphabet;
  });
  return Object.assign(teacher, borrowed);
}

/** An earlier run may have been allowed more characters than this one. */
function carriedFacts(facts: Iterable<Fact>, { carries }: Teacher): Fact[] {
  if (!carries) return [...facts];
  return [...facts].filter(({ word }) =>
    word.every((character) => contains(carries, codePointOf(character))),
  );
}

function* likelyAccepted(teacher: Teacher, facts: readonly Fact[], settings?: Settings): Generator<Letters> {
  for (const { word, label } of readExamples(settings?.examples ?? [], teacher))
    if (label !== false && teacher.outputs !== 'mealy') yield word;
  const toLetters = letterReader(teacher.alphabet);
  for (const fact of facts) if (fact.accepted) yield* successesIn(toLetters(fact.word), answerIn(fact));
}
