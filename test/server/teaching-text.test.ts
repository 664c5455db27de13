import { expect, test } from 'vitest';
import { acceptsText } from '../support/person.js';
import { connectSocket, startTestServer } from '../support/server.js';

test('text is taught from examples, with a skip, a change, undo, a restart and an export', async () => {
  const server = await startTestServer();
  const { api } = server;
  await api
    .post('/api/sessions')
    .send({ teacher: { type: 'human' } })
    .expect(400);
  const { id } = await server.create({ teacher: { type: 'human' }, examples: ['AB-1234', 'XY-0071'] });
  const get = async (route: string) => (await api.get(`/api/sessions/${id}${route}`).expect(200)).body;
  const post = async (route: string, body = {}, status = 200) =>
    (await api.post(`/api/sessions/${id}${route}`).send(body).expect(status)).body;

  const first = await get('/questions');
  const { socket } = await connectSocket(server.url);
  const second = (await socket.emitWithAck('skip', { sessionId: id, words: first.words })).question;
  expect(second.words).not.toEqual(first.words);
  expect((await post('/answers/undo')).question).toEqual(first);
  await post('/answers/skip', { words: first.words });
  await post('/answers', { answers: [{ word: ['AB-123'], accepted: false }] });

  const guess = (await socket.emitWithAck('guess', { sessionId: id })).question;
  expect(guess).toMatchObject({ round: 1, description: '2 capitals, a dash, 4 digits' });
  await post('/guess/change', { pattern: '.*' }, 409);
  const { pattern } = guess.parts[0].changes.find(({ text }) => text === '2 letters');
  const changed = (await post('/guess/change', { pattern })).question;
  expect(changed).toMatchObject({ round: 2, description: '2 letters, a dash, 4 digits' });
  await post('/verdict', { round: 1, approve: true }, 409);
  await post('/verdict', { round: 2, counterexample: [...'AB 1234'] });
  const third = (await post('/guess')).question;

  await server.restart();
  expect(await get('/questions')).toEqual(third);
  await post('/verdict', { round: third.round, approve: true });
  const { result } = await get('');
  expect(result.verdict).toEqual({ kind: 'approved', skipped: first.words });
  expect(['qq 0000', 'AB-1234', 'A-1234', 'AB+1234'].map((text) => acceptsText(result.model, text))).toEqual([
    true,
    true,
    false,
    false,
  ]);
  const { answers } = await get('/answers');
  expect(answers.map(({ word }) => word)).toEqual(
    ['AB-1234', 'XY-0071', 'AB-123', 'AB 1234'].map((text) => [...text]),
  );
  const { rounds } = await get('/rounds');
  expect(rounds.map(({ counterexample }) => counterexample?.join(''))).toEqual([
    undefined,
    'AB 1234',
    undefined,
  ]);
  expect(acceptsText(rounds[0].hypothesis, 'qq-0000')).toBe(false);

  const copy = (
    await api
      .post('/api/sessions/import')
      .send(await get('/export'))
      .expect(201)
  ).body;
  expect(copy.result).toEqual(result);
  expect((await post('/answers/undo')).question).toEqual(third);
});

test('the ticks of a situation are taken, and undone, as one', async () => {
  const { api, create } = await startTestServer();
  const { id } = await create({ teacher: { type: 'human', workflow: true }, alphabet: ['ship', 'pay'] });
  const path = `/api/sessions/${id}`;
  const { body: first } = await api.get(`${path}/questions`);
  expect(first.situation).toEqual({ after: [], steps: ['ship', 'pay'], possible: [], asksEnd: true });
  await api
    .post(`${path}/answers/situation`)
    .send({ after: [], next: ['fly'] })
    .expect(400);
  const { body } = await api
    .post(`${path}/answers/situation`)
    .send({ after: [], next: ['pay'], ends: false });
  expect([body.changed, body.question.situation.after]).toEqual([2, ['pay']]);
  expect((await api.post(`${path}/answers/undo`).send({})).body.question).toEqual(first);
  expect((await api.get(`${path}/answers`)).body.total).toBe(0);
});
