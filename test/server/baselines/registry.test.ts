import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { modelAccepts } from '../../support/automata.js';
import { serveSystem } from '../../support/black-boxes.js';
import { startTestServer } from '../../support/server.js';
import { baselineAt, changingSystem, ENDS_IN_A, pinned } from './support.js';

test('a session is pinned, passes, drifts, and has its change accepted as a new version', async () => {
  const [server, system] = await Promise.all([startTestServer(), changingSystem()]);
  const { api } = server;
  const session = await server.create({
    name: 'ends',
    teacher: system.teacher,
    alphabet: ['a', 'b'],
    tests: 60,
  });
  const { result } = await server.settled(session.id);
  const { body } = await api.post('/api/baselines').send({ sessionId: session.id }).expect(201);
  expect(body).toMatchObject({ name: 'ends', version: 1, model: result.model, settings: { tests: 60 } });
  await api.delete(`/api/sessions/${session.id}`).expect(204);

  const { path, get, check } = baselineAt(api, body.id);
  await api.post(`${path}/accept`).expect(409);
  expect(await check()).toMatchObject({ id: 1, status: 'same', trigger: 'manual', result: { same: true } });
  await api.post(`${path}/accept`).expect(409, /found no drift/);

  system.decide = (word) => word.endsWith('a') || word === 'bb';
  const drift = await check();
  expect(drift).toMatchObject({ status: 'drift', model: result.model });
  expect(drift.result.witnesses).toEqual([{ word: ['b', 'b'], model: false, system: true }]);
  expect(modelAccepts(drift.system, ['b', 'b'])).toBe(true);

  const accepted = (await api.post(`${path}/accept`).expect(200)).body;
  expect(accepted).toMatchObject({
    version: 2,
    model: drift.system,
    versions: [{ version: 1 }, { check: 2 }],
  });
  await api
    .post(`${path}/accept`)
    .send({ check: 2 })
    .expect(409, /has been replaced/);
  expect(await check()).toMatchObject({ version: 2, status: 'same' });

  await server.restart();
  expect((await get('/checks')).checks.map(({ status }) => status)).toEqual(['same', 'drift', 'same']);
  expect(await get('/checks?offset=1&limit=1')).toMatchObject({ checks: [{ id: 2 }], total: 3 });
  expect(await get('/model?version=1')).toEqual(result.model);
  await api.get(`${path}/model?format=dot`).expect(200, /digraph/);
  await api.get(`${path}/model?version=3`).expect(404);
  await api.get(`${path}/checks/4`).expect(404);
  await api.delete(path).expect(204);
  await api.get(path).expect(404);
});

test('a system that is down fails the check, and is neither same nor drift', async () => {
  const { system, check } = await pinned();
  system.decide = () => 503;
  const failed = await check();
  expect(failed).toMatchObject({ status: 'failed', error: expect.stringContaining('503') });
  expect(failed.result).toBeUndefined();
});

test('drift is reported even when the changed system cannot be learned', async () => {
  const { api, path, system, check } = await pinned({ maxStates: 3 });
  system.decide = (word) => word.length % 5 === 0;
  expect(await check()).toMatchObject({ status: 'drift', result: { same: false } });
  await api.post(`${path}/accept`).expect(409, /could not be learned/);
});

test('a baseline can be pointed at another teacher, and a regex is checked exactly', async () => {
  const { api, path, check } = await pinned();
  await api
    .patch(path)
    .send({ name: 'renamed', teacher: { type: 'regex', pattern: '[ab]*a|' } })
    .expect(200, /renamed/);
  const { result } = await check();
  expect(result).toMatchObject({ verdict: { kind: 'exact' }, witnesses: [{ word: [], system: true }] });
});

test('what could never be checked is refused, with the field at fault', async () => {
  const { api, create } = await startTestServer();
  const good = { model: ENDS_IN_A, teacher: { type: 'regex', pattern: 'a' } };
  const refusals = {
    '/sessionId': { model: undefined },
    '/teacher': { teacher: undefined },
    '/teacher/type': { teacher: { type: 'command', argv: ['true'] } },
    '/teacher/pattern': { teacher: { type: 'regex', pattern: '(' } },
    '/model/initial/0': { model: { ...ENDS_IN_A, initial: [7] } },
    '/schedule': { schedule: 'daily' },
    '/timezone': { schedule: '@daily', timezone: 'Mars/Olympus' },
    '/webhook': { webhook: 'file:///hook' },
  };
  for (const [field, change] of Object.entries(refusals)) {
    const reply = await api.post('/api/baselines').send({ ...good, ...change });
    expect([reply.status, reply.body.field]).toEqual([400, field]);
  }
  await api
    .post('/api/baselines')
    .send({ ...good, schedule: '0 0 30 2 *' })
    .expect(400, /still to come/);
  await api.post('/api/baselines').send({ sessionId: 'none' }).expect(404);
  const waiting = await create({ teacher: { type: 'human' }, alphabet: ['a'] });
  await api
    .post('/api/baselines')
    .send({ sessionId: waiting.id })
    .expect(409, /finished session/);
  expect((await api.get('/api/baselines')).body.total).toBe(0);
});

test("replies hide the teacher's headers and the webhook's path", async () => {
  const { url } = await serveSystem(() => 204);
  const teacher = { type: 'http', url, headers: { authorization: 'hush' } };
  const { get } = await pinned({ teacher, webhook: `${url.replace('//', '//hush:hush@')}/hush?hush` });
  const baseline = await get();
  expect(baseline.webhook).toBe(url);
  expect(JSON.stringify(baseline)).not.toContain('hush');
});

test('a damaged check costs only itself, and a damaged baseline is reported and kept', async () => {
  const { server, api, id, path, get, check } = await pinned();
  const fileOf = (name: string) => join(server.data, 'baselines', id, name);
  await check();
  await server.restart(() => writeFileSync(fileOf('check-1.json'), '{'));
  expect(await check()).toMatchObject({ id: 2, status: 'same' });
  expect((await get('/checks')).checks).toMatchObject([{ id: 2 }]);

  await server.restart(() => writeFileSync(fileOf('baseline.json'), '{'));
  expect((await api.get('/api/baselines')).body).toMatchObject({ baselines: [], damaged: [{ id }] });
  expect(readFileSync(fileOf('baseline.json'), 'utf8')).toBe('{');
  await api.delete(path).expect(204);
});
