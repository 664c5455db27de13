import { useLatest } from '../ui/use-async.js';
import type { Drawing, Job } from './draw.js';

export interface Drawn {
  /** The last drawing that was finished. */
  drawing: Drawing | undefined;
  /** A newer job is still being laid out. */
  stale: boolean;
  error: Error | undefined;
}

/** Starting Graphviz costs more than a small layout, so workers are used again. */
const idleWorkers: Worker[] = [];

/** Lays out in a worker. `job` should be memoized. */
export function useDrawing(job: Job): Drawn {
  const { value: drawing, ...state } = useLatest((signal) => drawInWorker(job, signal), job);
  return { drawing, ...state };
}

/** Loads Graphviz ahead of the first drawing. */
export function warmUp(): void {
  if (idleWorkers.length > 0) return;
  const worker = startWorker();
  worker.onerror = () => idleWorkers.splice(idleWorkers.indexOf(worker), 1);
  idleWorkers.push(worker);
}

function startWorker(): Worker {
  return new Worker(new URL('./draw-worker.ts', import.meta.url), { type: 'module' });
}

function drawInWorker(job: Job, signal: AbortSignal): Promise<Drawing> {
  const worker = idleWorkers.pop() ?? startWorker();
  return new Promise((resolve, reject) => {
    const giveUp = (): void => {
      worker.terminate();
      reject(new Error('the drawing could not be laid out; reloading the page may help'));
    };
    signal.addEventListener('abort', giveUp);
    worker.onerror = giveUp;
    worker.onmessage = ({ data }: MessageEvent<Drawing>) => {
      signal.removeEventListener('abort', giveUp);
      idleWorkers.push(worker);
      resolve(data);
    };
    worker.postMessage(job);
  });
}
