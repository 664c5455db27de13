import { expect, test } from 'vitest';
import { writeModel } from '../../library/formats.js';
import { SAMPLES } from '../formats/support.js';
import { runCli } from '../support/cli.js';
import { scratchFile } from '../support/scratch.js';

const SHOP = 'digraph { out [shape=doublecircle]; out -> in [label="log in"]; in -> out [label=pay] }';

test('each word gets a line, and one rejected word gives status 1', async () => {
  expect(await runCli(['accepts', '-', 'abb', '', 'ε', 'ba'], { input: SAMPLES.mata })).toEqual({
    status: 1,
    stdout: 'accepted  abb\nrejected  ε\nrejected  ε\nrejected  ba\n',
    stderr: '',
  });
});

test('a model with classes runs on real text', async () => {
  const version = /(0|[1-9]\d*)(\.(0|[1-9]\d*)){2}/;
  const model = scratchFile('version.json', await writeModel(version));
  const reply = await runCli(['accepts', model, '--json', '1.20.3', '1.02.3', 'v1.2.3', '--', '-1.0.0']);
  expect(reply).toEqual({ status: 1, stdout: '{"answers":[true,false,false,false]}\n', stderr: '' });
});

test('a character outside the alphabet is rejected, with a note unless the model is a regex', async () => {
  expect(await runCli(['accepts', '-', 'a\n'], { input: SAMPLES.json })).toEqual({
    status: 1,
    stdout: 'rejected  "a\\n"\n',
    stderr: expect.stringContaining('"\\n", is not in the alphabet {"a", "b"}'),
  });
  expect(await runCli(['accepts', 'regex:ab*', 'a\n'])).toMatchObject({
    status: 1,
    stdout: 'rejected  "a\\n"\n',
    stderr: '',
  });
});

test('named symbols are typed with spaces, and an unknown name is an error', async () => {
  const run = (word: string) => runCli(['accepts', '-', '--initial', 'out', word], { input: SHOP });
  expect(await run('log in pay')).toEqual({ status: 0, stdout: 'accepted  log in pay\n', stderr: '' });
  expect(await run('log in pya')).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('"pya", is not in the alphabet'),
  });
});
