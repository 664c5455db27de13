const DEFAULT_RETRIES = 20;
const FIRST_DELAY_MS = 2;
export const LAST_DELAY_MS = 1000;
/** Unless the user sets the retries, a system that stays silent this long, over a few tries, is down. */
const SILENCE = { ms: 20_000, tries: 3 };

/**
 * The retries left for one question. The first come almost at once, which makes scattered faults cheap.
 * The delays then grow geometrically, so that all of them together outlast a short outage.
 */
export class RetryBudget {
  #faults = 0;

  /** A question of many `requests` meets a fault that much more often, and so gets that many more tries. */
  constructor(
    private readonly retries: number | undefined,
    private readonly requests: number,
  ) {}

  /** Counts a fault, and gives the delay before the next try, or undefined when it is time to give up. */
  spend(silentMs: number): number | undefined {
    const retries = this.retries ?? DEFAULT_RETRIES;
    const spent = Math.floor(this.#faults++ / this.requests);
    const isDown = this.retries === undefined && this.#faults >= SILENCE.tries && silentMs >= SILENCE.ms;
    if (spent >= retries || isDown) return undefined;

    const progress = Math.min(1, spent / Math.max(1, Math.min(retries, DEFAULT_RETRIES) - 1));
    const jitter = 0.9 + 0.2 * Math.random();
    return (jitter * FIRST_DELAY_MS * (LAST_DELAY_MS / FIRST_DELAY_MS) ** progress) / this.requests;
  }
}
