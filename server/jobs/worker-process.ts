import { type ChildProcess, fork } from 'node:child_process';
import { constants, setPriority } from 'node:os';
import { extname } from 'node:path';
import { LimitError } from '../../automata/errors.js';
import { errorOf } from '../problem.js';
import { type FromWorker, OUT_OF_MEMORY, type ToWorker } from './job.js';

const PROGRAM = new URL(`./worker-main${extname(import.meta.url)}`, import.meta.url);

/** How long a job that was asked to stop has to hand over what it holds. */
const GRACE_MS = 300;
const LAST_WORDS_LENGTH = 8000;

/** The server's end of one worker. A process, because only a process can be held to a memory limit. */
export class WorkerProcess {
  readonly #child: ChildProcess;
  /** Rejects if the process dies first. */
  readonly ready: Promise<void>;
  /** Resolves when the process is gone. */
  readonly ended: Promise<void>;
  #onEnd: ((reason: Error) => void) | undefined;
  alive = true;
  /** Its priority was lowered, which cannot be undone. */
  givesWay = false;
  /** Its size after the last job. */
  residentBytes = 0;

  constructor(memoryMb: number) {
    this.#child = fork(PROGRAM, [String(process.pid), String(memoryMb)], {
      execArgv: [...process.execArgv, `--max-old-space-size=${memoryMb}`],
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
    });
    this.ready = new Promise((resolve, reject) => {
      this.#onEnd = reject;
      this.#child.once('message', () => resolve());
    });
    this.ended = deathOf(this.#child, memoryMb).then((reason) => {
      this.alive = false;
      this.#onEnd?.(reason);
    });
  }

  /** Settles only after every event has been handled. A handler that throws ends the job with its error. */
  async run(
    job: { name: string; input: unknown },
    signal: AbortSignal,
    onEvent: (event: never) => Promise<void> | void,
  ): Promise<unknown> {
    signal.throwIfAborted();
    let handled = Promise.resolve();
    let deadline: NodeJS.Timeout | undefined;
    const stop = (): void => {
      this.#send({ kind: 'stop' });
      deadline = setTimeout(() => this.kill(), GRACE_MS);
    };
    const handle = (event: unknown): void => {
      handled = handled.then(() => onEvent(event as never));
      handled.then(
        () => this.#send({ kind: 'handled' }),
        () => this.kill(),
      );
    };
    signal.addEventListener('abort', stop);
    try {
      return await new Promise((resolve, reject) => {
        this.#onEnd = reject;
        this.#child.on('message', (message: FromWorker) => {
          if (message.kind === 'event') {
            handle(message.event);
            return;
          }
          this.residentBytes = message.residentBytes;
          if (message.problem) reject(Object.assign(errorOf(message.problem), { stack: message.stack }));
          else resolve(message.output);
        });
        this.#send({ kind: 'run', ...job });
      });
    } finally {
      signal.removeEventListener('abort', stop);
      clearTimeout(deadline);
      this.#child.removeAllListeners('message');
      await handled;
    }
  }

  /** Lets other processes have the processor first. */
  giveWay(): void {
    if (this.givesWay || !this.alive || this.#child.pid === undefined) return;
    this.givesWay = true;
    try {
      setPriority(this.#child.pid, constants.priority.PRIORITY_BELOW_NORMAL);
    } catch {
      // It has just died, or was lower already.
    }
  }

  kill(): void {
    this.alive = false;
    this.#child.kill('SIGKILL');
  }

  /** A message can fail only when the process is gone, which `ended` reports. */
  #send(message: ToWorker): void {
    if (this.#child.connected) this.#child.send(message, () => undefined);
  }
}

/** Resolves with the cause. */
function deathOf(child: ChildProcess, memoryMb: number): Promise<Error> {
  let lastWords = '';
  child.stderr?.setEncoding('utf8').on('data', (text: string) => {
    lastWords = (lastWords + text).slice(-LAST_WORDS_LENGTH);
  });
  // A program that the worker started may hold its standard error open, which would put off 'close'.
  child.on('exit', () => setTimeout(() => child.stderr?.destroy(), GRACE_MS).unref());
  return new Promise((resolve) => {
    child.on('error', resolve).on('close', (status, signal) => {
      const how = signal ?? `status ${status ?? 0}`;
      resolve(
        lastWords.includes(OUT_OF_MEMORY)
          ? new LimitError(`the work ran out of memory: the limit is ${memoryMb} MB (limits.memoryMb)`)
          : new Error(`the worker process ended unexpectedly (${how})`, { cause: new Error(lastWords) }),
      );
    });
  });
}
