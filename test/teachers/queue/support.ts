import { Redis } from 'ioredis';
import { onTestFinished } from 'vitest';
import { RedisServer } from '../../../bench/redis-server.js';
import { runWorker } from '../../../teachers/queue/worker.js';

export async function startRedis(...settings: string[]) {
  const redis = await RedisServer.start(...settings);
  onTestFinished(() => redis.kill());
  return { redis, teacher: { type: 'queue' as const, queue: 'words', redis: redis.url } };
}

export function clientOf({ url }: RedisServer) {
  const client = new Redis(url);
  onTestFinished(() => client.disconnect());
  return client;
}

export function startWorker(place, description, context = {}) {
  const stop = new AbortController();
  const answered = runWorker({ description, context, place, signal: stop.signal });
  const leave = () => (stop.abort(), answered);
  onTestFinished(async () => void (await leave()));
  return { leave };
}
