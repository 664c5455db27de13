import { availableParallelism } from 'node:os';
import { MEGABYTE } from '../limits.js';
import { WorkerProcess } from './worker-process.js';

/**
 * Jobs queue only behind others of their lane. `quick` is for a person's answers, `read` for reading stored
 * files and requests, `heavy` for any other work that a request waits on, and `long` for learning and
 * checking, which alone has no time limit.
 */
export type Lane = 'quick' | 'read' | 'heavy' | 'long';

/** Most jobs end long before a new process would be ready, so it pays to wait a little for a busy worker. */
const PATIENCE_MS = 50;
const IDLE_MS = 3000;
/** An idle worker that has grown past this is replaced by a fresh one. */
const MAX_IDLE_BYTES = 160 * MEGABYTE;

interface Waiter {
  readonly lane: Lane;
  readonly since: number;
  readonly resolve: (worker: WorkerProcess) => void;
  readonly reject: (reason: unknown) => void;
}

/** Starts workers on demand, and lets idle ones go, all but one, so that the next job starts at once. */
export class WorkerPool {
  readonly #all = new Set<WorkerProcess>();
  /** Since when each is idle. The one used last is taken first: it has compiled the most. */
  readonly #idle = new Map<WorkerProcess, number>();
  readonly #waiters = new Set<Waiter>();
  readonly #sweeper = setInterval(() => this.#sweep(), IDLE_MS / 3).unref();
  /** The one that last served a person. No slow job may take it from them. */
  #reserved: WorkerProcess | undefined;
  #starting = 0;

  constructor(private readonly memoryMb: number) {
    this.#start();
  }

  async take(lane: Lane, signal: AbortSignal): Promise<WorkerProcess> {
    const timer = setInterval(() => this.#grow(), PATIENCE_MS);
    return new Promise<WorkerProcess>((resolve, reject) => {
      const waiter = { lane, since: performance.now(), resolve, reject };
      signal.addEventListener('abort', () => this.#turnAway(waiter, signal.reason));
      this.#waiters.add(waiter);
      this.#match();
    }).finally(() => clearInterval(timer));
  }

  release(worker: WorkerProcess): void {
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
    for (const waiter of this.#waiters) {
      const isSlow = waiter.lane === 'heavy' || waiter.lane === 'long';
      const worker = this.#favourites().find((idle) => !isSlow || idle !== this.#reserved);
      if (!worker) continue;
      if (waiter.lane === 'quick') this.#reserved = worker;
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

  #grow(): void {
    const overdue = [...this.#waiters].filter(({ since }) => performance.now() - since >= PATIENCE_MS - 1);
    while (this.#starting < Math.min(overdue.length, availableParallelism())) this.#start();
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
    const spare = this.#favourites().find(({ residentBytes }) => residentBytes < MAX_IDLE_BYTES);
    for (const [worker, since] of this.#idle) {
      if (worker !== spare && performance.now() - since > IDLE_MS) worker.kill();
    }
    if (this.#favourites().length + this.#starting === 0 && !this.#reserved?.alive) this.#start();
  }
}
