import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { hostname } from 'node:os';
import { setTimeout } from 'node:timers/promises';
import { type Job, Worker } from 'bullmq';
import type { Redis } from 'ioredis';
import { messageOf } from '../../automata/errors.js';
import { type TeacherContext, withSettingsOf } from '../context.js';
import type { TeacherDescription } from '../description.js';
import { Answerer } from './answerer.js';
import { HEARTBEAT_MS, jobName, LATEST_VERSION, type Message, type Question } from './messages.js';
import { QueueAddress, refusalIn } from './redis.js';

/** Far shorter than BullMQ's own, so that the job of a killed worker is taken over within seconds. */
const TAKEOVER = { lockRenewTime: 1000, stalledInterval: 500, runRetryDelay: 500, drainDelay: 1 };
const LOCK_MS = 4000;
/** After a failure a worker takes no job for a while, which leaves the words to healthier ones. */
const REST = { firstMs: 2000, longestMs: 60_000 };
const LEAVE_MS = 2000;
/** A worker that Redis has not refused for this long takes itself to be back at work. */
const REFUSED_MS = 1500;
const ANSWERED = 100;
const JOB_NAMES = [1, LATEST_VERSION].map(jobName);

interface WorkerOptions {
  readonly description: TeacherDescription;
  readonly context: TeacherContext;
  readonly place: { readonly redis: string; readonly queue: string };
  /** Makes the worker leave. It hands in the answers that it has, and other workers get the remaining words. */
  readonly signal: AbortSignal;
}

/** Answers a queue's jobs until the signal aborts, and gives the number of words answered. Throws if Redis refuses it. */
export async function runWorker({ description, place, signal, ...given }: WorkerOptions): Promise<number> {
  const context = withSettingsOf(description, given.context);
  const address = new QueueAddress(place, context);
  const answerer = new Answerer(description, context);
  await answerer.vet();
  const redis = await address.connect();
  const refused = new AbortController();
  const shift = new Shift(redis, answerer, context, AbortSignal.any([signal, refused.signal]));
  try {
    await work(address, redis, shift, context, refused);
    if (!refused.signal.aborted) return shift.answered;
    // The learner is told too, if that much is allowed.
    const refusal = messageOf(refused.signal.reason);
    await briefly(shift.publish(address.channel, { refusal }));
    throw address.refusal(refused.signal.reason);
  } finally {
    redis.disconnect();
    await answerer.close();
  }
}

const briefly = (task: Promise<unknown>): Promise<unknown> =>
  Promise.race([task.catch(() => undefined), setTimeout(LEAVE_MS, undefined, { ref: false })]);

/** Until the shift's signal aborts, which `refused` makes it do if Redis refuses for good. */
async function work(
  address: QueueAddress,
  redis: Redis,
  shift: Shift,
  context: TeacherContext,
  refused: AbortController,
): Promise<void> {
  const worker = new Worker<Question>(address.name, (job) => shift.take(job), {
    connection: redis,
    ...TAKEOVER,
    lockDuration: LOCK_MS,
    // A job whose lock ran out on a busy machine must not fail, as its reply still counts.
    maxStalledCount: Number.MAX_SAFE_INTEGER,
    autorun: false,
  });
  let passing: { refusal: string; until: number } | undefined;
  // A lost connection is reported elsewhere, and a lost lock only means that a job is done twice.
  const onError = (error: unknown): void => {
    const kind = refusalIn(error);
    if (kind === 'lasting') refused.abort(error);
    if (kind !== 'passing') return;
    if (!passing) context.notify?.(`waiting: ${address.refusal(error).message}`);
    passing = { refusal: messageOf(error), until: performance.now() + REFUSED_MS };
  };
  const beat = async (): Promise<void> => {
    if (passing && passing.until < performance.now()) passing = undefined;
    if (redis.status === 'ready')
      await shift.publish(address.channel, { refusal: passing?.refusal }).catch(onError);
  };
  worker.on('error', onError).on('failed', (_job, error) => onError(error));
  reportOutages(redis, address.label, context);

  // A worker that cannot start would spin, so it runs only once it has been let in.
  await briefly(
    Promise.all([worker.waitUntilReady(), redis.exists(worker.toKey('wait'))]).then(beat, onError),
  );
  if (!shift.signal.aborted) {
    worker.run().catch(onError);
    const heartbeat = setInterval(() => void beat(), HEARTBEAT_MS);
    context.notify?.(`worker ${shift.name} is ready on the queue ${address.name} of ${address.label}`);
    await once(shift.signal, 'abort');
    clearInterval(heartbeat);
  }
  await briefly(worker.close(redis.status !== 'ready' || refused.signal.aborted));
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
    readonly signal: AbortSignal,
  ) {}

  async take(job: Job<Question>): Promise<void> {
    const { name, data } = job;
    if (!JOB_NAMES.includes(name))
      throw new Error(`a Residua worker takes only jobs named ${JOB_NAMES.join(' or ')}`);
    // A job whose lock ran out comes back, even though it was answered.
    if (job.progress === ANSWERED) return;
    if (await this.#hasStopped(data.replyTo)) return;

    const reply = await this.answerer.answer(data, this.signal);
    // Marking fails if Redis has lost the job, and then there is nothing to come back.
    const [listeners] = await Promise.all([
      this.publish(data.replyTo, { reply }),
      job.updateProgress(ANSWERED).catch(() => undefined),
    ]);
    this.#lastListener = listeners > 0 ? data.replyTo : undefined;
    this.answered += reply.answers.filter((answer) => answer !== null).length;
    if (reply.error === undefined) this.#failures = 0;
    else await this.#rest(reply.error);
  }

  /** Gives the number of listeners. */
  publish(channel: string, news: Pick<Message, 'reply' | 'refusal'>): Promise<number> {
    const message: Message = { worker: this.name, version: LATEST_VERSION, ...news };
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
