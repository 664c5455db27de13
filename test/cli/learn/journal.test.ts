import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Journal } from '../../../cli/learn/journal.js';
import { factOf } from '../../../engine/answers/fact.js';
import { byStatus } from '../../support/black-boxes.js';
import { scratchFile, scratchFolder } from '../../support/scratch.js';

const alphabet = ['a'];

/** Opens the teacher's run, adds an answer, and gives the number that it held before. */
async function visit(data: string, teacher, more = {}) {
  const journal = await Journal.open(data, { teacher, alphabet, ...more });
  journal.record(factOf(['a'], true, 'test'));
  await journal.close();
  return journal.facts.length;
}

const labels = (data: string) =>
  readdirSync(join(data, 'runs')).map((id) => readFileSync(join(data, 'runs', id, 'run.json'), 'utf8'));

const asking = (query: string) => byStatus(`http://localhost:1/?w={word}&${query}`);

test('a field that only looks secret tells runs apart, and a renewed key does not', async () => {
  const data = scratchFolder();
  expect(await visit(data, asking('fieldKey=zip&api_key=old'))).toBe(0);
  expect(await visit(data, asking('fieldKey=phone&api_key=old'))).toBe(0);
  expect(await visit(data, { ...asking('fieldKey=zip&api_key=new'), rate: 5 })).toBe(1);
  expect(await visit(data, asking('fieldKey=zip&api_key=new'), { outputs: 'moore' })).toBe(0);
});

test('so does a setting from the environment, and a token from there does not', async () => {
  onTestFinished(() => void vi.unstubAllEnvs());
  const data = scratchFolder();
  const run = (field: string, token: string) => {
    vi.stubEnv('FIELD', field).stubEnv('TOKEN', token);
    return visit(data, asking('f=${FIELD}&t=${TOKEN}'));
  };
  expect([await run('zip', 'old'), await run('phone', 'old'), await run('zip', 'new')]).toEqual([0, 0, 1]);
});

test.each([
  (path: string) => ({ type: 'module', path }),
  (path: string, log: string) => ({ type: 'command', argv: ['node', path, log] }),
  (path: string, log: string) => ({ type: 'command', argv: ['sh', '-c', `node ${path} >> ${log}`] }),
])('another program under the same name is another run (%#)', async (describe) => {
  const [data, program, log] = [scratchFolder(), scratchFile('ok.mjs', 'one'), scratchFile('log', '')];
  const runWith = (source: string) => {
    writeFileSync(program, source);
    writeFileSync(log, '.', { flag: 'a' });
    return visit(data, describe(program, log));
  };
  expect([await runWith('one'), await runWith('two'), await runWith('one')]).toEqual([0, 0, 1]);
});

test("a command's arguments are not stored", async () => {
  const data = scratchFolder();
  await visit(data, { type: 'command', argv: ['check', '--token', 'hunter2', 'sesame'] });
  expect(await visit(data, { type: 'command', argv: ['check', '--token', 'renewed', 'sesame'] })).toBe(1);
  expect(labels(data).join()).not.toMatch(/hunter2|sesame/);
});

test('a run of the first format is found, and is then its finder’s alone', async () => {
  const data = scratchFolder();
  const folder = join(data, 'runs', '0123456789abcdef');
  const request = (user: string, field: string, version: string) =>
    byStatus({
      url: `http://${user}@localhost:1/?fieldKey=${field}&w={word}`,
      headers: { 'X-Version': version },
    });
  mkdirSync(folder, { recursive: true });
  const subject = { teacher: request('***', '***', 'd4735e3a'), alphabet };
  writeFileSync(join(folder, 'run.json'), JSON.stringify({ format: 'residua-run/1', subject }));
  const lines = [{ format: 'residua-answers/1' }, factOf([], true, 'test')];
  writeFileSync(join(folder, 'answers.jsonl'), lines.map((line) => `${JSON.stringify(line)}\n`).join(''));

  expect(await visit(data, request('me:pw', 'zip', '3'))).toBe(0);
  expect(await visit(data, request('me:pw', 'zip', '2'))).toBe(1);
  expect(await visit(data, request('me:pw', 'phone', '2'))).toBe(0);
  expect(await visit(data, request('me:pw', 'zip', '2'))).toBe(2);
});
