import { expect, test } from 'vitest';
import { byStatus, serveSystem, wordIn } from '../support/black-boxes.js';
import { startTestServer } from '../support/server.js';

test('two systems are compared, under the rules for teachers from the API', async () => {
  const { api } = await startTestServer();
  const { url } = await serveSystem((request) => (/^a{1,2}$/.test(wordIn(request)) ? 200 : 422));
  const compare = (right: object) =>
    api.post('/api/compare').send({ left: byStatus(`${url}/?w={word}`), right, alphabet: ['a'], tests: 20 });
  expect((await compare({ type: 'regex', pattern: 'a+' })).body).toMatchObject({
    same: false,
    witnesses: [{ word: [...'aaa'], left: false, right: true }],
  });
  expect((await compare({ type: 'command', argv: ['true'] })).body).toMatchObject({
    status: 400,
    detail: expect.stringContaining('the right system: the API refuses command'),
  });
});

test("a long number in a teacher's body keeps its digits", async () => {
  const { api } = await startTestServer();
  const { url, heard } = await serveSystem(() => 200);
  const body = JSON.stringify({ teacher: byStatus({ url, body: { id: 0, w: '{word}' } }), word: 'a' });
  await api
    .post('/api/teachers/try')
    .type('json')
    .send(body.replace('"id":0', '"id":9007199254740993'))
    .expect(200);
  expect(heard[0].body).toBe('{"id":9007199254740993,"w":"a"}');
});

test("a person's session is pinned with the system that is to be held to it", async () => {
  const { api, create, read } = await startTestServer();
  const { id } = await create({
    teacher: { type: 'human' },
    alphabet: ['a'],
    rules: [{ kind: 'regex', pattern: 'a*', accepted: true }],
  });
  const { round } = (await api.get(`/api/sessions/${id}/questions`)).body;
  await api.post(`/api/sessions/${id}/verdict`).send({ round, approve: true }).expect(200);
  const pin = (teacher?: object) => api.post('/api/baselines').send({ sessionId: id, teacher });
  expect((await pin()).body).toMatchObject({ status: 400, field: '/teacher' });
  expect((await pin({ type: 'regex', pattern: 'a*' }).expect(201)).body.model).toEqual(
    (await read(id)).result.model,
  );
});
