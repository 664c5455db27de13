import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import supertest from 'supertest';
import { expect, test } from 'vitest';
import { Guard } from '../../server/http/guard.js';
import { connectSocket, startTestServer } from '../support/server.js';
import { startBlackBox } from './black-box.js';
import { answer, HUMAN } from './person.js';

const token = 'operator-token';

test('a foreign Host or Origin is refused, over HTTP and socket.io', async () => {
  const { url, api } = await startTestServer();
  const { port } = new URL(url);
  await api
    .get('/api/sessions')
    .set({ Host: `localhost:${port}`, Origin: `http://localhost:${port}` })
    .expect(200);
  for (const extraHeaders of [
    { Host: `elsewhere.test:${port}` },
    { Host: `localhost.elsewhere.test:${port}` },
    { Origin: 'http://elsewhere.test' },
    { Origin: 'http://127.0.0.1:1' },
    { Origin: 'null' },
  ]) {
    await api.post('/api/sessions').set(extraHeaders).send(HUMAN).expect(403);
    await api.get('/socket.io/?EIO=4&transport=polling').set(extraHeaders).expect(403);
    await expect(connectSocket(url, { extraHeaders })).rejects.toThrow();
  }
  expect((await api.get('/healthz')).headers['content-security-policy']).toContain("default-src 'none'");
});

test('an open server needs a token, and answers only to addresses and to its own names', () => {
  expect(() => new Guard({ host: '0.0.0.0' })).toThrow(/--token/);
  expect(() => new Guard({ host: '::1', publicUrl: 'https://residua.test' })).toThrow(/--token/);
  expect(() => new Guard({ host: '::', token: '' })).toThrow(/token/);
  const guard = new Guard({ host: '0.0.0.0', token, publicUrl: 'https://residua.test' });
  guard.checkOrigin({ host: '192.0.2.7:3000', origin: 'http://192.0.2.7:3000' });
  guard.checkOrigin({ host: '127.0.0.1:3000', origin: 'https://residua.test' });
  guard.checkOrigin({ host: 'residua.test' });
  expect(() => guard.checkOrigin({ host: 'elsewhere.test' })).toThrow(/foreign/);
});

test('with a token, every route of the API and the socket need it', async () => {
  const { url, api } = await startTestServer({ token });
  const stranger = supertest(url);
  const { paths } = (await api.get('/api/openapi.json').expect(200)).body;
  for (const path of Object.keys(paths).filter((path) => path !== '/healthz')) {
    for (const method of Object.keys(paths[path])) await stranger[method](path).expect(401);
  }
  await stranger.get('/API/sessions').auth('wrong', { type: 'bearer' }).expect(401);
  await stranger.get('/healthz').expect(200);
  await expect(connectSocket(url)).rejects.toMatchObject({ data: { status: 401 } });
  await expect(connectSocket(url, { auth: { token: 'wrong' } })).rejects.toThrow(/wrong/);
  await connectSocket(url, { auth: { token } });
});

test('a share link reaches one session and nothing else, until it is revoked', async () => {
  const { url, api, create, restart } = await startTestServer({ token });
  const [{ id }, { id: otherId }] = [await create(HUMAN), await create(HUMAN)];
  const share = (await api.post(`/api/sessions/${id}/shares`).expect(201)).body;
  expect(share.url).toBe(`${url}/#/sessions/${id}?share=${share.token}`);
  await restart();
  const guest = supertest.agent(url).auth(share.token, { type: 'bearer' });
  expect((await guest.get('/api/access')).body).toEqual({ role: 'guest', sessionId: id });
  await guest
    .post(`/api/sessions/${id}/answers`)
    .send({ answers: [answer('', false)] })
    .expect(200);

  const { paths } = (await api.get('/api/openapi.json')).body;
  const openFor = async (target: string) => {
    const open = [];
    for (const path of Object.keys(paths)) {
      for (const method of Object.keys(paths[path])) {
        if ((await guest[method](path.replace('{id}', target))).status !== 403)
          open.push(`${method} ${path}`);
      }
    }
    return open;
  };
  expect(await openFor(otherId)).toEqual(['get /api/access', 'get /healthz']);
  expect((await openFor(id)).join('\n')).not.toMatch(
    /delete \S+{id}$|pause|resume|shares|{id}\/export|baselines/m,
  );

  const { socket } = await connectSocket(url, { auth: { token: share.token } });
  expect((await socket.emitWithAck('watch', { sessionId: id })).ok).toBe(true);
  for (const [event, message] of [
    ['watch', {}],
    ['watch', { sessionId: otherId }],
    ['undo', { sessionId: otherId }],
  ]) {
    expect((await socket.emitWithAck(event, message)).problem.status).toBe(403);
  }
  await supertest(url)
    .get(`/api/sessions/${otherId}`)
    .auth(share.token.replace(id, otherId), { type: 'bearer' })
    .expect(401);
  await api.delete(`/api/sessions/${id}/shares`).expect(204);
  await guest.get(`/api/sessions/${id}`).expect(401);
  await expect.poll(() => socket.connected).toBe(false);
});

