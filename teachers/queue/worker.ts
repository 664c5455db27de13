import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { hostname } from 'node:os';
import { setTimeout } from 'node:timers/promises';
import { type Job, Worker } from 'bullmq';
import type { Redis } from 'ioredis';
import { type TeacherContext, withSettingsOf } from '../context.js';
import type { TeacherDescription } from '../description.js';
import { Answerer } from './answerer.js';
import { HEARTBEAT_MS, JOB_NAME, type Message, type Question, type Reply } from './messages.js';
import { QueueAddress } from './redis.js';

/** Far shorter than BullMQ's own, so that the job of a killed worker is taken over within seconds. */
const TAKEOVER = { lockRenewTime: 1000, stalledInterval: 500, runRetryDelay: 500, drainDelay: 1 };
const LOCK_MS = 4000;
/** After a failure a worker takes no job for a while, which leaves the words to healthier ones. */
const REST = { firstMs: 2000, longestMs: 60_000 };
const LEAVE_MS = 2000;
const ANSWERED = 100;

interface WorkerOptions {
  readonly description: TeacherDescription;
  readonly context: TeacherContext;
  readonly place: { readonly redis: string; readonly queue: string };
  /** Makes the worker leave. It hands in the answers that it has, and other workers get the remaining words. */
  readonly signal: AbortSignal;
}

/** Answers a queue's jobs until the signal aborts, and gives the number of words answered. */
export async function runWorker({ description, place, signal, ...given }: WorkerOptions): Promise<number> {
  const context = withSettingsOf(description, given.context);
  const address = new QueueAddress(place, context);
  const answerer = new Answerer(description, context);
  await answerer.vet();
  const redis = await address.connect();
  const shift = new Shift(redis, answerer, context, signal);

  const worker = new Worker<Question>(address.name, (job) => shift.take(job), {
    connection: redis,
    ...TAKEOVER,
    lockDuration: LOCK_MS,
    // A job whose lock ran out on a busy machine must not fail, as its reply still counts.
    maxStalledCount: Number.MAX_SAFE_INTEGER,
  });
  // A lost connection is reported below, and a lost lock only means that a job is done twice.
  worker.on('error', () => undefined);
  reportOutages(redis, address.label, context);
  const beat = (): void =>
    void (redis.status === 'ready' && shift.publish(address.channel).catch(() => undefined));
  const heartbeat = setInterval(beat, HEARTBEAT_MS);
  beat();
  context.notify?.(`worker ${shift.name} is ready on the queue ${address.name} of ${address.label}`);

  if (!signal.aborted) await once(signal, 'abort');
  clearInterval(heartbeat);
  await Promise.race([
    worker.close(redis.status !== 'ready'),
    setTimeout(LEAVE_MS, undefined, { ref: false }),
  ]);
  redis.disconnect();
  await answerer.close();
  return shift.answered;
}

function reportOutages(redis: Redis, label: string, context: TeacherContext): void {
  redis.once('reconnecting', () => {
    context.notify?.(`the connection to ${label} was lost; waiting for it to come back`);
    redis.once('ready', () => {
      context.notify?.(`connected to ${label} again`);
      reportOutages(redis, label, context);
    });
  });
}

/** One worker's time on the queue. */
class Shift {
  /** Containers often share a host name and a process id. */
  readonly name = `${hostname()}/${process.pid}/${randomUUID().slice(0, 4)}`;
  answered = 0;
  #failures = 0;
  #lastListener: string | undefined;

  constructor(
    private readonly redis: Redis,
    private readonly answerer: Answerer,
    private readonly context: TeacherContext,
    private readonly signal: AbortSignal,
  ) {}

  async take(job: Job<Question>): Promise<void> {
    const { name, data } = job;
    if (name !== JOB_NAME) throw new Error(`a Residua worker takes only jobs named ${JOB_NAME}`);
    // A job whose lock ran out comes back, even though it was answered.
    if (job.progress === ANSWERED) return;
    if (await this.#hasStopped(data.replyTo)) return;

    const reply = await this.answerer.answer(data, this.signal);
    // Marking fails if Redis has lost the job, and then there is nothing to come back.
    const [listeners] = await Promise.all([
      this.publish(data.replyTo, reply),
      job.updateProgress(ANSWERED).catch(() => undefined),
    ]);
    this.#lastListener = listeners > 0 ? data.replyTo : undefined;
    this.answered += reply.answers.filter((answer) => answer !== null).length;
    if (reply.error === undefined) this.#failures = 0;
    else await this.#rest(reply.error);
  }

  /** Gives the number of listeners. */
  publish(channel: string, reply?: Reply): Promise<number> {
    const message: Message = { worker: this.name, reply };
    return this.redis.publish(channel, JSON.stringify(message));
  }

  /** A learner that heard the last reply is taken to be there still, which saves a round trip for each job. */
  async #hasStopped(learner: string): Promise<boolean> {
    if (learner === this.#lastListener) return false;
    const [, listeners] = await this.redis.pubsub('NUMSUB', learner);
    return Number(listeners) === 0;
  }

  async #rest(cause: string): Promise<void> {
    const restMs = Math.min(REST.longestMs, REST.firstMs * 2 ** this.#failures++);
    this.context.notify?.(`resting for ${restMs / 1000} s: ${cause}`);
    await setTimeout(restMs, undefined, { signal: this.signal }).catch(() => undefined);
  }
}
