import { expect, test } from 'vitest';
import { runCli } from '../support/cli.js';
import { scratchFile } from '../support/scratch.js';

const shop = (paid: string) => `digraph { __start0 -> out;
  out -> in [label="login / 200"]; out -> out [label="pay / 401"];
  in -> in [label="login / 200"]; in -> in [label="pay / ${paid}"] }`;

test('run prints the output of each word', async () => {
  expect(await runCli(['run', '-', 'pay', 'login pay', '--json'], { input: shop('201') })).toEqual({
    status: 0,
    stdout: '{"outputs":["401","201"]}\n',
    stderr: '',
  });
});

test('convert gives the words of one output', async () => {
  const reply = await runCli(['convert', '-', '--select', '401', '--to', 'regex'], { input: shop('201') });
  const regex = new RegExp(`^(${reply.stdout.trim()})$`);
  expect(['pay pay', 'login pay', ''].map((word) => regex.test(word))).toEqual([true, false, false]);
});

test('diff tells what an output was, and is', async () => {
  const reply = await runCli(['diff', '-', scratchFile('new.dot', shop('200')), '--outputs'], {
    input: shop('201'),
  });
  expect(reply).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('after `login pay`: was 201, is 200'),
  });
});
