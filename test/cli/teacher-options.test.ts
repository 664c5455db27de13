import { writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Command } from 'commander';
import { expect, onTestFinished, test, vi } from 'vitest';
import { splitCommand } from '../../cli/command-words.js';
import { addTeacherOptions, teacherFromOptions } from '../../cli/teacher-options.js';
import { scratchFile } from '../support/scratch.js';

async function parse(...args: string[]) {
  const command = new Command().exitOverride().configureOutput({ writeErr: () => {} });
  return teacherFromOptions(addTeacherOptions(command).parse(args, { from: 'user' }).opts());
}

test.each([
  [['--regex', '', '--flags', 'i', '--partial'], { type: 'regex', pattern: '', flags: 'i', partial: true }],
  [['--human'], { type: 'human' }],
  [
    ['--http', 'one', '--http', 'two', '--header', 'X-Key: a: ${B}'],
    { type: 'http', url: ['one', 'two'], headers: { 'X-Key': 'a: ${B}' } },
  ],
  [['--command', 'git check-ref-format refs/{word}'], { argv: ['git', 'check-ref-format', 'refs/{word}'] }],
  [['--lines', 'node a.mjs', '--reset', 'R'], { type: 'lines', argv: ['node', 'a.mjs'], reset: 'R' }],
  [
    ['--tcp', 'h:1', '--reset', 'R', '--reset-replies'],
    { type: 'lines', address: 'h:1', resetReplies: true },
  ],
  [
    ['--curl', 'curl -k h/{word}', '--reject', '204,404', '--proxy', 'p', '--cert', 'c'],
    { accept: { status: expect.not.arrayContaining([204]) }, proxy: 'p', tls: { insecure: true, cert: 'c' } },
  ],
  [['--queue', 'q', '--redis', 'r'], { type: 'queue', queue: 'q', redis: 'r' }],
  [['--automaton', 'regex:a'], { type: 'automaton', automaton: { alphabet: expect.arrayContaining(['a']) } }],
])('%j describes a teacher', async (args, description) => {
  expect((await parse(...args)).description).toMatchObject(description);
});

test.each([
  [['--alphabet', 'pay, log in'], { alphabet: ['log in', 'pay'] }],
  [['--alphabet', '[,], '], { alphabet: [' ', '[', ']'] }],
  [['--alphabet', '["a", ","]'], { alphabet: [',', 'a'] }],
  [['--chars', '😀0,0'], { alphabet: [',', '0', '😀'] }],
  [
    ['--join', '', '--timeout', '50', '--retries', '0'],
    { alphabet: undefined, join: '', timeoutMs: 50, retries: 0 },
  ],
])('%j says how to ask', async (args, context) => {
  expect((await parse('--human', ...args)).context).toMatchObject(context);
});

test.each([
  [[], 'choose a teacher'],
  [['--regex', 'a', '--human'], 'not --regex and --human'],
  [['--human', '--partial'], '--partial goes with --regex'],
  [['--queue', 'q'], 'needs --redis'],
  [['--http', 'x', '--header', 'hunter2'], /^--header must have the form 'Name: value'$/],
  [['--command', ' '], 'is empty'],
  [['--command', 'echo "a'], 'quote at character 6'],
  [['--human', '--alphabet', 'a,,b'], 'JSON list'],
  [['--human', '--concurrency', '0'], 'from 1 to'],
])('%j is refused', async (args, message) => {
  await expect(parse(...args)).rejects.toThrow(message);
});

test('a description in a file may have a byte-order mark, and finds a module beside it', async () => {
  const file = scratchFile('teacher.json', '\ufeff{"type": "module", "path": "m.mjs"}');
  const path = join(dirname(file), 'm.mjs');
  writeFileSync(path, '');
  expect((await parse('--teacher', file)).description).toEqual({ type: 'module', path });
});

test.each([
  ['{\n"type": http}', /teacher\.json: line 2: not valid JSON/],
  ['{"type": "http"}', /teacher\.json: teacher\.url is missing/],
])('the file %j is refused with its place', async (text, message) => {
  await expect(parse('--teacher', scratchFile('teacher.json', text))).rejects.toThrow(message);
});

test.each([
  [String.raw`  a 'b "c' "d \"e\" \w" ''  f\ g`, ['a', 'b "c', String.raw`d "e" \w`, '', 'f g']],
  [
    String.raw`C:\tools\check.exe --x='{word}'$HOME *`,
    [String.raw`C:\tools\check.exe`, '--x={word}$HOME', '*'],
  ],
])('%s is split without expansion', (line, words) => {
  expect(splitCommand(line)).toEqual(words);
});

test('--chars a-z is three characters, and points to --within', async () => {
  const write = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  onTestFinished(() => write.mockRestore());
  expect((await parse('--human', '--chars', 'a-z')).context.alphabet).toEqual(['-', 'a', 'z']);
  expect(write.mock.calls.join()).toContain("--within '[a-z]'");
});

test("a teacher's file keeps the digits of its body", async () => {
  const file = scratchFile(
    't.json',
    '{"type": "request", "request": {"url": "u", "body": [9007199254740993]}}',
  );
  expect(JSON.stringify(await parse('--teacher', file))).toContain('9007199254740993');
});
