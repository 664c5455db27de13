import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { serveSystem } from '../../support/black-boxes.js';
import { runCli } from '../../support/cli.js';
import { scratchFolder } from '../../support/scratch.js';

test("a machine's 401 is an output while its token holds, and a fault once it has expired", async () => {
  let [isIn, isExpired, denial] = [false, false, 401];
  const { url } = await serveSystem((request) => {
    if (request.url === '/pay') return isExpired ? 401 : isIn ? 201 : denial;
    isIn = request.url === '/login';
    return 200;
  });
  const folder = scratchFolder();
  const [teacher, machine] = [join(folder, 'teacher.json'), join(folder, 'machine.json')];
  const steps = { login: '/login', pay: '/pay' };
  const headers = { authorization: 'Bearer fixed' };
  writeFileSync(
    teacher,
    JSON.stringify({ type: 'steps', url, headers, reset: '/reset', steps, output: ['status'] }),
  );
  const flags = ['--teacher', teacher, '--tests', '8', '--retries', '0'];
  const learn = () => runCli(['learn', ...flags, '--data', join(folder, 'data'), '-o', machine]);
  const check = (...more: string[]) => runCli(['check', machine, ...flags, ...more]);

  for (const run of [learn, learn, check]) expect(await run()).toMatchObject({ status: 0 });
  denial = 403;
  expect(await check()).toMatchObject({ status: 1, stdout: expect.stringContaining('was 401, is 403') });

  // The log-in needs no token, and goes on working.
  isExpired = true;
  const expired = { status: 3, stderr: expect.stringContaining('Has a credential expired?') };
  expect(await check('--update')).toMatchObject(expired);
  expect(await learn()).toMatchObject(expired);
});
