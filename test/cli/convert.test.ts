import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { SAMPLES } from '../formats/support.js';
import { runCli } from '../support/cli.js';
import { scratchFile, scratchFolder } from '../support/scratch.js';

const AB_STAR = `{
  "format": "residua-model/1",
  "alphabet": ["a", "b"],
  "states": 2,
  "initial": [0],
  "accepting": [1],
  "transitions": [
    [0, "a", 1],
    [1, "b", 1]
  ]
}
`;

test('a file is recognised by its content, whatever its name and encoding', async () => {
  const file = scratchFile('saved.json', Buffer.from(`\uFEFF${SAMPLES.timbuk}`, 'utf16le'));
  expect(await runCli(['convert', file])).toEqual({ status: 0, stdout: AB_STAR, stderr: '' });
});

test('the ending of -o chooses the format, and the file reads back', async () => {
  const file = join(scratchFolder(), 'out.jff');
  const written = await runCli(['convert', '-', '-o', file], { input: AB_STAR });
  expect(written).toEqual({ status: 0, stdout: '', stderr: '' });
  expect(readFileSync(file, 'utf8')).toContain('<type>fa</type>');
  expect((await runCli(['convert', file])).stdout).toBe(AB_STAR);
});

test('a refusal names the option, and the options settle the file', async () => {
  const sketch = 'digraph { p -> q [label="\xe6,\xe7"] }';
  const file = scratchFile('sketch.dot', Buffer.from(sketch, 'latin1'));
  expect(await runCli(['convert', file])).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(/note: .*--encoding\nerror: .*sketch\.dot: no start state.*--initial "p"/),
  });
  const options = '--encoding windows-1251 --initial p --accepting q --labels string --to regex'.split(' ');
  expect(await runCli(['convert', file, ...options])).toEqual({ status: 0, stdout: 'ж,з\n', stderr: '' });
});

test('notices go to standard error', async () => {
  expect(await runCli(['convert', '-'], { input: SAMPLES.ba })).toEqual({
    status: 0,
    stdout: AB_STAR,
    stderr: expect.stringMatching(/^note: standard input: .*finite words/),
  });
});

test.each([
  ['a*b', '', 2, /no such file.*regex:PATTERN/],
  ['-', AB_STAR.replace('"states": 2', '"states": 1e9'), 3, /more than 1,000,000 states/],
])('%s fails with its cause, and leaves the output file alone', async (file, input, status, cause) => {
  const output = scratchFile('kept.json', 'kept');
  const reply = await runCli(['convert', file, '-o', output], { input });
  expect(reply).toEqual({ status, stdout: '', stderr: expect.stringMatching(cause) });
  expect(readFileSync(output, 'utf8')).toBe('kept');
});
