// The program of a worker process. It runs one job at a time.
import { Worker } from 'node:worker_threads';
import { problemOf } from '../problem.js';
import { type FromWorker, type JobContext, OUT_OF_MEMORY, type ToWorker } from './job.js';
import { type JobName, JOBS } from './catalogue.js';

/** It has a thread to itself, since a job may spin for ever. Resident memory counts typed arrays too. */
const WATCHDOG = `
  const { parent, maxBytes } = require('node:worker_threads').workerData;
  setInterval(() => {
    const swollen = process.memoryUsage.rss() > maxBytes;
    try {
      if (swollen) require('node:fs').writeSync(2, '${OUT_OF_MEMORY}');
    } finally {
      if (swollen || process.ppid !== parent) process.kill(process.pid, 'SIGKILL');
    }
  }, 50);`;

const [parent, memoryMb] = process.argv.slice(2).map(Number);
new Worker(WATCHDOG, {
  eval: true,
  execArgv: [],
  workerData: { parent, maxBytes: memoryMb * 2 ** 20 },
}).unref();

let stop = new AbortController();
const awaitingHandling: (() => void)[] = [];

function send(message: FromWorker): void {
  process.send?.(message);
}

function emit(event: unknown): Promise<void> {
  send({ kind: 'event', event });
  return new Promise((resolve) => awaitingHandling.push(resolve));
}

async function run(name: JobName, input: unknown): Promise<void> {
  stop = new AbortController();
  try {
    const job = (await JOBS[name]()) as (input: unknown, context: JobContext<unknown>) => unknown;
    const output = await job(input, { signal: stop.signal, emit });
    send({ kind: 'ended', output, residentBytes: process.memoryUsage.rss() });
  } catch (error) {
    const stack = error instanceof Error ? error.stack : undefined;
    send({ kind: 'ended', problem: problemOf(error), stack, residentBytes: process.memoryUsage.rss() });
  }
}

process.on('message', (message: ToWorker) => {
  if (message.kind === 'run') void run(message.name as JobName, message.input);
  else if (message.kind === 'handled') awaitingHandling.shift()?.();
  else stop.abort();
});
process.on('disconnect', () => process.exit());
// Terminals and service managers signal the whole process group. The server then stops its jobs in order.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => undefined);

// Loaded ahead, so that whoever is first to need this worker does not wait for them.
await Promise.all([JOBS.prepare(), JOBS.teach(), JOBS.learn()]);
process.send?.('ready');
