import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { runCli, startCli } from '../support/cli.js';
import { Grammar, rePairFile } from '../support/grammars.js';
import { scratchFile, scratchFolder } from '../support/scratch.js';

const grammar = new Grammar();
const endless = () =>
  scratchFile('endless.rp', rePairFile(grammar.slp(grammar.doubled(grammar.text('12\n'), 60))));

describe('residua search', () => {
  it('names each of several files, goes on after one that is missing, and then exits with 2', async () => {
    const [plain, missing] = [scratchFile('a.log', 'x1\n1x\nx2'), join(scratchFolder(), 'none')];
    const args = ['search', 'regex:^x', plain, missing, '-', '--partial'];
    expect(await runCli(args, { input: gzipSync('x3\n') })).toEqual({
      status: 2,
      stdout: `${plain}:x1\n${plain}:x2\nstandard input:x3\n`,
      stderr: `error: ${missing}: cannot read: no such file or directory\n`,
    });
  });

  it('exits with 1 if no line matches, and points to --crlf', async () => {
    const result = await runCli(['search', 'regex:\\d', '-', '--count'], { input: '1\r\n2\r\n' });
    expect(result).toMatchObject({ status: 1, stdout: '0\n', stderr: expect.stringContaining('--crlf') });
  });

  it('says so when carriage returns alone part the lines', async () => {
    const result = await runCli(['search', 'regex:\\d', '-', '--count', '--crlf'], { input: '1\r2\r' });
    expect(result).toMatchObject({ stdout: '0\n', stderr: expect.stringContaining('only a line feed ends') });
  });

  it('ends quietly when its reader leaves', async () => {
    const { child, ended } = startCli(['search', 'regex:\\d+', endless()]);
    child.stdout.once('data', () => child.stdout.destroy());
    expect(await ended).toMatchObject({ status: 0, stderr: '' });
  });

  it('points from a machine to convert --select', async () => {
    const machine = { format: 'residua-machine/1', kind: 'mealy', alphabet: ['a'], states: 1, initial: 0 };
    const input = JSON.stringify({ ...machine, transitions: [[0, 'a', 'ok', 0]] });
    const result = await runCli(['search', '-', scratchFile('a.log', 'a\n')], { input });
    expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining('--select') });
  });
});

describe('residua pack and unpack', () => {
  it('give a file back, and leave nothing of one that is cut', async () => {
    const cwd = scratchFolder();
    const text = 'é 1\r\n'.repeat(500);
    const packed = await runCli(['pack', '-', '-o', 'a.slp'], { cwd, input: text });
    expect(packed).toMatchObject({ status: 0, stderr: expect.stringContaining('packed 3.0 kB into') });
    expect(await runCli(['unpack', 'a.slp'], { cwd })).toMatchObject({ status: 0, stdout: text });
    const input = readFileSync(join(cwd, 'a.slp')).subarray(0, -3);
    const cut = await runCli(['unpack', '-', '-o', 'a.log'], { cwd, input });
    expect(cut).toMatchObject({ status: 2, stderr: expect.stringContaining('cut short') });
    expect(readdirSync(cwd)).toEqual(['a.slp']);
  });

  it('leave nothing when interrupted', async () => {
    const cwd = scratchFolder();
    const { child, ended } = startCli(['pack', '-', '-o', 'a.slp'], { cwd });
    await expect.poll(() => readdirSync(cwd)).toHaveLength(1);
    child.kill('SIGINT');
    expect((await ended).status).toBe(130);
    expect(readdirSync(cwd)).toEqual([]);
  });
});

it('residua diff --on counts the lines that a change touches', async () => {
  const args = ['diff', 'regex:\\d+', 'regex:0|[1-9]\\d*', '--on', '-'];
  expect(await runCli(args, { input: '7\n007\n007\nx\n' })).toEqual({
    status: 1,
    stdout:
      'Read 4 lines of standard input.\n\n2 lines newly rejected (50%):\n  "007"\n\n0 lines newly accepted.\n',
    stderr: '',
  });
});
