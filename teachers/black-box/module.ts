import { existsSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { atField, InputError } from '../../automata/errors.js';
import type { Word } from '../../automata/words/word.js';
import type { TeacherContext } from '../context.js';
import type { Described } from '../description.js';
import { jsonOf, memberOf } from '../replies/body.js';
import { outputParts, Outputs, readsOnlyStatus, requireNoHeaders } from '../replies/outputs.js';
import type { Answer, Teacher } from '../teacher.js';
import type { Attempt, BlackBox } from './asker.js';
import { blackBoxTeacher } from './black-box.js';
import { Fault } from './fault.js';
import { wrongReturn } from './function.js';
import { ModuleThread, type Returned } from './module-thread.js';

const BATCH = 512;

/** The `module` teacher. A module that hangs or exits is loaded afresh for the next try. */
export async function openModule(
  description: Described<'module'>,
  context: TeacherContext,
): Promise<Teacher> {
  const { path } = description;
  const name = `the module ${path}`;
  const url = pathToFileURL(path);
  const parts = outputParts(description, context);
  requireNoHeaders(parts ?? []);
  const knowledge = new Outputs();
  const read = atField('/teacher', () => knowledge.reader(parts ?? []));

  /** The status is the value itself, or an object's member of that name. With no other part, it is all there is. */
  function outputOf({ body, isObject }: Returned): string {
    const member = isObject ? memberOf(jsonOf({ body }), 'status') : body;
    const whole = readsOnlyStatus(parts ?? []) ? body : undefined;
    const isPlain = ['string', 'number', 'boolean'].includes(typeof member);
    return read({ body }, { status: isPlain ? String(member) : whole });
  }

  async function answer(words: readonly Word[], attempt: Attempt): Promise<Answer[]> {
    if (!thread.isAlive) thread = new ModuleThread(url, parts !== undefined);
    const { answers, outputs, gave, fault = 'gave no answer' } = await thread.takeTurn(words, attempt);
    if (answers.length > 0) return answers;
    if (outputs.length > 0) return outputs.map(outputOf);
    throw gave === undefined
      ? new Fault(`${name} ${fault}`)
      : wrongReturn(name, gave, words[0], { ...context, outputs: parts !== undefined });
  }

  const refusal = (problem: string): InputError =>
    new InputError(`${name} ${problem}`, { field: '/teacher/path' });
  if (!existsSync(path)) throw refusal('does not exist');
  // The rate limit counts attempts, and should count words.
  const batch = context.rate === undefined ? BATCH : 1;
  const box: BlackBox = {
    concurrency: 1,
    batch,
    inTurn: true,
    ...(parts && { outputs: 'moore', knowledge }),
    answer,
  };
  const teacher = blackBoxTeacher(box, context);
  let thread = new ModuleThread(url, parts !== undefined);
  const { fault } = await thread.loaded;
  if (fault !== undefined) throw refusal(fault);
  return { ...teacher, close: () => thread.close() };
}
