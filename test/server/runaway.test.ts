import { statSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { startCli } from '../support/cli.js';
import { scratchFile } from '../support/scratch.js';
import { startTestServer } from '../support/server.js';
import { answer, HUMAN } from './person.js';

const named = (name: string) => ({ teacher: { type: 'named', name } });

const moduleTeacher = (body: string) => ({
  type: 'module' as const,
  path: scratchFile(
    'teacher.mjs',
    `import fs from 'node:fs'; const hoard = []; export default () => { ${body} };`,
  ),
  alphabet: ['a'],
  retries: 0,
  timeoutMs: 100_000,
});

/** A teacher that never returns, and leaves a trail while it runs. */
function spinner() {
  const trail = scratchFile('trail', '');
  const step = `fs.appendFileSync(${JSON.stringify(trail)}, '.')`;
  const wait = 'Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5)';
  const grows = async () => {
    const { size } = statSync(trail);
    await sleep(200);
    return statSync(trail).size > size;
  };
  return {
    teacher: moduleTeacher(`for (;;) { ${step}; ${wait}; }`),
    started: () => expect.poll(grows).toBe(true),
    stopped: () => expect.poll(grows).toBe(false),
  };
}

test('a session that spins is paused or deleted, and the one queued behind it gets its turn', async () => {
  const [first, second] = [spinner(), spinner()];
  const teachers = { first: first.teacher, second: second.teacher };
  const { api, create, read, settled } = await startTestServer({ teachers, limits: { runningSessions: 1 } });
  const [paused, deleted] = [await create(named('first')), await create(named('second'))];
  const queued = await create({ teacher: { type: 'regex', pattern: 'a' } });

  await first.started();
  expect((await api.post(`/api/sessions/${paused.id}/pause`)).body.status).toBe('paused');
  await first.stopped();
  await second.started();
  expect((await read(queued.id)).status).toBe('running');
  await api.delete(`/api/sessions/${deleted.id}`).expect(204);
  await second.stopped();
  expect((await settled(queued.id)).status).toBe('done');
});

test('a session that exhausts its memory, or ends its process, fails alone', async () => {
  const teachers = {
    buffers: moduleTeacher('for (;;) hoard.push(new Uint8Array(2 ** 22).fill(1));'),
    exit: moduleTeacher('process.kill(process.pid, "SIGKILL");'),
  };
  const { api, create, settled } = await startTestServer({ teachers, limits: { memoryMb: 320 } });
  const bystander = await create(HUMAN);
  for (const [name, cause] of [
    ['buffers', /memory.*320 MB/],
    ['exit', /ended unexpectedly/],
  ]) {
    const { id } = await create(named(name));
    expect(await settled(id)).toMatchObject({ status: 'failed', error: expect.stringMatching(cause) });
  }
  await api
    .post(`/api/sessions/${bystander.id}/answers`)
    .send({ answers: [answer('', true)] })
    .expect(200);
});

test('the work behind a request has a time limit', async () => {
  const { api } = await startTestServer({
    teachers: { slow: spinner().teacher },
    limits: { requestSeconds: 1 },
  });
  const { body } = await api.post('/api/teachers/try').send({ ...named('slow'), word: [] });
  expect(body).toMatchObject({ status: 422, detail: expect.stringContaining('requestSeconds') });
});

test('a worker that spins dies with a server that is killed', async () => {
  const { teacher, started, stopped } = spinner();
  const config = scratchFile('config.json', JSON.stringify({ port: 0, data: 'data', teachers: { teacher } }));
  const { child, output } = startCli(['serve', '--config', config]);
  await expect.poll(() => output.stdout).toContain('listening');
  const request = {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(named('teacher')),
  };
  await fetch(`${output.stdout.match(/http\S+/)[0]}/api/sessions`, request);
  await started();
  child.kill('SIGKILL');
  await stopped();
});
