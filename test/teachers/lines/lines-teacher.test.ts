import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { type AddressInfo, createServer, type Socket } from 'node:net';
import { createInterface } from 'node:readline';
import { expect, onTestFinished, test, vi } from 'vitest';
import { ask, open } from '../../support/black-boxes.js';
import { scratchFile } from '../../support/scratch.js';

const COUNTER =
  'n=0; while read -r line; do case $line in reset) n=0;; *) n=$((n+1)); echo "$line$n";; esac; done';
const program = (script: string, more = {}, context = {}) =>
  open({ type: 'lines', argv: ['sh', '-c', script], ...more }, context);
const expected = [['a1', 'b2'], ['a1', 'b2', 'a3'], ['b1'], []];

async function serveLines(answer: (line: string, count: number, socket: Socket) => void, greeting = '') {
  const server = createServer((socket) => {
    let count = 0;
    socket.write(greeting);
    createInterface(socket)
      .on('error', () => {})
      .on('line', (line) => answer(line, (count = line === 'reset' ? 0 : count + 1), socket));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  return `127.0.0.1:${(server.address() as AddressInfo).port}`;
}

test.each([{ reset: 'reset' }, {}])('a program is reset under %j', async (more) => {
  const teacher = await program(COUNTER, more);
  expect(await ask(teacher, ['ab', 'aba', 'b', ''])).toEqual(expected);
  expect(teacher).toMatchObject({ outputs: 'mealy', usage: { resets: 3, steps: 4 } });
});

test('a program may open /dev/stdin and /dev/stdout, and sees its input end', async () => {
  const farewell = scratchFile('farewell', '');
  const teacher = await program(`(${COUNTER}) </dev/stdin >/dev/stdout; echo bye >'${farewell}'`);
  expect(await ask(teacher, ['ab', 'aba', 'b', ''])).toEqual(expected);
  expect(readFileSync(farewell, 'utf8')).toBe('bye\n');
});

test('a program is still heard where no pipe can be made', async () => {
  vi.stubEnv('PATH', '/nowhere');
  onTestFinished(() => void vi.unstubAllEnvs());
  expect(await ask(await program('', { argv: ['/bin/sh', '-c', COUNTER] }), ['ab'])).toEqual([['a1', 'b2']]);
});

test('a socket may greet, answer its reset, and end its lines with CRLF in pieces', async () => {
  const address = await serveLines(
    (line, count, socket) => socket.write(line, () => socket.write(`${count}\r\n`)),
    'hello\r\n',
  );
  const teacher = await open({ type: 'lines', address, reset: 'reset', resetReplies: true, greets: true });
  expect(await ask(teacher, ['ab', 'aba', 'b', ''])).toEqual(expected);
});

test.each(['drop', 'delay'])('after a %s the word starts again on a new connection', async (mishap) => {
  let lines = 0;
  const address = await serveLines((line, count, socket) => {
    const reply = () => socket.writable && socket.write(`${line}${count}\n`);
    if (++lines !== 2) reply();
    else if (mishap === 'drop') socket.destroy();
    else setTimeout(reply, 400);
  });
  expect(
    await ask(await open({ type: 'lines', address }, { timeoutMs: 300 }), ['ab', 'aba', 'b', '']),
  ).toEqual(expected);
});

test.each([
  ['while read l; do printf "1\\n2\\n"; done', {}, 'a line too many, "2"'],
  ['echo broken >/dev/stderr; exit 4', {}, 'exited with status 4: broken'],
  ['cat >/dev/null', { timeoutMs: 50 }, 'is its output flushed?'],
])('%s is no machine', async (script, context, message) => {
  await expect(ask(await program(script, {}, { retries: 0, ...context }), ['ab'])).rejects.toThrow(message);
});

test('a reply to the reset that was not announced is never taken for an output', async () => {
  const address = await serveLines(
    (line, count, socket) => void setTimeout(() => socket.write(`${line}\n`), 5 * count),
  );
  await expect(ask(await open({ type: 'lines', address, reset: 'reset' }), ['a'])).rejects.toThrow(
    'resetReplies',
  );
});

test('closing the teacher ends a program that would stay', async () => {
  const teacher = await program('read l; echo $$; exec sleep 60');
  const [[pid]] = (await ask(teacher, ['a'])) as never as string[][];
  await teacher.close!();
  await expect
    .poll(() => {
      try {
        return process.kill(Number(pid), 0);
      } catch {
        return false;
      }
    })
    .toBe(false);
});

test.each([
  [{}, {}, 'either argv or address'],
  [{ address: 'localhost' }, {}, 'a host and a port'],
  [{ argv: ['cat'] }, { alphabet: ['a\nb'] }, 'as one line'],
  [{ argv: ['cat'] }, { alphabet: undefined }, 'needs an alphabet'],
  [{ argv: ['./no-such-program'] }, {}, 'was not found'],
])('%j with %j is refused', async (fields, context, message) => {
  await expect(
    open({ type: 'lines', ...fields }, context).then((teacher) => ask(teacher, ['a'])),
  ).rejects.toThrow(message);
});
