import { randomUUID } from 'node:crypto';
import { Queue } from 'bullmq';
import type { Redis } from 'ioredis';
import type { Word } from '../../automata/words/word.js';
import { DEFAULT_TIMEOUT_MS } from '../black-box/time.js';
import type { TeacherContext } from '../context.js';
import { TeacherError } from '../teacher-error.js';
import {
  HEARTBEAT_MS,
  jobName,
  type Manner,
  type Message,
  type Question,
  type Reply,
  versionFor,
} from './messages.js';
import { type QueueAddress, refusalIn } from './redis.js';
import { Roster } from './roster.js';

const TICKS_BEFORE_NOTICE = 4;

interface Pending {
  /** Whether the last look found no such job in Redis. */
  isMissing: boolean;
  /** Without a reply, the job was lost. */
  settle(outcome?: Reply | Error): void;
}

/** The learner's end of a queue: it adds jobs, hears replies, and notices when none will come. */
export class Dispatcher {
  readonly roster = new Roster();
  readonly #replyTo: string;
  readonly #queue: Queue<Question>;
  readonly #pending = new Map<string, Pending>();
  readonly #watchdog = setInterval(() => this.#watch(), HEARTBEAT_MS);
  /** Why the workers that were last heard of can do no job. */
  #obstacle: string | undefined;
  /** Since when Redis has been taking no job. */
  #refusedSince: number | undefined;

  private constructor(
    private readonly address: QueueAddress,
    private readonly manner: Manner,
    private readonly context: TeacherContext,
    private readonly redis: Redis,
    private readonly listener: Redis,
  ) {
    this.#replyTo = `${address.channel}:${randomUUID()}`;
    // Connection errors are the watchdog's business.
    this.#queue = new Queue<Question>(address.name, { connection: redis }).on('error', () => undefined);
    listener.on('message', (_channel, text) => this.#hear(text));
    listener.on('ready', () => this.roster.startListening());
  }

  static async connect(address: QueueAddress, manner: Manner, context: TeacherContext): Promise<Dispatcher> {
    const redis = await address.connect();
    const listener = await address.connect().catch((error: unknown) => {
      redis.disconnect();
      throw error;
    });
    const dispatcher = new Dispatcher(address, manner, context, redis, listener);
    await listener.subscribe(address.channel, dispatcher.#replyTo).catch(async (error: unknown) => {
      await dispatcher.close();
      throw address.refusal(error);
    });
    return dispatcher;
  }

  /** Gives a worker's reply, or undefined if the job or its reply was lost. An urgent job jumps the queue. */
  send(words: readonly Word[], isUrgent: boolean, signal: AbortSignal): Promise<Reply | undefined> {
    signal.throwIfAborted();
    const id = randomUUID();
    return new Promise((resolve, reject) => {
      const onAbort = (): void => settle(new Error('stopped'));
      const settle: Pending['settle'] = (outcome) => {
        this.#pending.delete(id);
        signal.removeEventListener('abort', onAbort);
        if (outcome instanceof Error) reject(outcome);
        else resolve(outcome);
      };
      signal.addEventListener('abort', onAbort);
      this.#pending.set(id, { isMissing: false, settle });
      const options = { jobId: id, lifo: isUrgent, removeOnComplete: true, removeOnFail: true };
      this.#queue
        .add(jobName(versionFor(this.manner)), { ...this.manner, words, id, replyTo: this.#replyTo }, options)
        .then(
          () => (this.#refusedSince = undefined),
          // A job that is left pending is soon found to be lost, and so is sent again.
          (error: unknown) => this.#waitsOut(error) || settle(this.address.refusal(error)),
        );
    });
  }

  async close(): Promise<void> {
    clearInterval(this.#watchdog);
    this.listener.disconnect();
    this.redis.disconnect();
    await this.#queue.close();
  }

  get #timeoutMs(): number {
    return this.context.timeoutMs ?? DEFAULT_TIMEOUT_MS;
  }

  #waitsOut(error: unknown): boolean {
    if (refusalIn(error) !== 'passing') return false;
    if (this.#refusedSince === undefined)
      this.context.notify?.(
        `waiting up to ${this.#timeoutMs / 1000} s: ${this.address.refusal(error).message}`,
      );
    return performance.now() - (this.#refusedSince ??= performance.now()) < this.#timeoutMs;
  }

  #hear(text: string): void {
    const { worker, version = 1, reply, refusal } = JSON.parse(text) as Message;
    if (refusal !== undefined)
      this.#obstacle = `${this.address.label} refused the worker ${worker}: ${refusal}`;
    else if (version >= versionFor(this.manner)) this.#obstacle = undefined;
    else this.#obstacle = `the worker ${worker} is of release 0.1, which carries neither text nor outputs`;
    if (this.#obstacle !== undefined) return;
    if (reply?.error !== undefined && !this.roster.isFailing(worker)) {
      this.context.notify?.(`the worker ${worker} failed: ${reply.error}`);
    }
    this.roster.hear(worker, reply && reply.error !== undefined);
    if (reply) this.#pending.get(reply.id)?.settle(reply);
  }

  #watch(): void {
    this.roster.tick();
    if (this.#pending.size === 0) return;
    const timeoutMs = this.#timeoutMs;
    const { silentTicks } = this.roster;
    const { label, name } = this.address;
    const isConnected = this.listener.status === 'ready';
    const trouble = isConnected
      ? (this.#obstacle ??
        `no worker is on the queue ${name} of ${label}; start one with: residua worker TEACHER --queue ${name} --redis URL`)
      : `the connection to ${label} was lost`;

    if (silentTicks > Math.max(TICKS_BEFORE_NOTICE, timeoutMs / HEARTBEAT_MS)) {
      for (const pending of this.#pending.values()) pending.settle(new TeacherError(trouble));
    } else if (silentTicks === TICKS_BEFORE_NOTICE) {
      this.context.notify?.(`waiting up to ${timeoutMs / 1000} s: ${trouble}`);
    }
    if (isConnected) this.#findLostJobs();
  }

  /** A restart of Redis loses jobs, and a broken connection loses replies. Two looks rule out one on its way. */
  #findLostJobs(): void {
    for (const [id, pending] of this.#pending) {
      this.redis.exists(this.#queue.toKey(id)).then(
        (count) => {
          if (count === 0 && pending.isMissing) pending.settle();
          pending.isMissing = count === 0;
        },
        () => undefined,
      );
    }
  }
}
