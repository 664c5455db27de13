import { isDeepStrictEqual } from 'node:util';
import { atField, InputError } from '../../automata/errors.js';
import type { Word } from '../../automata/words/word.js';
import type { Attempt } from '../black-box/asker.js';
import { blackBoxTeacher } from '../black-box/black-box.js';
import { WORD_PLACEHOLDER, wordSpeller } from '../black-box/spelling.js';
import type { TeacherContext } from '../context.js';
import type { Described } from '../description.js';
import type { Teacher } from '../teacher.js';
import { HTTP_CONCURRENCY, HttpClient } from './client.js';
import { replyJudge } from './judge.js';
import { readSecrets } from './placeholders.js';
import { fromLine, type HttpRequest, RequestTemplate } from './template.js';

const FIELD = '/teacher/request';

/** The `request` teacher: one ordinary request for each word. */
export async function openRequest(
  description: Described<'request'>,
  context: TeacherContext,
): Promise<Teacher> {
  const template = atField(FIELD, () => new RequestTemplate(fromLine(description.request)));
  const judge = atField('/teacher', () => replyJudge(description));
  const secrets = readSecrets(description.request, [WORD_PLACEHOLDER], context);
  const client = await HttpClient.open(description, [[FIELD, template]], secrets, context);
  const requestFor = (text: string, replica?: number): HttpRequest =>
    template.fill(new Map(secrets).set(WORD_PLACEHOLDER, text), replica);

  if (
    template.addresses.some((_, replica) =>
      isDeepStrictEqual(requestFor('a', replica), requestFor('b', replica)),
    )
  ) {
    throw new InputError('the request must hold {word}, in its url, a header or its body', { field: FIELD });
  }
  const { spell, carries } = wordSpeller(context, requestFor);

  async function answer([word]: readonly Word[], attempt: Attempt): Promise<boolean[]> {
    return [judge(await client.send(requestFor(spell(word), attempt.replica), attempt), client)];
  }

  const box = { concurrency: HTTP_CONCURRENCY, replicas: template.addresses.length, carries, answer };
  return { ...blackBoxTeacher(box, context), close: () => client.close() };
}
