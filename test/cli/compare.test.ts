import { expect, test } from 'vitest';
import { byStatus, serveSystem, wordIn } from '../support/black-boxes.js';
import { runCli } from '../support/cli.js';
import { scratchFile } from '../support/scratch.js';

test("finds where a front end's check departs from the back end's", async () => {
  const { url } = await serveSystem((request) => (/^1{1,2}$/.test(wordIn(request)) ? 200 : 422));
  const backEnd = scratchFile('back.json', JSON.stringify(byStatus(`GET ${url}/?w={word}`)));
  const frontEnd = scratchFile('front.mjs', "export default (word) => /^1{1,3}$/.test(word.join(''));");
  const { status, stdout } = await runCli(['compare', frontEnd, backEnd, '--chars', '01', '--tests', '100']);
  expect([status, stdout]).toEqual([1, expect.stringContaining(`Only ${frontEnd} accepts:\n  "111"\n`)]);
});

test('equal regexes exit 0 with one document, and an unknown kind of file 2', async () => {
  const { status, stdout } = await runCli(['compare', 'regex:a+', 'regex:aa*', '--json']);
  expect([status, JSON.parse(stdout)]).toMatchObject([0, { same: true, witnesses: [] }]);
  expect(await runCli(['compare', 'a.dot', 'regex:a'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('use diff'),
  });
});
