import { Worker } from 'bullmq';
import { describe, expect, onTestFinished, test } from 'vitest';
import { contains } from '../../../automata/words/char-set.js';
import { TEXT } from '../../../automata/words/word.js';
import { ask, open, serveSystem, wordIn } from '../../support/black-boxes.js';
import { findRedis } from '../../support/needs.js';
import { clientOf, startRedis, startWorker } from './support.js';

describe.runIf(findRedis())('a queue', () => {
  test('carries text, as far as the system behind its workers does', async () => {
    const { teacher } = await startRedis();
    startWorker(teacher, { type: 'command', argv: ['test', 'é😀', '=', '{word}'] });
    const queue = await open(teacher, { alphabet: undefined, within: '[^z]' });
    expect(queue.alphabet).toBe(TEXT);
    expect([...'\0zé'].map((c) => contains(queue.carries, c.codePointAt(0)))).toEqual([false, false, true]);
    expect(await ask(queue, ['é😀', 'e'])).toEqual([true, false]);
  });

  test('carries the outputs of a Moore machine, and never takes them for yes or no', async () => {
    const { teacher } = await startRedis();
    const system = await serveSystem((request) => 200 + wordIn(request).length);
    startWorker(teacher, { type: 'request', request: `${system.url}/?w={word}`, output: ['status'] });
    const queue = await open(teacher, { outputs: true });
    expect([queue.outputs, await ask(queue, ['', 'ab'])]).toEqual(['moore', ['200', '202']]);
    await expect(ask(await open(teacher), ['a'])).rejects.toThrow('the learner needs --outputs');
  });

  test('carries those of a Mealy machine, and what they cost', async () => {
    const { teacher } = await startRedis();
    const system = await serveSystem(({ url }) => (url === '/b' ? 409 : 200));
    const steps = { a: 'POST /a', b: 'POST /b' };
    startWorker(teacher, { type: 'steps', url: system.url, reset: 'POST /reset', steps });
    const queue = await open(teacher, { outputs: true });
    expect([queue.outputs, await ask(queue, ['aba'])]).toEqual(['mealy', [['200', '409', '200']]]);
    expect(queue.usage).toEqual({ resets: 1, steps: 3 });
  });

  test("speaks release 0.1's messages where they suffice, and says when they do not", async () => {
    const { redis, teacher } = await startRedis();
    const client = clientOf(redis);
    const publish = (channel: string, reply?) =>
      client.publish(channel, JSON.stringify({ worker: 'old', reply }));
    const old = new Worker(
      'words',
      async ({ name, data: { id, replyTo, alphabet, words } }) => {
        if (name !== 'residua-words/1') throw new Error('not mine');
        await publish(replyTo, { id, answers: words.map(([symbol]) => symbol === alphabet[0]) });
      },
      { connection: { host: '127.0.0.1', port: redis.port } },
    );
    const heartbeat = setInterval(() => publish('residua:0:words'), 200);
    onTestFinished(() => (clearInterval(heartbeat), old.close(true)));
    expect(await ask(await open(teacher), ['a', 'b'])).toEqual([true, false]);
    await expect(open(teacher, { outputs: true, timeoutMs: 100 })).rejects.toThrow('old is of release 0.1');
  });
});
