import { inspect } from 'node:util';
import { InputError, messageOf } from '../../automata/errors.js';
import { quoteWord, type Word } from '../../automata/words/word.js';
import { alphabetOf, type TeacherContext } from '../context.js';
import { TeacherError } from '../teacher-error.js';
import type { Answer, Teacher } from '../teacher.js';
import type { Attempt } from './asker.js';
import { blackBoxTeacher } from './black-box.js';
import { excerpt, Fault } from './fault.js';
import { mealyTeacher, type Session } from './mealy.js';
import { within } from './time.js';

/** Tells whether a word is accepted. Throwing is a fault, and the word is asked again. */
export type TeacherFunction = (word: string[]) => boolean | Promise<boolean>;

/** An output is text. A number or a boolean is written as text. */
type GivenOutput = string | number | boolean;

/** Gives the output of a whole word. Throwing is a fault, and the word is asked again. */
export type MooreFunction = (word: string[]) => GivenOutput | Promise<GivenOutput>;

/** A system with state. Throwing is a fault, and the word starts again from a reset. */
export interface MealySystem {
  reset(): unknown;
  step(input: string): GivenOutput | Promise<GivenOutput>;
}

/** Calls come one at a time unless the user allows more, as the function may drive something with state. */
export function openFunction(decide: MooreFunction, context: TeacherContext): Teacher {
  function answer([word]: readonly Word[], attempt: Attempt): Answer[] | Promise<Answer[]> {
    const read = (given: unknown): Answer[] => {
      if (context.outputs) return [outputOf(given, word, context)];
      if (typeof given === 'boolean') return [given];
      throw wrongReturn('the teacher', inspect(given), word, context);
    };
    return call('the teacher', () => decide([...word]), attempt, read);
  }
  return blackBoxTeacher({ concurrency: 1, outputs: context.outputs ? 'moore' : undefined, answer }, context);
}

/** The object is one system, so it takes one word at a time. */
export function openSystem(system: MealySystem, context: TeacherContext): Teacher {
  if (typeof system.reset !== 'function' || typeof system.step !== 'function') {
    throw new InputError('a system needs two functions, reset() and step(input)', { field: '/teacher' });
  }
  const session: Session = {
    step: (input, attempt) =>
      call(
        "the teacher's step",
        () => system.step(input),
        attempt,
        (given) => outputOf(given, [input], context),
      ),
  };
  const reset = (attempt: Attempt): Session | Promise<Session> =>
    call(
      "the teacher's reset",
      () => system.reset(),
      attempt,
      () => session,
    );
  return mealyTeacher({ concurrency: 1, exclusive: true, reset }, context);
}

/** Calls the user's code, and waits only if it gives a promise. */
function call<T>(
  name: string,
  work: () => unknown,
  attempt: Attempt,
  read: (given: unknown) => T,
): T | Promise<T> {
  const fail = (error: unknown): never => {
    throw new Fault(
      `${name} ${error instanceof Fault ? error.message : `threw: ${excerpt(messageOf(error))}`}`,
    );
  };
  let given: unknown;
  try {
    given = work();
  } catch (error) {
    fail(error);
  }
  return typeof given === 'object' ? within(attempt, Promise.resolve(given)).then(read, fail) : read(given);
}

function outputOf(given: unknown, word: Word, context: TeacherContext): string {
  if (typeof given === 'string') return given;
  if (typeof given === 'number' || typeof given === 'boolean') return String(given);
  throw wrongReturn('the teacher', inspect(given), word, { ...context, outputs: true });
}

export function wrongReturn(name: string, given: string, word: Word, context: TeacherContext): TeacherError {
  const wanted = context.outputs ? 'its output as a string' : 'true or false';
  const shown = quoteWord(word, alphabetOf(context));
  return new TeacherError(`${name} must return ${wanted}, but gave ${excerpt(given)} for ${shown}`);
}
