import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { runCli } from '../support/cli.js';
import { scratchFile } from '../support/scratch.js';

const example = (name: string) => `examples/checks/${name}`;

test('a property that a model breaks gives status 1 and the witness', async () => {
  const { status, stdout } = await runCli(['subset', example('shop.json'), 'regex:(?!((?!login).)*pay).*']);
  expect([status, stdout]).toEqual([1, expect.stringContaining('not included: "add pay"')]);
});

test('a grammar is recognised on standard input', async () => {
  const reply = await runCli(['subset', '-', 'regex:a*b*', '--json'], { input: `S -> 'a' S 'b' | ε` });
  expect([reply.status, JSON.parse(reply.stdout)]).toEqual([0, { included: true, witness: null }]);
});

test('a net is recognised by its format', async () => {
  const { stdout } = await runCli(['subset', example('pool.json'), example('balance.json'), '--json']);
  expect(JSON.parse(stdout)).toEqual({
    included: false,
    witness: ['acquire', 'timeout', 'release', 'release'],
  });
});

test('a net reads the same in a code fence', async () => {
  const input = `\`\`\`json\n${readFileSync(example('balance.json'), 'utf8')}\`\`\`\n`;
  expect((await runCli(['subset', 'regex:acquire release', '-'], { input })).stdout).toBe('included\n');
});

test('a broken grammar gives status 2, the file and the line', async () => {
  const { status, stderr } = await runCli(['subset', scratchFile('g.cfg', `S -> 'a'\nT = 'b'`), 'regex:a']);
  expect([status, stderr]).toEqual([2, expect.stringContaining('g.cfg: line 2: expected a rule')]);
});
