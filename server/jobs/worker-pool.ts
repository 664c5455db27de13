import { availableParallelism } from 'node:os';
import { MEGABYTE } from '../limits.js';
import { WorkerProcess } from './worker-process.js';

/**
 * Jobs queue only behind others of their lane. `person` is for a person's acts and `light` for other jobs of
 * a few milliseconds. `heavy` is for all else that a request waits on, and `long` for learning and checking,
 * which alone has no time limit.
 */
export type Lane = 'person' | 'light' | 'heavy' | 'long';

/** A new process takes time and memory, so it pays to wait this long for a busy one. */
const PATIENCE_MS = { slow: 50, brief: 250 };
const IDLE_MS = 3000;
/** An idle worker that has grown past this is replaced by a fresh one. */
const MAX_IDLE_BYTES = 160 * MEGABYTE;

interface Waiter {
  readonly lane: Lane;
  readonly since: number;
  readonly resolve: (worker: WorkerProcess) => void;
  readonly reject: (reason: unknown) => void;
}

const isSlow = ({ lane }: Waiter): boolean => lane === 'heavy' || lane === 'long';

/** Starts workers on demand, and lets idle ones go, all but one, so that the next job starts at once. */
export class WorkerPool {
  readonly #all = new Set<WorkerProcess>();
  /** Since when each is idle. The one used last is taken first: it has compiled the most. */
  readonly #idle = new Map<WorkerProcess, number>();
  readonly #learning = new Set<WorkerProcess>();
  readonly #waiters = new Set<Waiter>();
  readonly #sweeper = setInterval(() => this.#sweep(), IDLE_MS / 3).unref();
  /** The one that last served a person. No slow job may take it from them. */
  #reserved: WorkerProcess | undefined;
  #lastBriefStart = 0;
  #starting = 0;

  constructor(private readonly memoryMb: number) {
    this.#start();
  }

  async take(lane: Lane, signal: AbortSignal): Promise<WorkerProcess> {
    if (lane === 'person') for (const worker of this.#learning) worker.giveWay();
    const timer = setInterval(() => this.#grow(), PATIENCE_MS.slow);
    return new Promise<WorkerProcess>((resolve, reject) => {
      const waiter = { lane, since: performance.now(), resolve, reject };
      signal.addEventListener('abort', () => this.#turnAway(waiter, signal.reason));
      this.#waiters.add(waiter);
      this.#match();
    }).finally(() => clearInterval(timer));
  }

  release(worker: WorkerProcess): void {
    this.#learning.delete(worker);
    if (!worker.alive) return;
    this.#idle.set(worker, performance.now());
    this.#match();
  }

  async close(): Promise<void> {
    clearInterval(this.#sweeper);
    for (const worker of this.#all) worker.kill();
    await Promise.all([...this.#all].map((worker) => worker.ended));
  }

  #match(): void {
    const isPerson = ({ lane }: Waiter): number => Number(lane === 'person');
    for (const waiter of [...this.#waiters].sort((a, b) => isPerson(b) - isPerson(a))) {
      const worker = this.#favourites().find((idle) =>
        isSlow(waiter) ? idle !== this.#reserved : !idle.givesWay,
      );
      if (!worker) continue;
      if (waiter.lane === 'person') this.#reserved = worker;
      if (waiter.lane === 'long') this.#learning.add(worker);
      if (!isSlow(waiter)) this.#lastBriefStart = performance.now();
      this.#idle.delete(worker);
      this.#waiters.delete(waiter);
      waiter.resolve(worker);
    }
  }

  /** The idle workers, warmest first. */
  #favourites(): WorkerProcess[] {
    const isReserved = (worker: WorkerProcess): number => Number(worker === this.#reserved);
    const idle = [...this.#idle.keys()].filter(({ alive }) => alive).reverse();
    return idle.sort((a, b) => isReserved(b) - isReserved(a));
  }

  #turnAway(waiter: Waiter, reason: unknown): void {
    if (this.#waiters.delete(waiter)) waiter.reject(reason);
  }

  /** Each slow job needs a worker of its own. Brief ones share one, and need another only if it is stuck. */
  #grow(): void {
    const now = performance.now();
    const waiters = [...this.#waiters];
    const slow = waiters.filter((waiter) => isSlow(waiter) && now - waiter.since >= PATIENCE_MS.slow - 1);
    const isStuck = waiters.some(
      (waiter) => !isSlow(waiter) && now - Math.max(waiter.since, this.#lastBriefStart) >= PATIENCE_MS.brief,
    );
    while (this.#starting < Math.min(slow.length + Number(isStuck), availableParallelism())) this.#start();
  }

  #start(): void {
    const worker = new WorkerProcess(this.memoryMb);
    this.#all.add(worker);
    this.#starting++;
    void worker.ended.then(() => this.#all.delete(worker) && this.#idle.delete(worker));
    void worker.ready
      .finally(() => this.#starting--)
      .then(
        () => this.release(worker),
        (error: unknown) => [...this.#waiters].slice(0, 1).forEach((waiter) => this.#turnAway(waiter, error)),
      );
  }

  #sweep(): void {
    const spare = this.#favourites().find(
      ({ residentBytes, givesWay }) => residentBytes < MAX_IDLE_BYTES && !givesWay,
    );
    for (const [worker, since] of this.#idle) {
      if (worker !== spare && performance.now() - since > IDLE_MS) worker.kill();
    }
    if (this.#favourites().length + this.#starting === 0 && !this.#reserved?.alive) this.#start();
  }
}
