import { once } from 'node:events';
import { createServer } from 'node:tls';
import { describe, expect, onTestFinished, test } from 'vitest';
import { runWorker } from '../../../teachers/queue/worker.js';
import { ask, open } from '../../support/black-boxes.js';
import { findRedis } from '../../support/needs.js';
import { clientOf, startRedis, startWorker } from './support.js';

const description = { type: 'regex' as const, pattern: 'a' };
const signal = new AbortController().signal;

describe.runIf(findRedis())('a Redis that refuses', () => {
  test.each([
    ['~* &* +@all -@dangerous', /refused: NOPERM.*'info'/],
    ['~other:* &* +@all', /refused: .*NOPERM.*key/],
    ['~* resetchannels +@all', /refused: NOPERM.*channel/],
  ])('the rights %s stop a worker and a learner with the cause', async (rights, cause) => {
    const { redis, teacher } = await startRedis();
    await clientOf(redis).call('acl', 'setuser', 'ann', 'on', '>pw', ...rights.split(' '));
    const place = { ...teacher, redis: redis.url.replace('//', '//ann:pw@') };
    const notices: string[] = [];
    const context = { notify: (notice: string) => notices.push(notice) };
    await expect(runWorker({ description, context, place, signal })).rejects.toThrow(cause);
    expect(notices).toEqual([]);
    await expect(ask(await open(place), ['a'])).rejects.toThrow(cause);
  });

  test('a worker that loses its rights stops, and tells the learner why', async () => {
    const { redis, teacher } = await startRedis();
    const client = clientOf(redis);
    await client.call('acl', 'setuser', 'ann', 'on', '>pw', '~*', '&*', '+@all');
    const place = { ...teacher, redis: redis.url.replace('//', '//ann:pw@') };
    const worker = runWorker({ description, context: {}, place, signal });
    const queue = await open(teacher, { timeoutMs: 1000 });
    expect(await ask(queue, ['a'])).toEqual([true]);
    await client.call('acl', 'setuser', 'ann', 'resetkeys');
    await expect(worker).rejects.toThrow('NOPERM');
    await expect(ask(queue, ['b'])).rejects.toThrow(/refused the worker .*NOPERM/);
  });

  test('a spell as a replica is waited out, but not for ever', async () => {
    const [{ redis, teacher }, primary] = await Promise.all([startRedis(), startRedis('--requirepass', 'x')]);
    const client = clientOf(redis);
    const demote = () => client.replicaof('127.0.0.1', primary.redis.port);
    startWorker(teacher, description);
    const notices: string[] = [];
    const queue = await open(teacher, { notify: (notice) => notices.push(notice) });
    expect(await ask(queue, ['a'])).toEqual([true]);

    await demote();
    const asking = ask(queue, ['b', 'a']);
    await expect.poll(() => notices.join()).toContain('READONLY');
    await client.config('RESETSTAT');
    await expect(ask(await open(teacher, { timeoutMs: 500 }), ['a'])).rejects.toThrow('READONLY');
    const [, refusals] = /total_error_replies:(\d+)/.exec(await client.info('stats'));
    expect(Number(refusals), 'nobody spins').toBeLessThan(200);
    await client.replicaof('NO', 'ONE');
    expect(await asking).toEqual([false, true]);
  });
});

test('rediss:// names the host that it wants', async () => {
  const names: string[] = [];
  const server = createServer({ SNICallback: (name, done) => (names.push(name), done(new Error('no'))) });
  await once(server.listen(0, 'localhost'), 'listening');
  onTestFinished(() => void server.close());
  const redis = `rediss://localhost:${server.address().port}`;
  await expect(ask(await open({ type: 'queue', queue: 'q', redis }), ['a'])).rejects.toThrow('cannot reach');
  expect(names[0]).toBe('localhost');
});
