import { LimitError } from '../../automata/errors.js';
import type { Limits } from '../limits.js';
import { shuttingDown } from '../problem.js';
import { Slots } from './slots.js';
import type { EventOf, InputOf, JobName, OutputOf } from './catalogue.js';
import { type Lane, WorkerPool } from './worker-pool.js';

interface JobOptions<Event> {
  readonly lane: Lane;
  /** Stops the job within half a second, and `run` rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  /** Called for one event at a time, in order. */
  readonly onEvent?: (event: Event) => Promise<void> | void;
}

/** Runs the jobs of the table in worker processes, within the limits on time and memory. */
export class JobRunner {
  readonly #pool: WorkerPool;
  readonly #lanes: Record<Lane, Slots>;
  readonly #stops = new Set<AbortController>();
  #closed: Error | undefined;

  constructor(private readonly limits: Limits) {
    this.#pool = new WorkerPool(limits.memoryMb);
    this.#lanes = {
      person: new Slots(3),
      light: new Slots(3),
      heavy: new Slots(3),
      long: new Slots(limits.runningSessions),
    };
  }

  /** Errors keep their class, message and field. Passing a limit gives a `LimitError`. */
  async run<Name extends JobName>(
    name: Name,
    input: InputOf<Name>,
    { lane, signal, onEvent = () => undefined }: JobOptions<EventOf<Name>>,
  ): Promise<OutputOf<Name>> {
    if (this.#closed) throw this.#closed;
    signal?.throwIfAborted();
    const stop = new AbortController();
    const forward = (): void => stop.abort(signal?.reason);
    signal?.addEventListener('abort', forward);
    this.#stops.add(stop);
    try {
      return (await this.#lanes[lane].run(async () => {
        const worker = await this.#pool.take(lane, stop.signal);
        const timer = lane === 'long' ? undefined : this.#timeLimit(stop);
        try {
          return await worker.run({ name, input }, stop.signal, onEvent);
        } finally {
          clearTimeout(timer);
          this.#pool.release(worker);
          stop.signal.throwIfAborted();
        }
      }, stop.signal)) as OutputOf<Name>;
    } finally {
      signal?.removeEventListener('abort', forward);
      this.#stops.delete(stop);
    }
  }

  async close(): Promise<void> {
    this.#closed = shuttingDown();
    for (const stop of this.#stops) stop.abort(this.#closed);
    await this.#pool.close();
  }

  #timeLimit(stop: AbortController): NodeJS.Timeout {
    const seconds = this.limits.requestSeconds;
    const message = `the work took longer than the limit of ${seconds} s (limits.requestSeconds)`;
    return setTimeout(() => stop.abort(new LimitError(message)), seconds * 1000);
  }
}
