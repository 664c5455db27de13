const LONGEST_REST_MS = 60_000;

/** One copy of the system. Times are those of `performance.now()`. */
export interface Replica {
  readonly index: number;
  busy: number;
  lastUsed: number;
  /** Faults since its last answer. */
  faults: number;
  /** After a fault it is passed over until then, if another does better. */
  restsUntil: number;
  /** It asked for no request until then. */
  pausedUntil: number;
}

/** Shares work among the copies of a system, within the limits of concurrency and around those that fail. */
export class Replicas {
  readonly #all: Replica[];
  #waiting: (() => void)[] = [];
  #busy = 0;
  #uses = 0;

  constructor(
    count: number,
    private readonly limits: { readonly inAll: number; readonly each: number },
  ) {
    const fresh = { busy: 0, lastUsed: 0, faults: 0, restsUntil: 0, pausedUntil: 0 };
    this.#all = Array.from({ length: count }, (_, index) => ({ index, ...fresh }));
  }

  get someAreHealthy(): boolean {
    return this.#all.some((replica) => replica.faults === 0);
  }

  /** The preferred or else the least busy replica that can take work, as soon as there is one. It must be released. */
  async acquire(preferred?: number): Promise<Replica> {
    let replica: Replica | undefined;
    while (!(replica = this.#choose(preferred))) await new Promise<void>((wake) => this.#waiting.push(wake));
    this.#busy++;
    replica.busy++;
    replica.lastUsed = ++this.#uses;
    return replica;
  }

  release(replica: Replica): void {
    this.#busy--;
    replica.busy--;
    for (const wake of this.#waiting.splice(0)) wake();
  }

  /** The rest grows with the time wasted, so that a replica that hangs seldom holds up a word. */
  noteFault(replica: Replica, wastedMs: number, retryAfterMs = 0): void {
    const now = performance.now();
    const restMs = Math.min(LONGEST_REST_MS, 2 ** replica.faults++ * Math.max(1, wastedMs));
    replica.pausedUntil = Math.max(replica.pausedUntil, now + retryAfterMs);
    replica.restsUntil = now + restMs;
  }

  #choose(preferred: number | undefined): Replica | undefined {
    if (this.#busy >= this.limits.inAll) return undefined;
    if (this.#all.length === 1) return this.#all[0];
    const now = performance.now();
    const pauseOf = ({ pausedUntil }: Replica): number => Math.max(0, pausedUntil - now);
    // The best one always takes work, even when all are failing. Any other that fails is only tried now and then.
    const [best] = this.#all.toSorted(
      (a, b) => pauseOf(a) - pauseOf(b) || a.faults - b.faults || a.restsUntil - b.restsUntil,
    );
    const isFit = (replica: Replica): boolean =>
      pauseOf(replica) === 0 && (replica.faults === 0 || (replica.busy === 0 && replica.restsUntil <= now));
    const free = this.#all
      .filter((replica) => replica.busy < this.limits.each && (replica === best || isFit(replica)))
      .sort((a, b) => a.busy - b.busy || a.lastUsed - b.lastUsed);
    return free.find(({ index }) => index === preferred) ?? free.at(0);
  }
}
