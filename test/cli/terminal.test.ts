import { expect, it } from 'vitest';
import { runCli } from '../support/cli.js';
import { acceptsText } from '../support/person.js';

it('teaches text in the terminal, with a skip, an early guess and a change', async () => {
  const args = ['learn', '--human', '--example', 'AB-1234', '--example', 'XY-0071', '--json'];
  const { stdout, stderr } = await runCli(args, { input: '?\ng\n:list\n:change 2\n:change 2 1\ny\n' });
  expect(stderr).toContain('2 capitals, a dash, 4 digits');
  expect(stderr).toContain(':change 2 1   wider: optionally a dash');
  const { model, verdict } = JSON.parse(stdout);
  expect(verdict.skipped).toEqual([[.../Is "(.*?)" accepted/.exec(stderr)[1]]]);
  expect(['QQ0000', 'QQ-0000', 'Q0000'].map((text) => acceptsText(model, text))).toEqual([true, true, false]);
});
