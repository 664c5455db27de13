import { pino } from 'pino';
import supertest from 'supertest';
import { expect, onTestFinished, test } from 'vitest';
import { startServer } from '../../server/server.js';
import { byStatus, serveSystem, wordIn } from '../support/black-boxes.js';
import { scratchFolder } from '../support/scratch.js';
import { connectSocket, startTestServer } from '../support/server.js';

const alphabet = ['a', 'b'];

test('no secret shows in a reply, an export, an error or the log, and a guest sees no description', async () => {
  const echo = await serveSystem(({ url, body }) => ({ status: 500, body: `${url} ${body}` }));
  const lines: string[] = [];
  const log = pino({ level: 'debug' }, { write: (line) => lines.push(line) });
  const server = await startServer({ port: 0, data: scratchFolder(), token: 'operator' }, log);
  onTestFinished(() => server.close());
  const api = supertest.agent(server.url).auth('operator', { type: 'bearer' });

  const bodies = ['user[password]=271828', '<password>271828</password>', { password: { value: 271828 } }];
  for (const body of bodies) {
    const teacher = byStatus({ url: `${echo.url}/?w={word}&zork=unlisted`, body });
    const created = await api
      .post('/api/sessions')
      .send({ teacher, alphabet, retries: 0, hints: ['private'] });
    const path = `/api/sessions/${created.body.id}`;
    await expect.poll(async () => (await api.get(path)).body.error).toContain('replied 500');
    const shown = [
      created,
      await api.get(path),
      await api.get(`${path}/export`),
      await api.get('/api/sessions'),
    ];
    expect(shown.map(({ text }) => text).join()).not.toContain('271828');
    expect(echo.heard.at(-1).body).toContain('271828');

    const { token } = (await api.post(`${path}/shares`)).body;
    const guest = await supertest(server.url).get(path).auth(token, { type: 'bearer' }).expect(200);
    expect(guest.body.teacher).toEqual({ type: 'request' });
    expect(guest.text).not.toMatch(/271828|unlisted|private|127\.0/);
    const { socket, heard } = await connectSocket(server.url, { auth: { token } });
    await socket.emitWithAck('watch', { sessionId: created.body.id });
    await api.post(`${path}/resume`);
    await expect.poll(() => heard('session').at(-1)?.error).toBe(guest.body.error);
  }
  expect(lines.join()).toContain('replied 500');
  expect(lines.join()).not.toMatch(/271828|unlisted/);
});

test('a trial shows the real reply without secrets, even one that is no answer', async () => {
  const system = await serveSystem((request) => ({
    status: wordIn(request) === 'é' ? 200 : 418,
    headers: { 'set-cookie': 'sid=fresh; Path=/', 'x-reason': 'tea' },
    body: { error: { key: 'too_short' }, access_token: 'issued', saw: request.headers.cookie },
  }));
  const { api } = await startTestServer();
  const teacher = byStatus({ url: `${system.url}/?w={word}`, headers: { Cookie: 'id=pasted' } });
  const reply = {
    headers: expect.objectContaining({ 'set-cookie': 'sid=***; Path=/', 'x-reason': 'tea' }),
    body: '{"error":{"key":"too_short"},"access_token":"***","saw":"***"}',
  };
  const tryWord = (word: string) => api.post('/api/teachers/try').send({ teacher, word });
  expect((await tryWord('é')).body).toMatchObject({ accepted: true, replies: [{ status: 200, ...reply }] });
  expect((await tryWord('x').expect(502)).body.replies).toEqual([{ status: 418, ...reply }]);
});

test("a stopped session's teacher is edited without typing its secrets again", async () => {
  const system = await serveSystem((request) => (wordIn(request).endsWith('a') ? 200 : 400));
  const { api, create, settled } = await startTestServer();
  const teacher = byStatus({ url: `${system.url}/?w={word}`, headers: { 'X-Key': 'sesame' } });
  const failed = await settled((await create({ teacher, alphabet, retries: 0, tests: 20 })).id);
  expect(failed.error).toContain('replied 400');
  const edited = { ...failed.teacher, reject: { status: 400 } };
  const trial = await api
    .post('/api/teachers/try')
    .send({ teacher: edited, sessionId: failed.id, word: 'b' });
  expect([trial.body.accepted, system.heard.at(-1).headers['x-key']]).toEqual([false, 'sesame']);
  await api.post(`/api/sessions/${failed.id}/resume`).send({ teacher: edited }).expect(200);
  expect((await settled(failed.id)).status).toBe('done');
  expect(system.heard.at(-1).headers['x-key']).toBe('sesame');
});
