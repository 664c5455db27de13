import { execFile, spawn } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';

const root = fileURLToPath(new URL('../..', import.meta.url));
const run = async (cwd, program, ...args) => (await promisify(execFile)(program, args, { cwd })).stdout;

const PROGRAM = `
import { check, type CheckReport, learn, learnMachine, type Model, run, type TeacherDescription, type Verdict } from 'residua';
const result = await learn({ alphabet: ['a', 'b'], teacher: (word) => word.at(-2) === 'a' });
const model: Model = result.model;
// @ts-expect-error The types are real ones, and not any.
export const wrong: string = result.stats.membershipQueries;

// What compiled against an earlier release still does.
const report: CheckReport = await check({ model, teacher: (word) => word.at(-2) === 'a' });
export const answers: boolean[] = report.witnesses.map(({ system }) => system);
export const accepting: number[] = result.model.accepting;
export const kinds: Record<Verdict['kind'], 0> = { exact: 0, tested: 0, approved: 0, unfinished: 0 };
export const types: Record<TeacherDescription['type'], 0> = {
  regex: 0, automaton: 0, human: 0, http: 0, request: 0, steps: 0, command: 0, module: 0, queue: 0, named: 0,
};
export const statusOf = (teacher: TeacherDescription) => teacher.type === 'request' && teacher.accept.status;

const teacher = { reset() {}, step: (input: string) => input.toUpperCase() };
const { machine } = await learnMachine({ kind: 'mealy', alphabet: ['a'], teacher });
console.log(model.states, run(machine, 'a'));
`;

// Installing needs the package registry and a few minutes.
if (!process.env.CI)
  process.stderr.write('\nSKIPPING package installation tests: set CI=true to run them.\n');

describe.skipIf(!process.env.CI)('installed outside the checkout', () => {
  let scratch;
  let source;

  // A copy, so that building it disturbs no other test, and so that uncommitted work is tried too.
  beforeAll(async () => {
    scratch = mkdtempSync(join(tmpdir(), 'residua-'));
    source = join(scratch, 'source');
    const files = await run(root, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
    for (const file of files.split('\0')) {
      if (file && existsSync(join(root, file))) cpSync(join(root, file), join(source, file));
    }
    await run(source, 'git', 'init', '--quiet');
    await run(source, 'git', 'add', '.');
    await run(
      source,
      'git',
      '-c',
      'user.name=test',
      '-c',
      'user.email=test@localhost',
      'commit',
      '-qm',
      'Copy',
    );
  });
  afterAll(() => rmSync(scratch, { recursive: true, force: true }));

  const origins = {
    async 'npm pack'() {
      await run(source, 'npm', 'ci', '--prefer-offline', '--ignore-scripts');
      return join(source, (await run(source, 'npm', 'pack', '--silent')).trim().split('\n').at(-1));
    },
    'a git URL': () => `git+${pathToFileURL(source)}`,
  };

  describe.each(Object.keys(origins))('from %s', (origin) => {
    let project;
    const residua = () => join(project, 'node_modules/.bin/residua');

    beforeAll(async () => {
      project = join(scratch, origin);
      mkdirSync(project);
      writeFileSync(join(project, 'package.json'), '{ "private": true, "type": "module" }');
      await run(project, 'npm', 'install', '--prefer-offline', await origins[origin]());
    }, 900_000);

    it('learns on the command line', async () => {
      const model = JSON.parse(await run(project, residua(), 'learn', '--regex', 'ab*|ba*'));
      expect(model.states).toBe(3);
    });

    it('packs and searches a log', async () => {
      writeFileSync(join(project, 'log'), 'ab\nba\nabb\n');
      await run(project, residua(), 'pack', 'log', '-o', 'log.slp');
      expect(await run(project, residua(), 'search', 'regex:ab*', 'log.slp')).toBe('ab\nabb\n');
    });

    it('type-checks and runs a program that imports it', async () => {
      writeFileSync(join(project, 'program.ts'), PROGRAM);
      const tsc = join(root, 'node_modules/.bin/tsc');
      await run(project, tsc, '--strict', '--module', 'nodenext', '--target', 'es2022', 'program.ts');
      expect(await run(project, process.execPath, 'program.js')).toBe('3 A\n');
    });

    it('serves the page, and learns in a session', async () => {
      const server = spawn(residua(), ['serve', '--port', '0'], { cwd: project });
      const closed = new Promise((resolve) => server.on('close', resolve));
      onTestFinished(async () => void (server.kill() && (await closed)));
      let output = '';
      for (const stream of [server.stdout, server.stderr]) stream.on('data', (text) => (output += text));
      const address = /http:\/\/[\w.]+:\d+/;
      await expect.poll(() => output).toMatch(address);
      const url = address.exec(output)[0];

      const script = /<script[^>]* src="([^"]+)"/.exec(await (await fetch(url)).text())[1];
      expect((await fetch(new URL(script, url))).headers.get('content-type')).toContain('javascript');

      const created = await fetch(`${url}/api/sessions`, {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        body: JSON.stringify({ teacher: { type: 'regex', pattern: 'ab*|ba*' } }),
      });
      const session = `${url}/api/sessions/${(await created.json()).id}`;
      await expect.poll(async () => (await (await fetch(session)).json()).result?.model.states).toBe(3);
    });
  });
});
