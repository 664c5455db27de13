import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { allWords } from '../../support/automata.js';
import { ask, open, secondLastIsA } from '../../support/black-boxes.js';
import { startCli } from '../../support/cli.js';
import { scratchFile, scratchFolder } from '../../support/scratch.js';

const words = allWords(['a', 'b'], 9);

const moduleFile = (source: string) => scratchFile('teacher.mjs', `import fs from 'node:fs'; ${source}`);
const openSource = (source: string, context = {}) =>
  open({ type: 'module', path: moduleFile(source) }, context);
const newPath = () => join(scratchFolder(), 'mark');

test.each([1, 4])('answers through its default export, at concurrency %i', async (concurrency) => {
  const teacher = await openSource("export default async (word) => word.at(-2) === 'a'", { concurrency });
  expect(await ask(teacher, words)).toEqual(words.map(secondLastIsA));
});

test.each([
  ['export const x = 1', /default export/],
  ['throw new Error("no database")', /cannot be loaded: no database/],
  ['process.exit(0)', /exited with status 0/],
])('with the text %j is refused', async (source, message) => {
  await expect(openSource(source)).rejects.toThrow(message);
});

test('must exist', async () => {
  await expect(open({ type: 'module', path: 'nowhere.mjs' })).rejects.toMatchObject({
    field: '/teacher/path',
  });
});

test.each([
  ['for (;;);', 'timed out after 1000 ms'],
  ['process.exit(1);', 'exited with status 1'],
  ['throw new Error("boom");', 'threw: boom'],
  ['return 1;', 'must return true or false, but gave 1'],
])('that meets %j keeps the answers so far, and names the word', async (mishap, message) => {
  const source = `export default (word) => { if (word.length === 2) ${mishap} return true; }`;
  const teacher = await openSource(source, {
    timeoutMs: mishap.startsWith('for') ? 1000 : 60_000,
    retries: 0,
  });
  const received: number[] = [];
  const error = await teacher.ask([[], [0], [0, 1], [1]], (index) => received.push(index)).catch(String);
  expect([received, error]).toEqual([[0, 1], expect.stringMatching(`${message}.* "ab"( after|$)`)]);
});

test('that exits once is loaded again', async () => {
  const mark = JSON.stringify(newPath());
  const teacher = await openSource(`export default (word) => {
    if (word.length === 3 && !fs.existsSync(${mark})) process.exit(fs.writeFileSync(${mark}, ''));
    return word.at(-2) === 'a';
  }`);
  expect(await ask(teacher, words)).toEqual(words.map(secondLastIsA));
});

test('that spins does not block Ctrl-C, and what it prints stays out of the result', async () => {
  const mark = newPath();
  const source = `console.log('hello');
    export default () => { fs.writeFileSync(${JSON.stringify(mark)}, ''); for (;;); }`;
  const { child, ended, output } = startCli(['learn', '--module', moduleFile(source), '--chars', 'a']);
  await expect.poll(() => existsSync(mark) && output.stderr).toContain('hello');
  child.kill('SIGINT');
  expect(await ended).toMatchObject({ status: 130, stdout: '' });
});
