import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { XMLParser } from 'fast-xml-parser';
import { expect, test } from 'vitest';
import { learn, writeModel } from '../../index.js';
import { serveSystem } from '../support/black-boxes.js';
import { runCli } from '../support/cli.js';
import { scratchFile, scratchFolder } from '../support/scratch.js';

const modelOf = async (pattern: string, format = 'json') =>
  writeModel((await learn({ teacher: { type: 'regex', pattern } })).model, format);

const testCaseIn = (file: string) =>
  new XMLParser({ ignoreAttributes: false }).parse(readFileSync(file, 'utf8')).testsuites.testsuite.testcase;

test('drift exits 1, with witnesses in JSON, and in JUnit whatever characters they hold', async () => {
  const junit = join(scratchFolder(), 'reports', 'residua.xml');
  const { status, stdout } = await runCli([
    'check',
    'regex:a',
    '--regex',
    'a|<&"\\uffff',
    '--json',
    '--junit',
    junit,
  ]);
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject({
    same: false,
    witnesses: [{ word: ['<', '&', '"', '\uffff'], model: false, system: true }],
  });
  expect(testCaseIn(junit).failure['@_message']).toBe('"<&\\"\\uffff" is newly accepted');
});

test('a system that fails exits 3, replaces the old report, and leaves the model as it is', async () => {
  const { url } = await serveSystem(() => 503);
  const model = await modelOf('ab*');
  const [file, junit] = [scratchFile('model.json', model), scratchFile('report.xml', 'stale')];
  const run = await runCli(['check', file, '--http', url, '--retries', '0', '--junit', junit, '--update']);
  expect(run).toMatchObject({ status: 3, stdout: '', stderr: expect.stringContaining('503') });
  expect(testCaseIn(junit).error['@_message']).toContain('503');
  expect(readFileSync(file, 'utf8')).toBe(model);
});

test('--update keeps the format of the file, and refuses a model that is no file', async () => {
  const file = scratchFile('model.dot', await modelOf('ab*', 'dot'));
  expect(await runCli(['check', file, '--regex', 'ab+', '--update'])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('Newly rejected:\n  "a"\n'),
  });
  expect(readFileSync(file, 'utf8')).toBe(await modelOf('ab+', 'dot'));
  expect((await runCli(['check', 'regex:a', '--regex', 'a', '--update'])).status).toBe(2);
});

test('--json prints one document with the cause when the check cannot tell', async () => {
  const { url } = await serveSystem(() => 503);
  const { status, stdout } = await runCli(['check', 'regex:a', '--http', url, '--retries', '0', '--json']);
  const cause = expect.stringContaining('503');
  expect([status, JSON.parse(stdout)]).toEqual([
    3,
    { error: cause, verdict: { kind: 'unfinished', reason: cause } },
  ]);
});

test('a machine is learned, checked and updated, and its drift is in the JUnit report', async () => {
  const moduleOf = (why: string) =>
    scratchFile('check.mjs', `export default (word) => (word.length < 2 ? '${why}' : 'ok');`);
  const [file, junit] = [join(scratchFolder(), 'machine.json'), join(scratchFolder(), 'report.xml')];
  await runCli(['learn', '--module', moduleOf('short'), '--chars', 'a', '--outputs', '-o', file]);
  const check = ['check', file, '--module', moduleOf('tiny')];
  expect((await runCli([...check, '--junit', junit])).status).toBe(1);
  expect(testCaseIn(junit).failure['@_message']).toContain('was short, is tiny');
  expect((await runCli([...check, '--update'])).status).toBe(0);
  expect(JSON.parse(readFileSync(file, 'utf8')).outputs).toEqual(['tiny', 'tiny', 'ok']);
});
