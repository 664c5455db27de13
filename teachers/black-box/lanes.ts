import { setMaxListeners } from 'node:events';
import { setImmediate } from 'node:timers/promises';

/** A task that never really waits would otherwise keep timers and signals from being heard. */
const BREATHE_EVERY_MS = 20;

interface Lanes {
  /** The tasks cover the range from 0 to `total`, `size` at a time. */
  readonly total: number;
  readonly size: number;
  readonly lanes: number;
  readonly signal: AbortSignal | undefined;
}

/** Runs tasks on a few lanes. The first failure stops the others, and is thrown once they have all ended. */
export async function inLanes(
  { total, size, lanes, signal }: Lanes,
  task: (start: number, end: number, signal: AbortSignal) => Promise<void>,
): Promise<void> {
  signal?.throwIfAborted();
  const stop = new AbortController();
  setMaxListeners(0, stop.signal);
  const onAbort = (): void => stop.abort(signal?.reason);
  signal?.addEventListener('abort', onAbort);

  let next = 0;
  const lane = async (): Promise<void> => {
    let lastBreath = performance.now();
    while (next < total && !stop.signal.aborted) {
      const start = next;
      next = Math.min(total, start + size);
      await task(start, next, stop.signal);
      if (performance.now() - lastBreath < BREATHE_EVERY_MS) continue;
      await setImmediate();
      lastBreath = performance.now();
    }
  };
  const length = Math.min(lanes, total);
  await Promise.all(Array.from({ length }, () => lane().catch((error: unknown) => stop.abort(error))));
  signal?.removeEventListener('abort', onAbort);
  stop.signal.throwIfAborted();
}
