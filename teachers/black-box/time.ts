import { setTimeout } from 'node:timers/promises';
import { Fault } from './fault.js';

export const DEFAULT_TIMEOUT_MS = 10_000;

export interface Deadline {
  readonly timeoutMs: number;
  readonly signal: AbortSignal;
  /** What a time-out's message begins with. */
  readonly who?: string;
}

/** Settles as `work` does, unless time runs out (a `Fault`) or the signal aborts: then `cancel` is called. */
export function within<T>(
  { timeoutMs, signal, who }: Deadline,
  work: Promise<T>,
  cancel?: () => void,
): Promise<T> {
  return new Promise((resolve, reject) => {
    const stopWatching = (): void => {
      clearTimeout(timer);
      signal.removeEventListener('abort', onAbort);
    };
    const giveUp = (reason: Error): void => {
      stopWatching();
      reject(reason);
      cancel?.();
    };
    const onAbort = (): void => giveUp(signal.reason as Error);
    const onTimeout = (): void =>
      giveUp(new Fault(`${who ? `${who} ` : ''}timed out after ${timeoutMs} ms (see --timeout)`));
    const timer = globalThis.setTimeout(onTimeout, timeoutMs);
    signal.addEventListener('abort', onAbort);
    work.finally(stopWatching).then(resolve, reject);
    if (signal.aborted) onAbort();
  });
}

/** Waits until `performance.now()` reaches `time`. A single timer may fire a little early. */
export async function sleepUntil(time: number, signal: AbortSignal): Promise<void> {
  while (performance.now() < time) await setTimeout(time - performance.now(), undefined, { signal });
}

/** Spaces requests evenly. Time spent idle earns no burst. */
export class Pacer {
  readonly #gapMs: number;
  #nextTurn = 0;

  constructor(perSecond = Infinity) {
    this.#gapMs = 1000 / perSecond;
  }

  /** Takes the next free turn, and gives its time. */
  takeTurn(): number {
    const turn = Math.max(this.#nextTurn, performance.now());
    this.#nextTurn = turn + this.#gapMs;
    return turn;
  }
}
