import { InputError, messageOf } from '../../automata/errors.js';
import type { Letters } from '../../automata/words/word.js';
import { readExamples } from '../../engine/answers/examples.js';
import type { ShownReply } from '../../teachers/context.js';
import type { TeacherDescription } from '../../teachers/description.js';
import { openTeacher } from '../../teachers/open.js';
import { HIDDEN, redactReply, secretHider } from '../../teachers/redact.js';
import { TeacherError } from '../../teachers/teacher-error.js';
import type { Teacher } from '../../teachers/teacher.js';
import type { JobContext } from '../jobs/job.js';
import { Refusal } from '../problem.js';
import type { Replies } from '../schemas/problem.js';
import type { Trial, TrialBody } from '../schemas/teachers.js';
import type { TeacherPolicy } from './policy.js';

const SHOWN_LENGTH = 2 ** 16;
const SHOWN_REPLIES = 100;

/** Asks one word, once. A reply that is no answer is shown too, so that a test can be written for it. */
export async function tryWord(
  { teacher: description, word, policy, ...asking }: TrialBody & { policy: TeacherPolicy },
  { signal }: JobContext,
): Promise<Trial> {
  const replies: Replies = [];
  const onReply = (reply: ShownReply): void => {
    if (replies.push(withoutSecrets(reply, description)) > SHOWN_REPLIES) replies.shift();
  };
  const teacher = await openTeacher(description, { ...asking, ...policy, retries: 0, onReply });
  try {
    const letters = readWord(word, teacher);
    const started = performance.now();
    let answer: Pick<Trial, 'accepted' | 'output'> = { accepted: false };
    await teacher.ask(
      [letters],
      (_, given) =>
        (answer = typeof given === 'boolean' ? { accepted: given } : { accepted: true, output: given }),
      signal,
    );
    return { ...answer, ms: Math.round(performance.now() - started), ...(replies.length > 0 && { replies }) };
  } catch (error) {
    throw error instanceof TeacherError && replies.length > 0
      ? new Refusal(502, error.message, { replies })
      : error;
  } finally {
    await teacher.close?.();
  }
}

function readWord(word: TrialBody['word'], teacher: Teacher): Letters {
  try {
    return readExamples([word], teacher)[0].word;
  } catch (error) {
    throw new InputError(messageOf(error), { field: '/word' });
  }
}

function withoutSecrets({ status, headers, body }: ShownReply, teacher: TeacherDescription): Replies[number] {
  const hide = secretHider(teacher);
  const shown = Object.entries(headers).map(([name, value = '']): [string, string] => {
    const show = (line: string): string =>
      name === 'set-cookie' ? line.replace(/=[^;]*/, `=${HIDDEN}`) : redactReply(hide(line), [name]);
    return [name, [value].flat().map(show).join(', ')];
  });
  return { status, headers: Object.fromEntries(shown), body: redactReply(hide(body).slice(0, SHOWN_LENGTH)) };
}
