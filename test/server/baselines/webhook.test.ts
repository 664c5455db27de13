import { expect, test } from 'vitest';
import { byStatus, serveSystem } from '../../support/black-boxes.js';
import { pinned } from './support.js';

test('the webhook hears of drift alone, and is tried again after a fault', async () => {
  const hook = await serveSystem(() => (hook.heard.length === 1 ? 503 : 204));
  const { id, system, check } = await pinned({
    name: 'ends',
    webhook: `${hook.url.replace('//', '//me:p%40ss@')}/hook`,
  });
  await check();
  expect(hook.heard).toEqual([]);

  system.decide = (word) => word.endsWith('a') && word !== 'aa';
  expect(await check()).toMatchObject({ status: 'drift', webhook: { delivered: true } });
  expect(hook.heard).toHaveLength(2);
  const { method, url, headers, body } = hook.heard[1];
  expect([method, url, headers.authorization]).toEqual(['POST', '/hook', `Basic ${btoa('me:p@ss')}`]);
  expect(JSON.parse(body)).toMatchObject({
    event: 'drift',
    baseline: { id, name: 'ends', version: 1 },
    check: 2,
    witnesses: [{ word: ['a', 'a'], model: true, system: false }],
  });
});

test('a webhook is waited for as long as it asks, and may have a password without a user', async () => {
  const times: number[] = [];
  const hook = await serveSystem(() =>
    times.push(Date.now()) <= 3 ? { status: 429, headers: { 'retry-after': '1' } } : 204,
  );
  const { system, check } = await pinned({ webhook: hook.url.replace('//', '//:sesame@') });
  system.decide = () => true;
  expect((await check()).webhook).toEqual({ delivered: true });
  expect(times[3] - times[0]).toBeGreaterThan(2900);
  expect(hook.heard[3].headers.authorization).toBe(`Basic ${btoa(':sesame')}`);
});

test('a redirect is not followed, and the failed delivery is recorded', async () => {
  const elsewhere = await serveSystem(() => 204);
  const hook = await serveSystem(() => ({ status: 307, headers: { location: elsewhere.url } }));
  const { system, check } = await pinned({ webhook: hook.url });
  system.decide = () => true;
  const { status, webhook } = await check();
  expect([status, webhook]).toEqual([
    'drift',
    { delivered: false, error: 'the webhook answered with status 307' },
  ]);
  expect(elsewhere.heard).toEqual([]);
});

test("a webhook is held to the teachers' host rules", async () => {
  const hook = await serveSystem(() => 204);
  const { api, path } = await pinned();
  // This spelling would reach the test's own server, but is not a loopback address.
  const reply = await api.patch(path).send({ webhook: `http://0.0.0.0:${hook.port}/` });
  expect(reply.body).toMatchObject({
    status: 400,
    field: '/webhook',
    detail: expect.stringContaining('--allow-host'),
  });
});

test('a teacher and a webhook that are sent back as they were shown keep their secrets', async () => {
  const [hook, system] = await Promise.all([serveSystem(() => 204), serveSystem(() => 200)]);
  const { api, path, get, check } = await pinned({
    teacher: byStatus({ url: `${system.url}/?w={word}`, headers: { 'X-Key': 'hunter2' } }),
    webhook: `${hook.url}/hunter3`,
  });
  const { teacher, webhook } = await get();
  await api.patch(path).send({ teacher, webhook }).expect(200);
  await check();
  expect([system.heard[0].headers['x-key'], hook.heard[0].url]).toEqual(['hunter2', '/hunter3']);
});
