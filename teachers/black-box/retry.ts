const DEFAULT_RETRIES = 20;
const FIRST_DELAY_MS = 2;
const LAST_DELAY_MS = 1000;
/** Unless the user sets the retries, a system that stays silent this long, over a few tries, is down. */
const SILENCE = { ms: 20_000, tries: 3 };
/** Nor is throttling an outage, until nothing has been answered for this long. Most limits count by the minute. */
const PATIENCE_MS = { bare: 120_000, named: 600_000 };

/**
 * The retries left for one question. The first come almost at once, which makes scattered faults cheap.
 * The delays then grow geometrically, so that all of them together outlast a short outage.
 */
export class RetryBudget {
  #faults = 0;
  #waits = 0;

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
    return delayAt(spent / Math.max(1, Math.min(retries, DEFAULT_RETRIES) - 1)) / this.requests;
  }

  /**
   * Likewise when the system has asked to be left alone, for a time that it has `named` or not. That counts against
   * retries that the user has set, unless the word only `lostTurn` to others that were answered.
   */
  wait(silentMs: number, { isNamed, lostTurn }: { isNamed: boolean; lostTurn: boolean }): number | undefined {
    if (this.retries !== undefined) return this.spend(0) ?? (lostTurn ? LAST_DELAY_MS : undefined);
    if (silentMs >= PATIENCE_MS[isNamed ? 'named' : 'bare']) return undefined;
    return delayAt(this.#waits++ / (DEFAULT_RETRIES - 1));
  }
}

function delayAt(progress: number): number {
  const jitter = 0.9 + 0.2 * Math.random();
  return jitter * FIRST_DELAY_MS * (LAST_DELAY_MS / FIRST_DELAY_MS) ** Math.min(1, progress);
}
