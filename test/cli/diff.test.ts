import { expect, it } from 'vitest';
import { runCli } from '../support/cli.js';
import { scratchFile } from '../support/scratch.js';

const SHOP = JSON.stringify({
  alphabet: ['login', 'pay'],
  states: ['out', 'in'],
  initial: ['out'],
  accepting: ['out', 'in'],
  transitions: [
    ['out', 'login', 'in'],
    ['in', 'pay', 'in'],
  ],
});

it('shows both sides, with the empty word among them', async () => {
  expect(await runCli(['diff', 'regex:a*', 'regex:a| ', '--more', '1'])).toEqual({
    status: 1,
    stdout:
      'Different: the language both grew and shrank.\n\n' +
      'Only regex:a* accepts:\n  ε\n  "aa"\n\nOnly regex:a|  accepts:\n  " "\n',
    stderr: '',
  });
});

it('finds a model over words equal to a regex for them', async () => {
  const { status, stdout } = await runCli(['diff', scratchFile('shop.json', SHOP), 'regex:(login( pay)*)?']);
  expect([status, stdout]).toEqual([0, 'Equal: both accept the same words.\n']);
});

it('prints one JSON document', async () => {
  const { status, stdout } = await runCli(['diff', '-', 'regex:login( pay)*', '--json'], { input: SHOP });
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject({
    equal: false,
    relation: 'shrank',
    onlyLeft: [],
    onlyRight: null,
  });
});

it.each([
  ['regex:a(', 2, /unterminated group at position 2\n$/],
  ['regex:a{1000000000}', 3, /above 100,000\n$/],
])('gives no verdict on %s', async (argument, status, message) => {
  expect(await runCli(['diff', 'regex:a', argument])).toEqual({
    status,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});
