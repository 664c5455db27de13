import { isDeepStrictEqual } from 'node:util';
import { atField, InputError } from '../../automata/errors.js';
import { contains, intersect } from '../../automata/words/char-set.js';
import type { Word } from '../../automata/words/word.js';
import type { Attempt, BlackBox } from '../black-box/asker.js';
import { blackBoxTeacher } from '../black-box/black-box.js';
import { answerOrDoubt } from '../black-box/doubt.js';
import { WORD_PLACEHOLDER, wordSpeller } from '../black-box/spelling.js';
import type { TeacherContext } from '../context.js';
import type { Described } from '../description.js';
import { hasSecrets } from '../redact.js';
import { outputParts, Outputs } from '../replies/outputs.js';
import type { Answer, Teacher } from '../teacher.js';
import { HTTP_CONCURRENCY, HttpClient } from './client.js';
import { acceptanceJudge, type Judge, outputJudge } from './judge.js';
import { readSecrets } from './placeholders.js';
import { fromLine, type HttpRequest, RequestTemplate } from './template.js';

const FIELD = '/teacher/request';
const DOT = 0x2e;

/** The `request` teacher: one ordinary request for each word. */
export async function openRequest(
  description: Described<'request'>,
  context: TeacherContext,
): Promise<Teacher> {
  const template = atField(FIELD, () => new RequestTemplate(fromLine(description.request)));
  const parts = outputParts(description, context);
  const knowledge = new Outputs();
  const judge = atField<Judge<Answer>>('/teacher', () =>
    parts ? outputJudge(knowledge.reader(parts), hasSecrets(description)) : acceptanceJudge(description),
  );
  const readsCookies = parts?.some((part) => typeof part !== 'string' && 'cookie' in part);
  const { Cookies } = readsCookies ? await import('./cookies.js') : {};
  const secrets = readSecrets(description.request, [WORD_PLACEHOLDER], context);
  const client = await HttpClient.open(description, [[FIELD, template]], secrets, context);
  const requestFor = (text: string, replica?: number): HttpRequest =>
    template.fill(new Map(secrets).set(WORD_PLACEHOLDER, { text }), replica);

  if (
    template.addresses.some((_, replica) =>
      isDeepStrictEqual(requestFor('a', replica), requestFor('b', replica)),
    )
  ) {
    throw new InputError('the request must hold {word}, in its url, a header or its body', { field: FIELD });
  }
  const { spell, carries } = wordSpeller(context, requestFor);

  async function answer([word]: readonly Word[], attempt: Attempt): Promise<Answer[]> {
    const reply = await client.send(requestFor(spell(word), attempt.replica), attempt);
    const cookies = Cookies && new Cookies();
    cookies?.store(reply);
    return [answerOrDoubt(judge(reply, client, cookies))];
  }

  const box: BlackBox = {
    concurrency: HTTP_CONCURRENCY,
    replicas: template.addresses.length,
    carries: carries && intersect(carries, template.carries),
    ...(parts && { outputs: 'moore', knowledge }),
    answer,
  };
  const teacher = blackBoxTeacher(box, context);
  const dots = teacher.carries && contains(teacher.carries, DOT) ? ['.'] : teacher.alphabet;
  const count = (text: string): number => dotSegmentsIn(requestFor(text).path);
  if (['', ...dots].some((text) => /^\.{0,2}$/.test(text) && count(text) > count('a'))) {
    context.notify?.(
      '{word} can make the dot segments . and .. in the path, which most servers resolve to another page, so the ' +
        "answers to those words may not be the system's. Pass the word in the query or the body if you can",
    );
  }
  return { ...teacher, close: () => client.close() };
}

function dotSegmentsIn(path: string): number {
  return path
    .split('?')[0]
    .split('/')
    .filter((segment) => segment === '.' || segment === '..').length;
}
