import { setMaxListeners } from 'node:events';
import { setImmediate } from 'node:timers/promises';

/** Tasks that never really wait would otherwise keep timers and signals from being heard. */
const BREATHE_EVERY_MS = 20;
let lastBreath = 0;

const NEVER = new AbortController().signal;
setMaxListeners(0, NEVER);

interface Lanes {
  /** The tasks cover the range from 0 to `total`, `size` at a time. */
  readonly total: number;
  readonly size: number;
  readonly lanes: number;
  readonly signal: AbortSignal | undefined;
}

/** Runs tasks on a few lanes. The first failure stops the others, and is thrown once they have all ended. */
export async function inLanes(
  { total, size, lanes, signal = NEVER }: Lanes,
  task: (start: number, end: number, signal: AbortSignal) => Promise<void>,
): Promise<void> {
  signal.throwIfAborted();
  let next = 0;
  const lane = async (stop: AbortSignal): Promise<void> => {
    while (next < total && !stop.aborted) {
      const start = next;
      next = Math.min(total, start + size);
      await task(start, next, stop);
      if (performance.now() - lastBreath < BREATHE_EVERY_MS) continue;
      await setImmediate();
      lastBreath = performance.now();
    }
  };
  const length = Math.min(lanes, total);
  // One lane has no others to stop, and a controller costs more than a quick system's answer.
  if (length <= 1) return lane(signal).finally(() => signal.throwIfAborted());

  const stop = new AbortController();
  setMaxListeners(0, stop.signal);
  const onAbort = (): void => stop.abort(signal.reason);
  signal.addEventListener('abort', onAbort);
  await Promise.all(
    Array.from({ length }, () => lane(stop.signal).catch((error: unknown) => stop.abort(error))),
  );
  signal.removeEventListener('abort', onAbort);
  stop.signal.throwIfAborted();
}
