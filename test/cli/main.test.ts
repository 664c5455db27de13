import { expect, it } from 'vitest';
import { runCli } from '../support/cli.js';

const COMMANDS = ['learn', 'serve', 'check', 'diff', 'subset', 'accepts', 'convert', 'transform', 'worker'];

it('lists every command in its help', async () => {
  const { status, stdout } = await runCli(['--help']);
  expect(status).toBe(0);
  expect(COMMANDS.filter((name) => !stdout.includes(`\n  ${name} `))).toEqual([]);
});

it.each(COMMANDS)('shows examples of %s', async (name) => {
  expect((await runCli([name, '--help'])).stdout).toMatch(new RegExp(`Examples:\\n.*residua ${name}`));
});

it('exits 2 on an unknown command, and suggests the right one', async () => {
  expect(await runCli(['lern'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Did you mean learn?'),
  });
});
