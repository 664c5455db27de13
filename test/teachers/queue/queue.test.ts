import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { outputOf } from '../../../bench/redis-server.js';
import { learn } from '../../../library/learn.js';
import { runWorker } from '../../../teachers/queue/worker.js';
import { allWords } from '../../support/automata.js';
import { ask, byStatus, open, secondLastIsA, serveSystem, wordIn } from '../../support/black-boxes.js';
import { runCli, startCli } from '../../support/cli.js';
import { findRedis } from '../../support/needs.js';
import { clientOf, startRedis, startWorker } from './support.js';

const alphabet = ['a', 'b'];
const words = allWords(alphabet, 6);
const truth = words.map(secondLastIsA);

/** Calls `interrupt` in the middle of answering the batch with that number. */
function serveBatches(number = 0, interrupt: () => unknown = () => {}) {
  let batches = 0;
  return serveSystem(async ({ body }) => {
    if (++batches === number) await interrupt();
    return { body: { answers: JSON.parse(body).words.map(secondLastIsA) } };
  });
}

const learnModel = async (teacher) => (await learn({ teacher, alphabet, tests: 200 })).model;

describe.runIf(findRedis())('the queue teacher', () => {
  test("gives its workers the learner's alphabet and separator", async () => {
    const { teacher } = await startRedis();
    const system = await serveSystem((request) => (wordIn(request) === 'in+out' ? 200 : 422));
    startWorker(teacher, byStatus(`${system.url}/?w={word}`));
    const first = await open(teacher, { alphabet: ['in', 'out'], join: '+' });
    const second = await open(teacher, { alphabet: ['in+', 'out'], join: '' });
    const answers = await Promise.all([
      ask(first, [['in', 'out'], []]),
      ask(second, [['out'], ['in+', 'out']]),
    ]);
    expect(answers).toEqual([
      [true, false],
      [false, true],
    ]);
  });

  test('cannot make a worker take symbols outside its own alphabet', async () => {
    const { teacher } = await startRedis();
    startWorker(teacher, { type: 'command', argv: ['true', '{word}'], alphabet: ['a'] });
    await expect(ask(await open(teacher), ['ab'])).rejects.toThrow('"b", is not in the alphabet');
  });

  test('waits for a worker to join, and takes what one that leaves has answered', async () => {
    const { teacher } = await startRedis();
    const asking = ask(await open(teacher), words);
    const system = await serveSystem((request) => {
      if (system.heard.length === 10) void first.leave();
      else return secondLastIsA(wordIn(request)) ? 200 : 422;
    });
    await sleep(100);
    const first = startWorker(teacher, byStatus(`${system.url}/?w={word}`), { concurrency: 1 });
    await expect.poll(() => system.heard.length).toBe(10);
    const second = startWorker(teacher, { type: 'regex', pattern: '.*a.' });
    expect(await asking).toEqual(truth);
    expect([await first.leave(), await second.leave()]).toEqual([9, words.length - 9]);
  });

  test('learns the same model when a worker is killed in the middle of a job', async () => {
    const { teacher } = await startRedis();
    const system = await serveBatches(5, () => {
      doomed.child.kill('SIGKILL');
      survivor = startWorker(teacher, { type: 'http', url: system.url });
      return doomed.ended;
    });
    let survivor;
    const doomed = startCli([
      'worker',
      '--http',
      system.url,
      '--queue',
      teacher.queue,
      '--redis',
      teacher.redis,
    ]);
    await outputOf(doomed.child, /is ready/);
    expect(await learnModel(teacher)).toEqual(await learnModel(secondLastIsA));
    expect(await survivor.leave()).toBeGreaterThan(0);
  });

  test('learns the same model when Redis restarts and loses everything', async () => {
    const { redis, teacher } = await startRedis();
    const system = await serveBatches(12, () => redis.restart());
    startWorker(teacher, { type: 'http', url: system.url }, { concurrency: 1 });
    expect(await learnModel(teacher)).toEqual(await learnModel(secondLastIsA));
    expect(system.heard.length).toBeGreaterThan(12);
  });

  test('a job that outlives its lock is answered once, and leaves the queue', async () => {
    const { redis, teacher } = await startRedis();
    const client = clientOf(redis);
    const system = await serveBatches(1, async () => client.del(await client.keys('bull:words:*:lock')));
    startWorker(teacher, { type: 'http', url: system.url });
    expect(await ask(await open(teacher), ['ab'])).toEqual([true]);
    await expect.poll(() => client.exists('bull:words:active', 'bull:words:wait')).toBe(0);
    expect(system.heard).toHaveLength(1);
  });

  test('goes on while one worker works, and reports the cause when none does', async () => {
    const { teacher } = await startRedis();
    const broken = await serveSystem(() => 500);
    startWorker(teacher, { type: 'http', url: broken.url }, { retries: 1 });
    const healthy = startWorker(teacher, { type: 'regex', pattern: '.*a.' });
    const notices: string[] = [];
    const queue = await open(teacher, { notify: (text) => notices.push(text) });
    while (broken.heard.length === 0) expect(await ask(queue, words)).toEqual(truth);
    expect(notices).toEqual([expect.stringMatching(/worker .* failed: POST .* replied 500/)]);

    await healthy.leave();
    await expect(ask(await open(teacher), words)).rejects.toThrow(/a worker failed: POST .* replied 500/);
  });

  test('says when there is no worker, and when Redis is gone', async () => {
    const { redis, teacher } = await startRedis();
    const queue = await open(teacher, { timeoutMs: 100 });
    await expect(ask(queue, words)).rejects.toThrow(/no worker is on the queue words.*residua worker/);
    await redis.kill();
    await expect(ask(queue, words)).rejects.toThrow(`the connection to Redis at ${redis.url} was lost`);
    await expect(ask(await open(teacher), words)).rejects.toThrow(/cannot reach Redis at .*ECONNREFUSED/);
  });

  test('keeps the password of Redis out of its errors', async () => {
    const { redis, teacher } = await startRedis('--requirepass', 'r/g#t');
    const withPassword = (password) => ({ ...teacher, redis: redis.url.replace('//', `//:${password}@`) });
    const { message } = await ask(await open(withPassword('hunter2')), ['a']).catch((error) => error);
    expect(message).toMatch(/cannot reach Redis at redis:\/\/\*\*\*@.*WRONGPASS/);
    expect(message).not.toContain('hunter2');

    vi.stubEnv('REDIS_PASSWORD', 'r/g#t');
    onTestFinished(() => void vi.unstubAllEnvs());
    startWorker(withPassword('r%2Fg%23t'), { type: 'regex', pattern: 'a' });
    expect(await ask(await open(withPassword('${REDIS_PASSWORD}')), ['a'])).toEqual([true]);
  });

  test('a worker leaves cleanly on SIGTERM, and does not start without its teacher or Redis', async () => {
    const { redis } = await startRedis();
    const place = ['--queue', 'words', '--redis', redis.url];
    const worker = startCli(['worker', '--regex', 'a', ...place]);
    await outputOf(worker.child, /is ready/);
    worker.child.kill('SIGTERM');
    expect(await worker.ended).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('left the queue'),
    });

    await redis.kill();
    expect(await runCli(['worker', '--regex', 'a', ...place])).toMatchObject({
      status: 3,
      stderr: expect.stringMatching(/^error: cannot reach Redis.*\n$/),
    });
    const description = { type: 'module' as const, path: 'nowhere.mjs' };
    const options = { description, context: {}, place: { queue: 'q', redis: redis.url } };
    await expect(runWorker({ ...options, signal: AbortSignal.abort() })).rejects.toThrow('does not exist');
  });
});

test.each([
  [{ queue: 'a:b', redis: 'redis://localhost' }, '/teacher/queue'],
  [{ queue: 'a', redis: 'localhost' }, '/teacher/redis'],
])('%j is refused', async (place, field) => {
  await expect(open({ type: 'queue', ...place })).rejects.toMatchObject({ field });
});
