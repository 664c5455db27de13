import { inspect } from 'node:util';
import { messageOf } from '../../automata/errors.js';
import { quoteWord, type Word } from '../../automata/words/word.js';
import { requireAlphabet, type TeacherContext } from '../context.js';
import { TeacherError } from '../teacher-error.js';
import type { Teacher } from '../teacher.js';
import type { Attempt } from './asker.js';
import { blackBoxTeacher } from './black-box.js';
import { excerpt, Fault } from './fault.js';
import { within } from './time.js';

/** Tells whether a word is accepted. Throwing is a fault, and the word is asked again. */
export type TeacherFunction = (word: string[]) => boolean | Promise<boolean>;

/** Calls come one at a time unless the user allows more, as the function may drive something with state. */
export function openFunction(decide: TeacherFunction, context: TeacherContext): Teacher {
  async function answer([word]: readonly Word[], attempt: Attempt): Promise<boolean[]> {
    let given: unknown;
    try {
      given = decide([...word]);
      if (typeof given !== 'boolean') given = await within(attempt, Promise.resolve(given));
    } catch (error) {
      const cause = error instanceof Fault ? error.message : `threw: ${excerpt(messageOf(error))}`;
      throw new Fault(`the teacher ${cause}`);
    }
    if (typeof given === 'boolean') return [given];
    throw notBoolean('the teacher', inspect(given), word, context);
  }
  return blackBoxTeacher({ concurrency: 1, answer }, context);
}

export function notBoolean(name: string, given: string, word: Word, context: TeacherContext): TeacherError {
  const shown = quoteWord(word, requireAlphabet(context));
  return new TeacherError(`${name} must return true or false, but gave ${excerpt(given)} for ${shown}`);
}
