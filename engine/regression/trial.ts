import { Machine } from '../../automata/machines/machine.js';
import { acceptedWords } from '../../automata/words/enumerate.js';
import { type Alphabet, letterReader, type Letters, TEXT, toWord } from '../../automata/words/word.js';
import type { Behaviour } from '../../formats/behaviour.js';
import type { Answer, Teacher } from '../../teachers/teacher.js';
import { successesOf } from '../answers/successes.js';
import { MachineTestPlan } from '../oracles/machines/machine-plan.js';
import { TestPlan } from '../oracles/testing/plan.js';
import { cutAtRejection } from '../oracles/testing/prefixes.js';
import { readingOf } from '../oracles/testing/reading.js';
import type { Settings } from '../settings.js';
import { onSharedInputs } from './alphabets.js';

/** A model made ready to be tested against a teacher. All words are in that teacher's letters. */
export interface Trial {
  readonly model: Behaviour;
  readonly teacher: Teacher;
  readonly plan: Pick<TestPlan, 'coverage' | 'including'>;
  readonly words: Iterable<Letters>;
  /** What the model answers, as the teacher would give it. */
  readonly expected: (word: Letters) => Answer;
}

export function trialOf(whole: Behaviour, asked: Teacher, settings: Settings): Trial {
  const { model, teacher } =
    whole instanceof Machine && asked.alphabet !== TEXT
      ? onSharedInputs(whole, asked)
      : { model: whole, teacher: asked };
  const expected = answerer(model, teacher.alphabet);
  if (model instanceof Machine && model.kind === 'mealy') {
    const plan = new MachineTestPlan(model, settings, 'checking');
    return { model, teacher, plan, words: plan.words(), expected };
  }
  const plan = new TestPlan(model, settings, 'checking', teacher);
  const isClosed = !teacher.outputs && (settings.prefixClosed === true || teacher.prefixClosed === true);
  return {
    model,
    teacher,
    plan,
    words: isClosed ? cutAtRejection(plan.words(), plan.model) : plan.words(),
    expected,
  };
}

/** The model is over this alphabet, unless that is all text. */
export function answerer(model: Behaviour, alphabet: Alphabet): (word: Letters) => Answer {
  if (model instanceof Machine && model.kind === 'mealy') return (word) => model.trace(word);
  const reading = readingOf(model, { alphabet });
  return (word) => reading.answerTo(word);
}

/** The words that an acceptor accepts, or that succeed in a machine, shortest first. */
export function* acceptedBy({ model, teacher }: Trial): Generator<Letters> {
  const toLetters = letterReader(teacher.alphabet);
  const words = model instanceof Machine ? successesOf(model) : acceptedWords(model);
  for (const word of words) yield toLetters(toWord(word, model.alphabet));
}
