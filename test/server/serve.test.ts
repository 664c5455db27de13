import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { Writable } from 'node:stream';
import supertest from 'supertest';
import { expect, test } from 'vitest';
import { logTo } from '../../server/logging.js';
import { runCli, startCli } from '../support/cli.js';
import { scratchFile, scratchFolder } from '../support/scratch.js';
import { startTestServer } from '../support/server.js';
import { startBlackBox } from './black-box.js';

test('serve logs JSON without secrets, and on SIGTERM leaves its sessions for the next start', async () => {
  const [cwd, box] = [scratchFolder(), await startBlackBox()];
  box.stallAfter = 20;
  const { child, output, ended } = startCli(['serve', '--port', '0', '--log-level', 'debug'], {
    cwd,
    env: { RESIDUA_TOKEN: 'operator-hunter2' },
  });
  await expect.poll(() => output.stdout).toMatch(/listening on http:\/\/127\.0\.0\.1:\d+\n/);
  const api = supertest(output.stdout.match(/http\S+/)[0]);
  await api.get('/api/sessions').expect(401);
  const teacher = { ...box.session.teacher, headers: { 'X-Key': 'hunter2' } };
  const { body } = await api
    .post('/api/sessions')
    .auth('operator-hunter2', { type: 'bearer' })
    .send({ ...box.session, teacher })
    .expect(201);
  await expect.poll(() => box.stalled).toBeGreaterThan(0);

  child.kill('SIGTERM');
  const { status, stderr } = await ended;
  expect(status).toBe(0);
  expect(stderr).not.toContain('hunter2');
  const logged = stderr
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(logged).toContainEqual(expect.objectContaining({ session: body.id, msg: 'session created' }));

  box.stallAfter = Infinity;
  const { settled } = await startTestServer({ data: join(cwd, 'residua-data') });
  expect((await settled(body.id)).status).toBe('done');
});

test('a log that nobody reads is dropped past a backlog, and one that breaks stops nothing', () => {
  const unread = new Writable({ write: () => undefined });
  const log = logTo(unread, 'info');
  for (let count = 0; count < 100; count++) log.info('.'.repeat(2 ** 17));
  expect(unread.writableLength).toBeLessThan(5 * 2 ** 20);
  expect(() => unread.emit('error', new Error('ENOSPC'))).not.toThrow();
});

test.each([
  [['--host', '0.0.0.0'], /needs --token/],
  [['--allow-host', 'http://'], /http:\/\//],
  [['--config', 'missing.json'], /missing.json: cannot read/],
  ['{"limits": {"sesions": 1}}', /config.json: limits.sesions is not a known field/],
  ['{"teachers": {"me": {"type": "human"}}}', /teachers.me cannot be of type human/],
])('serve refuses %j before it touches the data folder', async (given, message) => {
  const cwd = scratchFolder();
  const flags = typeof given === 'string' ? ['--config', scratchFile('config.json', given)] : given;
  const { status, stderr } = await runCli(['serve', '--port', '0', ...flags], { cwd });
  expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringMatching(message) });
  expect(existsSync(join(cwd, 'residua-data'))).toBe(false);
});
