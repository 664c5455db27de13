import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { startTestServer } from '../support/server.js';
import { HUMAN, isEquivalence, mistakeOf, secondLastIsA, teach } from './person.js';

test('sessions move to another server as one file each, and go on there', async () => {
  const [from, to] = [await startTestServer(), await startTestServer()];
  const move = async (id: string) => {
    const { text } = await from.api
      .get(`/api/sessions/${id}/export`)
      .expect('Content-Disposition', /attachment/);
    const copy = (await to.api.post('/api/sessions/import').type('json').send(text).expect(201)).body;
    for (const tail of ['rounds', 'answers', 'questions', 'rules', 'model']) {
      const original = await from.api.get(`/api/sessions/${id}/${tail}`).expect(200);
      expect((await to.api.get(`/api/sessions/${copy.id}/${tail}`)).body).toEqual(original.body);
    }
    return copy;
  };

  const learned = await from.settled(
    (await from.create({ teacher: { type: 'regex', pattern: '\\d+x' } })).id,
  );
  expect(await move(learned.id)).toMatchObject({
    status: 'done',
    name: learned.name,
    result: learned.result,
  });

  const { id } = await from.create({
    ...HUMAN,
    rules: [{ kind: 'suffix', word: ['b', 'b'], accepted: false }],
  });
  await teach(from.api, id, secondLastIsA, isEquivalence);
  const copy = await move(id);
  await teach(to.api, copy.id);
  expect(mistakeOf((await to.read(copy.id)).result.model, secondLastIsA)).toBeUndefined();
});

test('an import that is wrong in any part is refused, and leaves nothing behind', async () => {
  const { api, data, create, settled } = await startTestServer({ limits: { importMb: 1 } });
  const { id } = await settled((await create({ teacher: { type: 'regex', pattern: 'ab*' } })).id);
  const { body: file } = await api.get(`/api/sessions/${id}/export`);
  const send = (body) => api.post('/api/sessions/import').send(body);
  const delta = { prefixes: [], suffixes: [], primes: 7 };
  for (const [change, field] of [
    [{ format: 'residua-export/99' }, '/format'],
    [{ teacher: { type: 'command', argv: ['true'] } }, '/teacher/type'],
    [{ answers: [{ ...file.answers[0], word: ['z'] }] }, '/answers/0/word'],
    [{ rounds: [{ ...file.rounds[0], delta }] }, '/rounds'],
    [{ result: undefined }, '/result'],
  ]) {
    expect((await send({ ...file, ...change }).expect(400)).body.field).toBe(field);
  }
  await send(JSON.stringify(file).slice(0, -9)).expect(400);
  await send(undefined).expect(400);
  await send({ ...file, padding: ' '.repeat(2 ** 20) }).expect(413);
  expect(readdirSync(join(data, 'sessions'))).toEqual([id]);
});
