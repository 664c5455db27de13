import { expect, test } from 'vitest';
import { connectSocket, startTestServer } from '../support/server.js';
import { answer, HUMAN, mistakeOf, secondLastIsA } from './person.js';

test('one socket teaches while another watches', async () => {
  const { url, api, create } = await startTestServer();
  const [{ socket }, watcher, lister] = await Promise.all([1, 2, 3].map(() => connectSocket(url)));
  await lister.socket.emitWithAck('watch', {});
  const { id: sessionId } = await create(HUMAN);
  await watcher.socket.emitWithAck('watch', { sessionId });

  let question = await socket.emitWithAck('questions', { sessionId });
  while (question.kind !== 'none') {
    const counterexample = question.hypothesis && mistakeOf(question.hypothesis, secondLastIsA);
    const answers = question.words?.map((word) => ({ word, accepted: secondLastIsA(word) }));
    const verdict = { round: question.round, ...(counterexample ? { counterexample } : { approve: true }) };
    const reply = await (answers
      ? socket.emitWithAck('answer', { sessionId, answers })
      : socket.emitWithAck('verdict', { sessionId, ...verdict }));
    expect(reply.ok).toBe(true);
    question = reply.question;
  }

  const stored = async (tail: string) => (await api.get(`/api/sessions/${sessionId}/${tail}`)).body;
  const [{ answers }, { rounds }] = [await stored('answers'), await stored('rounds?summary=true')];
  await api.delete(`/api/sessions/${sessionId}`);
  for (const { heard } of [watcher, lister])
    await expect.poll(() => heard('deleted')).toEqual([{ sessionId }]);
  expect(watcher.heard('answers').flatMap((event) => event.answers)).toEqual(answers);
  expect(watcher.heard('round').at(-1)).toEqual({ sessionId, ...rounds.at(-1) });
  expect(watcher.heard('question').at(-1).question).toEqual({ kind: 'none' });
  expect(lister.heard('session').at(-1)).toMatchObject({ id: sessionId, status: 'done' });
  expect(lister.heard('answers')).toEqual([]);
});

test('bad messages get the problems that HTTP gives, and a huge one ends the connection', async () => {
  const { url, api, create } = await startTestServer();
  const { id: sessionId } = await create(HUMAN);
  const { socket } = await connectSocket(url);
  const problem = async (...message: [string, unknown?]) => (await socket.emitWithAck(...message)).problem;

  const body = { answers: [{ word: 'a', accepted: true }] };
  const overHttp = await api.post(`/api/sessions/${sessionId}/answers`).send(body).expect(400);
  expect(await problem('answer', { sessionId, ...body })).toEqual(overHttp.body);
  expect(await problem('answer', 7)).toMatchObject({ status: 400 });
  expect(await problem('verdict')).toMatchObject({ status: 400, field: '/sessionId' });
  expect(await problem('watch', { sessionId: 'none' })).toMatchObject({ status: 404 });
  expect(await problem('constructor', {})).toMatchObject({ status: 404 });

  const ofLength = (length: number) => ({ sessionId, answers: [answer('a'.repeat(length), true)] });
  expect(await problem('answer', ofLength(300_000))).toMatchObject({ status: 413 });
  socket.emit('answer', ofLength(1_100_000));
  await expect.poll(() => socket.connected).toBe(false);
});
