import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { startCli } from '../../support/cli.js';
import supertest from 'supertest';
import { baselineAt, pinned } from './support.js';

const EVERY_SECOND = '* * * * * *';

/** Makes the system hold its answers until the returned function is called. */
function stall(system) {
  const { decide } = system;
  let release;
  const released = new Promise((resolve) => (release = resolve));
  system.decide = (word) => released.then(() => decide(word));
  return release;
}

test('a schedule never overlaps a running check, survives a restart, and can be removed', async () => {
  const { server, api, path, system, get, start, ended } = await pinned({ timeoutMs: 100_000 });
  const release = stall(system);
  await api
    .patch(path)
    .send({ schedule: EVERY_SECOND })
    .expect(200, /nextCheckAt/);
  await expect.poll(() => system.heard.length).toBeGreaterThan(0);
  await sleep(2100);
  await api.post(`${path}/checks`).expect(409);
  expect((await get('/checks')).checks).toMatchObject([{ id: 1, status: 'running', trigger: 'schedule' }]);

  await server.restart(release);
  await expect.poll(async () => (await get('/checks')).total).toBeGreaterThan(1);
  const removed = (await api.patch(path).send({ schedule: null }).expect(200)).body;
  expect(removed.nextCheckAt).toBeUndefined();
  await ended(removed.lastCheck.id);
  await sleep(1100);
  expect(await start()).toBe(removed.lastCheck.id + 1);

  const [first, second] = [await get('/checks/1'), await get('/checks/2')];
  expect([first.status, first.finishedAt <= second.startedAt]).toEqual(['same', true]);
});

test('a check that SIGKILL interrupts is run again by the next server', async () => {
  const { server, id, system, ended } = await pinned({ timeoutMs: 100_000 });
  const release = stall(system);
  await server.restart(async () => {
    const doomed = startCli(['serve', '--port', '0', '--data', server.data]);
    const urlOf = () => /http:\/\/127\.0\.0\.1:\d+/.exec(doomed.output.stdout + doomed.output.stderr)?.[0];
    await expect.poll(urlOf).toBeDefined();
    await baselineAt(supertest(urlOf()), id).start();
    await expect.poll(() => system.heard.length).toBeGreaterThan(0);
    doomed.child.kill('SIGKILL');
    await doomed.ended;
    release();
  });
  expect(await ended(1)).toMatchObject({ status: 'same' });
});

test('a check that is running when a change is accepted goes by the new version', async () => {
  const { api, path, system, start, ended, check } = await pinned({ timeoutMs: 100_000 });
  system.decide = (word) => word.endsWith('b');
  await check();
  const release = stall(system);
  const running = await start();
  await api.post(`${path}/accept`).expect(200);
  release();
  expect(await ended(running)).toMatchObject({ version: 2, status: 'same' });
});
