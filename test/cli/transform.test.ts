import { expect, test } from 'vitest';
import { runCli } from '../support/cli.js';

test('two ways to the canonical RFA of one language print the same bytes', async () => {
  const direct = await runCli(['transform', 'canonical', 'bench/targets/tail-3.json']);
  const dfa = await runCli(['transform', 'dfa', 'bench/targets/tail-3.json']);
  const roundabout = await runCli(['transform', 'double-reversal', '-'], { input: dfa.stdout });
  expect([direct, dfa].map(({ stdout }) => JSON.parse(stdout).states)).toEqual([5, 16]);
  expect(roundabout).toEqual(direct);
});

test('passing the limit gives status 3 and names it', async () => {
  const reply = await runCli(['transform', 'dfa', 'bench/targets/scale/tail-20.json', '--max-states', '500']);
  expect(reply).toEqual({ status: 3, stdout: '', stderr: expect.stringContaining('more than 500 states') });
});
