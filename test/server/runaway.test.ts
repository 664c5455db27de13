import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { startCli } from '../support/cli.js';
import { scratchFile, scratchFolder } from '../support/scratch.js';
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
});

/** A teacher that never returns, and a way to get the id of the process that is caught in it. */
function spinner() {
  const file = join(scratchFolder(), 'pid');
  const teacher = moduleTeacher(`fs.writeFileSync(${JSON.stringify(file)}, String(process.pid)); for (;;);`);
  const pid = () => (existsSync(file) ? Number(readFileSync(file, 'utf8')) : 0);
  return { teacher, caught: () => expect.poll(pid).toBeGreaterThan(0).then(pid) };
}

function isAlive(pid: number) {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

test('a session that spins is paused or deleted, and the one queued behind it gets its turn', async () => {
  const [first, second] = [spinner(), spinner()];
  const teachers = { first: first.teacher, second: second.teacher };
  const { api, create, read, settled } = await startTestServer({ teachers, limits: { runningSessions: 1 } });
  const [paused, deleted] = [await create(named('first')), await create(named('second'))];
  const queued = await create({ teacher: { type: 'regex', pattern: 'a' } });

  const firstPid = await first.caught();
  expect((await api.post(`/api/sessions/${paused.id}/pause`)).body.status).toBe('paused');
  expect(isAlive(firstPid)).toBe(false);
  const secondPid = await second.caught();
  expect((await read(queued.id)).status).toBe('running');
  await api.delete(`/api/sessions/${deleted.id}`).expect(204);
  expect(isAlive(secondPid)).toBe(false);
  expect((await settled(queued.id)).status).toBe('done');
});

test('a session that exhausts its memory, or ends its process, fails alone', async () => {
  const teachers = {
    buffers: moduleTeacher('for (;;) hoard.push(new Uint8Array(2 ** 22).fill(1));'),
    objects: moduleTeacher('for (;;) hoard.push(new Array(2 ** 16).fill(0.5));'),
    exit: moduleTeacher('process.exit(7);'),
  };
  const { api, create, settled } = await startTestServer({ teachers, limits: { memoryMb: 400 } });
  const bystander = await create(HUMAN);
  for (const [name, cause] of [
    ['buffers', /memory.*400 MB/],
    ['objects', /memory/],
    ['exit', /status 7/],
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
  const { teacher, caught } = spinner();
  const config = scratchFile('config.json', JSON.stringify({ port: 0, data: 'data', teachers: { teacher } }));
  const { child, output } = startCli(['serve', '--config', config]);
  await expect.poll(() => output.stdout).toContain('listening');
  const request = {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(named('teacher')),
  };
  await fetch(`${output.stdout.match(/http\S+/)[0]}/api/sessions`, request);
  const pid = await caught();
  child.kill('SIGKILL');
  await expect.poll(() => isAlive(pid)).toBe(false);
});
