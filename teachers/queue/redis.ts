import { once } from 'node:events';
import { Redis } from 'ioredis';
import { InputError } from '../../automata/errors.js';
import type { TeacherContext } from '../context.js';
import { TeacherError } from '../teacher-error.js';
import { fill, readSecrets } from '../http/placeholders.js';
import { redactText } from '../redact.js';

const CONNECT_MS = 5000;
const RECONNECT_MS = 250;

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

  /** Fails at once if Redis is not there. Once connected, it reconnects for as long as it is open. */
  async connect(): Promise<Redis> {
    const redis = new Redis(this.#url, {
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
