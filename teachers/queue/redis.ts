import { once } from 'node:events';
import { isIP } from 'node:net';
import { Redis } from 'ioredis';
import { InputError, messageOf } from '../../automata/errors.js';
import type { TeacherContext } from '../context.js';
import { TeacherError } from '../teacher-error.js';
import { fill, readSecrets } from '../http/placeholders.js';
import { redactText } from '../redact.js';

const CONNECT_MS = 5000;
const RECONNECT_MS = 250;
const MOVE_MS = 2000;

/** What a replica says, as after a failover, and a server that is loading or busy. */
const PASSING_REFUSAL = /\b(READONLY|LOADING|MASTERDOWN|UNBLOCKED|BUSY|TRYAGAIN|NOREPLICAS)\b/;

/** Whether Redis itself said no, and if so, whether waiting may help. */
export function refusalIn(error: unknown): 'passing' | 'lasting' | undefined {
  if (!(error instanceof Error) || error.name !== 'ReplyError') return undefined;
  return PASSING_REFUSAL.test(error.message) ? 'passing' : 'lasting';
}

/** A queue's place in Redis. */
export class QueueAddress {
  readonly name: string;
  /** Names Redis in messages, without its password. */
  readonly label: string;
  /** Where workers publish their heartbeats. */
  readonly channel: string;
  readonly #url: string;

  constructor({ redis, queue }: { readonly redis: string; readonly queue: string }, context: TeacherContext) {
    const isCredential = (offset: number): boolean => offset > 0 && offset < redis.lastIndexOf('@');
    this.#url = fill(redis, readSecrets(redis, [], context), (text, offset) =>
      isCredential(offset) ? encodeURIComponent(text) : text,
    );
    if (!/^rediss?:\/\/[^/]+(\/\d*)?(\?.*)?$/.test(this.#url) || !URL.canParse(this.#url)) {
      throw new InputError('the address of Redis must be a URL such as redis://localhost:6379', {
        field: '/teacher/redis',
      });
    }
    if (!/^[^:\s]+$/.test(queue)) {
      throw new InputError("a queue's name cannot be empty, or hold a colon or a space", {
        field: '/teacher/queue',
      });
    }
    this.name = queue;
    this.label = `Redis at ${redactText(redis)}`;
    // Channels, unlike keys, are shared by all the databases of a server.
    this.channel = `residua:${Number(new URL(this.#url).pathname.slice(1))}:${queue}`;
  }

  refusal(error: unknown): TeacherError {
    return new TeacherError(`${this.label} refused: ${messageOf(error)}`);
  }

  /** Fails at once if Redis is not there. Once connected, it reconnects for as long as it is open. */
  async connect(): Promise<Redis> {
    const { protocol, hostname } = new URL(this.#url);
    const hasName = isIP(hostname.replace(/^\[|\]$/g, '')) === 0;
    let movesAt = 0;
    const redis = new Redis(this.#url, {
      ...(protocol === 'rediss:' && hasName && { tls: { servername: hostname } }),
      // After a failover the name leads to the new primary, while an open connection stays with the old one.
      reconnectOnError({ message }) {
        if (!message.includes('READONLY') || performance.now() < movesAt) return false;
        movesAt = performance.now() + MOVE_MS;
        return true;
      },
      maxRetriesPerRequest: null,
      retryStrategy: () => RECONNECT_MS,
      disconnectTimeout: RECONNECT_MS,
    }).on('error', () => undefined);
    try {
      await once(redis, 'ready', { signal: AbortSignal.timeout(CONNECT_MS) });
      return redis;
    } catch (error) {
      redis.disconnect();
      const { name, message, code = '' } = error as NodeJS.ErrnoException;
      const cause = name === 'AbortError' ? `no reply within ${CONNECT_MS / 1000} s` : message || code;
      throw new TeacherError(`cannot reach ${this.label}: ${cause}`);
    }
  }
}
