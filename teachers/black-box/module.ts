import { existsSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { InputError } from '../../automata/errors.js';
import type { Word } from '../../automata/words/word.js';
import type { TeacherContext } from '../context.js';
import type { Described } from '../description.js';
import type { Teacher } from '../teacher.js';
import type { Attempt } from './asker.js';
import { blackBoxTeacher } from './black-box.js';
import { Fault } from './fault.js';
import { wrongReturn } from './function.js';
import { ModuleThread } from './module-thread.js';

const BATCH = 512;

/** The `module` teacher. A module that hangs or exits is loaded afresh for the next try. */
export async function openModule({ path }: Described<'module'>, context: TeacherContext): Promise<Teacher> {
  const name = `the module ${path}`;
  const url = pathToFileURL(path);

  async function answer(words: readonly Word[], attempt: Attempt): Promise<boolean[]> {
    if (!thread.isAlive) thread = new ModuleThread(url);
    const { answers, gave, fault = 'gave no answer' } = await thread.takeTurn(words, attempt);
    if (answers.length > 0) return answers;
    throw gave === undefined ? new Fault(`${name} ${fault}`) : wrongReturn(name, gave, words[0], context);
  }

  const refusal = (problem: string): InputError =>
    new InputError(`${name} ${problem}`, { field: '/teacher/path' });
  if (!existsSync(path)) throw refusal('does not exist');
  // The rate limit counts attempts, and should count words.
  const batch = context.rate === undefined ? BATCH : 1;
  const teacher = blackBoxTeacher({ concurrency: 1, batch, inTurn: true, answer }, context);
  let thread = new ModuleThread(url);
  const { fault } = await thread.loaded;
  if (fault !== undefined) throw refusal(fault);
  return { ...teacher, close: () => thread.close() };
}
