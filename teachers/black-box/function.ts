import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { inspect } from 'node:util';
import { InputError, messageOf } from '../../automata/errors.js';
import { quoteWord, type Word } from '../../automata/word.js';
import { requireAlphabet, type TeacherContext } from '../context.js';
import type { Described } from '../description.js';
import { TeacherError } from '../errors.js';
import type { Teacher } from '../teacher.js';
import type { Attempt } from './asker.js';
import { blackBoxTeacher } from './black-box.js';
import { excerpt, Fault } from './fault.js';
import { within } from './time.js';

/** Tells whether a word is accepted. Throwing is a fault, and the word is asked again. */
export type TeacherFunction = (word: string[]) => boolean | Promise<boolean>;

/** Calls come one at a time unless the user allows more, as the function may drive something with state. */
export function openFunction(
  decide: TeacherFunction,
  context: TeacherContext,
  name = 'the teacher',
): Teacher {
  async function answer([word]: readonly Word[], attempt: Attempt): Promise<boolean[]> {
    let given: unknown;
    try {
      given = decide([...word]);
      if (typeof given !== 'boolean') given = await within(attempt, Promise.resolve(given));
    } catch (error) {
      const cause = error instanceof Fault ? error.message : `threw: ${excerpt(messageOf(error))}`;
      throw new Fault(`${name} ${cause}`);
    }
    if (typeof given === 'boolean') return [given];
    const shown = quoteWord(word, requireAlphabet(context));
    throw new TeacherError(
      `${name} must return true or false, but gave ${excerpt(inspect(given))} for ${shown}`,
    );
  }
  return blackBoxTeacher({ concurrency: 1, answer }, context);
}

export async function openModule({ path }: Described<'module'>, context: TeacherContext): Promise<Teacher> {
  const refusal = (problem: string): InputError =>
    new InputError(`the module ${path} ${problem}`, { field: '/teacher/path' });
  if (!existsSync(path)) throw refusal('does not exist');
  const loaded = (await import(pathToFileURL(resolve(path)).href).catch((error: unknown) => {
    throw refusal(`cannot be loaded: ${excerpt(messageOf(error))}`);
  })) as { default?: unknown };
  if (typeof loaded.default !== 'function') {
    throw refusal('must have a default export that is a function, such as: export default (word) => true');
  }
  return openFunction(loaded.default as TeacherFunction, context, `the module ${path}`);
}