test('a request names no command, module, queue or unlisted host, but may use a named teacher', async () => {
  const box = await startBlackBox();
  const teachers = { box: { ...box.session.teacher, alphabet: ['a', 'b'] } };
  const { api, create, settled } = await startTestServer({ teachers });
  for (const teacher of [
    { type: 'command', argv: ['true'] },
    { type: 'module', path: 'teacher.mjs' },
    { type: 'queue', redis: box.url.replace('http', 'redis'), queue: 'words' },
    // The same mock, by an address that is not loopback.
    { type: 'http', url: box.url.replace('127.0.0.1', '0.0.0.0') },
    { type: 'named', name: 'constructor' },
  ]) {
    const { body } = await api
      .post('/api/sessions')
      .send({ teacher, alphabet: ['a'] })
      .expect(400);
    expect(body.field).toMatch(/^\/teacher/);
    await api
      .post('/api/teachers/try')
      .send({ teacher, alphabet: ['a'], word: [] })
      .expect(400);
  }
  expect(box.asked).toEqual([]);

  expect((await api.get('/api/teachers')).body).toEqual({ teachers: [{ name: 'box', type: 'http' }] });
  const { id } = await create({ teacher: { type: 'named', name: 'box' }, tests: 100 });
  expect((await settled(id)).result.model.states).toBe(3);
});

test("a teacher's secret reaches the system, but no reply, export or other user", async () => {
  const { api, data, create, settled } = await startTestServer();
  const box = await startBlackBox();
  box.status = 401;
  const teacher = {
    type: 'http',
    url: `${box.url}?key=hunter2`,
    headers: { Authorization: 'Bearer hunter2' },
  };
  const created = await create({ ...box.session, teacher, retries: 0 });
  const failed = await settled(created.id);
  expect(box.headers.authorization).toBe('Bearer hunter2');
  const exported = (await api.get(`/api/sessions/${created.id}/export`)).body;
  expect(JSON.stringify([created, failed, exported, (await api.get('/api/sessions')).body])).not.toContain(
    'hunter2',
  );
  const folder = join(data, 'sessions', created.id);
  for (const file of readdirSync(folder)) expect(statSync(join(folder, file)).mode & 0o077).toBe(0);

  box.status = 200;
  const { id } = (await api.post('/api/sessions/import').send(exported).expect(201)).body;
  expect((await api.post(`/api/sessions/${id}/resume`).expect(400)).body.field).toBe('/teacher');
  for (const shown of [failed.teacher, { ...failed.teacher, batch: 4 }])
    await api.post(`/api/sessions/${id}/resume`).send({ teacher: shown }).expect(400);
  await api.post(`/api/sessions/${id}/resume`).send({ teacher }).expect(200);
  expect((await settled(id)).status).toBe('done');

  const resume = (shown) => api.post(`/api/sessions/${created.id}/resume`).send({ teacher: shown });
  expect((await resume({ ...failed.teacher, url: 'http://127.0.0.1:1/' }).expect(400)).body.detail).toContain(
    '***',
  );
  await resume(failed.teacher).expect(200);
  expect((await settled(created.id)).status).toBe('done');
  expect(box.headers.authorization).toBe('Bearer hunter2');
});

test('requests and socket messages share one allowance', async () => {
  const { url, api } = await startTestServer({ limits: { requestsPerMinute: 2 } });
  const { socket } = await connectSocket(url);
  await api.get('/api/sessions').expect(200);
  expect((await socket.emitWithAck('watch', {})).ok).toBe(true);
  const refusal = await api.get('/api/sessions').expect(429).expect('Retry-After', /\d/);
  expect((await socket.emitWithAck('watch', {})).problem).toEqual(refusal.body);
  await api.get('/healthz').expect(200);
});
