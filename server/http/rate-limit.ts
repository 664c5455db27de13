import type { RequestHandler } from 'express';
import { MemoryStore, rateLimit } from 'express-rate-limit';
import { Refusal } from '../problem.js';

/** One allowance for each client address, which its requests and its socket messages share. */
export class RateLimit {
  readonly #store = new MemoryStore();
  readonly middleware: RequestHandler;

  constructor(private readonly perMinute: number) {
    this.middleware = rateLimit({
      store: this.#store,
      windowMs: 60_000,
      limit: perMinute,
      keyGenerator: (request) => request.socket.remoteAddress ?? '',
      standardHeaders: true,
      legacyHeaders: false,
      handler: (_request, _response, next) => next(this.#refusal()),
    });
  }

  /** Counts a socket message, and throws if it is one too many. */
  async count(address: string): Promise<void> {
    if ((await this.#store.increment(address)).totalHits > this.perMinute) throw this.#refusal();
  }

  close(): void {
    this.#store.shutdown();
  }

  #refusal(): Refusal {
    return new Refusal(429, `more than ${this.perMinute} requests in a minute (limits.requestsPerMinute)`);
  }
}
