import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { ask, open } from '../../support/black-boxes.js';
import { scratchFolder } from '../../support/scratch.js';

const command = (argv: string[], context = {}, more = {}) =>
  open({ type: 'command', argv, ...more }, context);

test('the word arrives as one argument, untouched by any shell', async () => {
  const log = join(scratchFolder(), 'log');
  const alphabet = [
    '$(echo x)',
    '`echo x`',
    '; echo x',
    ' ',
    '*',
    '"\'',
    '\n',
    '$&',
    '{word}',
    '${HOME}',
    '😀',
  ];
  const argv = ['sh', '-c', 'printf "%s|" "$@" >> "$0"', log, '<{word}>', '{word}'];
  await ask(await command(argv, { alphabet, concurrency: 1 }), [[], ...alphabet.map((symbol) => [symbol])]);
  expect(readFileSync(log, 'utf8')).toBe(['', ...alphabet].map((text) => `<${text}>|${text}|`).join(''));
});

test.each([
  [undefined, 'a\0|'],
  [true, 'a\0\n|'],
])('without {word} it goes to standard input (newline: %s)', async (newline, expected) => {
  const log = join(scratchFolder(), 'log');
  const argv = ['sh', '-c', '{ cat; printf "|"; } > "$0"', log];
  await ask(await command(argv, { alphabet: ['a', '\0'] }, { newline }), ['a\0']);
  expect(readFileSync(log, 'utf8')).toBe(expected);
});

test('grep judges the empty word too', async () => {
  expect(await ask(await command(['grep', '-Eqx', '(ab)*']), ['', 'a', 'ab'])).toEqual([true, false, true]);
});

test('a program may ignore its input, and print a lot', async () => {
  const argv = ['sh', '-c', 'head -c 1000000 /dev/zero; head -c 1000000 /dev/zero >&2'];
  expect(await ask(await command(argv), ['a'.repeat(200_000)])).toEqual([true]);
});

test.each([
  [
    ['sh', '-c', 'echo "bad\n  config" >&2; exit 2'],
    'exited with status 2: bad config (no answer to the word "a"',
  ],
  [['sh', '-c', 'kill -9 $$'], 'was killed by SIGKILL'],
  [['./no-such-program'], 'the command ./no-such-program was not found'],
])('%j is a fault', async (argv, message) => {
  await expect(ask(await command(argv, { retries: 1 }), ['a'])).rejects.toMatchObject({
    name: 'TeacherError',
    message: expect.stringContaining(message),
  });
});

test('a time-out ends the program and its children', async () => {
  const marker = join(scratchFolder(), 'survived');
  const argv = ['sh', '-c', '(sleep 1; touch "$0") & wait', marker];
  await expect(ask(await command(argv, { timeoutMs: 50, retries: 0 }), ['a'])).rejects.toThrow(/timed out/);
  await sleep(1200);
  expect(existsSync(marker)).toBe(false);
});

test('a word cannot choose the program, or put NUL in an argument', async () => {
  await expect(command(['{word}'])).rejects.toMatchObject({ field: '/teacher/argv' });
  await expect(command(['echo', '{word}'], { alphabet: ['\0'] })).rejects.toThrow(
    'the symbol "\\u0000" cannot be sent: an argument cannot hold a NUL character',
  );
});

test('a program can open its standard streams by name', async () => {
  const argv = ['sh', '-ec', 'echo out > /dev/stdout; echo err > /dev/stderr; grep -q ab /dev/stdin'];
  expect(await ask(await command(argv), ['ab', 'ba', ''])).toEqual([true, false, false]);
});

test('what a program complains of is quoted without its secrets', async () => {
  const argv = ['sh', '-c', 'echo "bad $1" >&2; exit 2', '--token', 'sesame'];
  await expect(ask(await command(argv, { retries: 0 }), ['a'])).rejects.toThrow('status 2: bad ***');
});
