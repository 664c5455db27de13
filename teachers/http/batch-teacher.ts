import { atField } from '../../automata/errors.js';
import type { Word } from '../../automata/words/word.js';
import type { Attempt } from '../black-box/asker.js';
import { blackBoxTeacher } from '../black-box/black-box.js';
import type { TeacherContext } from '../context.js';
import type { Described } from '../description.js';
import { jsonOf, memberOf } from '../replies/body.js';
import type { Teacher } from '../teacher.js';
import { HTTP_CONCURRENCY, HttpClient, type Reply } from './client.js';
import { JSON_TYPE } from './escape.js';
import { readSecrets } from './placeholders.js';
import { RequestTemplate } from './template.js';

const DEFAULT_BATCH = 32;

/** The `http` teacher: POST `{"words": […]}` is answered by `{"answers": […]}`. */
export async function openHttp(description: Described<'http'>, context: TeacherContext): Promise<Teacher> {
  const { url, headers, batch = DEFAULT_BATCH } = description;
  const request = { method: 'POST', url, headers: { 'content-type': JSON_TYPE, ...headers } };
  const template = atField('/teacher', () => new RequestTemplate(request));
  const secrets = readSecrets(request, [], context);
  const client = await HttpClient.open(description, [['/teacher', template]], secrets, context);

  function answersIn(reply: Reply, count: number): boolean[] {
    if (reply.status >= 300) throw client.fault(reply, '');
    const answers = memberOf(jsonOf(reply), 'answers');
    if (!Array.isArray(answers) || !answers.every((answer) => typeof answer === 'boolean')) {
      throw client.fault(reply, 'but not with JSON such as {"answers": [true, false]}');
    }
    if (answers.length !== count)
      throw client.fault(reply, `with ${answers.length} answers to ${count} words`);
    return answers;
  }

  async function answer(words: readonly Word[], attempt: Attempt): Promise<boolean[]> {
    const filled = { ...template.fill(secrets, attempt.replica), body: JSON.stringify({ words }) };
    return answersIn(await client.send(filled, attempt), words.length);
  }

  const box = { concurrency: HTTP_CONCURRENCY, replicas: template.addresses.length, batch, answer };
  return { ...blackBoxTeacher(box, context), close: () => client.close() };
}
