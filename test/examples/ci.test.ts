import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { serveSystem } from '../support/black-boxes.js';
import { scratchFolder } from '../support/scratch.js';
import { MAIN } from '../support/transpile.js';

const pathOf = (relative: string) => fileURLToPath(new URL(`../../${relative}`, import.meta.url));

test('the CI recipe: learn, pass, change the service, fail with the witness, update, pass', async () => {
  const folder = scratchFolder();
  const read = (name: string) => readFileSync(join(folder, name), 'utf8');
  cpSync(pathOf('examples/ci'), folder, { recursive: true });
  const committed = read('orders.machine.json');
  rmSync(join(folder, 'orders.machine.json'));

  const launcher = `#!/bin/sh\nexec node '${MAIN}' "$@"\n`;
  mkdirSync(join(folder, 'node_modules/.bin'), { recursive: true });
  writeFileSync(join(folder, 'node_modules/.bin/residua'), launcher, { mode: 0o755 });
  const { port, stop } = await serveSystem(() => 204);
  stop();
  const env = { ...process.env, PORT: String(port), TESTS: '500' };
  const guard = (step: string) =>
    new Promise((resolve) =>
      execFile(join(folder, 'guard.sh'), [step], { env }, (error, stdout) =>
        resolve({ status: error?.code ?? 0, stdout }),
      ),
    );

  expect(await guard('learn')).toMatchObject({ status: 0 });
  expect(read('orders.machine.json')).toBe(committed);
  expect(await guard('check')).toMatchObject({ status: 0 });

  writeFileSync(join(folder, 'service.mjs'), read('service.mjs').replace('410', '404'));
  const witness = expect.stringMatching(/after `C-\d`: was 410, is 404/);
  expect(await guard('check')).toEqual({ status: 1, stdout: witness });
  expect(read('report.xml')).toContain('<failure');

  expect(await guard('update')).toEqual({ status: 0, stdout: witness });
  expect(await guard('check')).toMatchObject({ status: 0 });
  expect(read('report.xml')).not.toContain('<failure');
});
