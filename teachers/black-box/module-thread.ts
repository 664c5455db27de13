import { setTimeout } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { messageOf } from '../../automata/errors.js';
import type { Word } from '../../automata/words/word.js';
import { excerpt } from './fault.js';
import { type Deadline, within } from './time.js';

/** The answers to the first few words, and what went wrong with the next one, if anything did. */
interface Turn {
  readonly answers: boolean[];
  /** In place of those, when outputs are asked for. */
  readonly outputs: Returned[];
  readonly fault?: string;
  /** What the function gave in place of an answer. */
  readonly gave?: string;
}

type Ending = Omit<Turn, 'answers' | 'outputs'>;

/** What a function returned: as text, or as JSON if it is an object. */
export interface Returned {
  readonly body: string;
  readonly isObject: boolean;
}

/** A quick function answers many words in one turn, and a slow one hands over each answer at once. */
const TURN_MS = 10;
const LONGEST_LOAD_MS = 300_000;
const CLOSE_MS = 200;
const LOADING = 0;

/** Plain JavaScript, since a thread does not inherit a loader for TypeScript. */
const PROGRAM = `
  const { parentPort, workerData } = require('node:worker_threads');
  const { inspect } = require('node:util');

  const report = (id, verb, work) => work
    .catch((error) => ({ fault: verb + ': ' + (error?.message ?? inspect(error)) }))
    .then((ending) => parentPort.postMessage({ id, ...ending }));

  async function takeTurn(decide, { id, words, answers }) {
    const end = performance.now() + ${TURN_MS};
    for (const [index, word] of words.entries()) {
      const given = await decide(word);
      if (workerData.wantsOutputs) {
        const isObject = typeof given === 'object';
        if (given == null || typeof given === 'function') return { gave: inspect(given) };
        parentPort.postMessage({ id, output: { body: isObject ? JSON.stringify(given) : String(given), isObject } });
      } else if (typeof given === 'boolean') Atomics.store(answers, index, given ? 1 : -1);
      else return { gave: inspect(given) };
      if (performance.now() > end) return;
    }
  }

  report(${LOADING}, 'cannot be loaded', import(workerData.url).then(({ default: decide }) => {
    if (typeof decide !== 'function') {
      return { fault: 'must have a default export that is a function, such as: export default (word) => true' };
    }
    parentPort.on('message', (turn) => report(turn.id, 'threw', takeTurn(decide, turn)));
  }));`;

/** Runs a module where it can be stopped even if it never yields, and where its exit ends only itself. */
export class ModuleThread {
  readonly loaded: Promise<Ending>;
  isAlive = true;
  readonly #worker: Worker;
  readonly #waiting = new Map<number, (ending: Ending) => void>();
  readonly #outputs = new Map<number, Returned[]>();
  #lastId = LOADING;

  constructor(url: URL, wantsOutputs: boolean) {
    this.#worker = new Worker(PROGRAM, {
      eval: true,
      workerData: { url: url.href, wantsOutputs },
      stdout: true,
    })
      .on('message', ({ id, output, ...ending }: Ending & { id: number; output?: Returned }) => {
        if (output) this.#outputs.get(id)?.push(output);
        else this.#waiting.get(id)?.(ending);
      })
      .on('error', (error) => this.#stop(`threw: ${messageOf(error)}`))
      .on('exit', (status) => this.#stop(`exited with status ${status}`));
    // Standard output is for the result alone.
    this.#worker.stdout.on('data', (chunk: Buffer) => process.stderr.write(chunk));
    this.loaded = this.#ending(LOADING);
    void this.loaded.then(({ fault }) => fault && this.#stop());
  }

  async takeTurn(words: readonly Word[], deadline: Deadline): Promise<Turn> {
    // Shared memory keeps the answers that came before a word on which the thread is lost.
    const shared = new Int8Array(new SharedArrayBuffer(words.length + 1));
    const outputs: Returned[] = [];
    let ending = await this.#within({ ...deadline, timeoutMs: LONGEST_LOAD_MS }, this.loaded);
    if (ending.fault === undefined) {
      const id = ++this.#lastId;
      this.#outputs.set(id, outputs);
      this.#worker.postMessage({ id, words, answers: shared });
      ending = await this.#within(deadline, this.#ending(id));
      this.#outputs.delete(id);
    }
    return {
      ...ending,
      outputs,
      answers: Array.from(shared.subarray(0, shared.indexOf(0)), (answer) => answer > 0),
    };
  }

  /** Waits until the module has let go of its ports and files, unless it is caught in a native call. */
  async close(): Promise<void> {
    await Promise.race([this.#worker.terminate(), setTimeout(CLOSE_MS, undefined, { ref: false })]);
  }

  /** The turns in progress end with this fault. */
  #stop(fault = 'was stopped in the middle of a word'): void {
    this.isAlive = false;
    for (const end of this.#waiting.values()) end({ fault });
    void this.#worker.terminate();
  }

  #ending(id: number): Promise<Ending> {
    return new Promise((resolve) => {
      this.#waiting.set(id, ({ fault, gave }) => {
        this.#waiting.delete(id);
        resolve({ fault: fault && excerpt(fault), gave });
      });
    });
  }

  #within(deadline: Deadline, work: Promise<Ending>): Promise<Ending> {
    return within(deadline, work, () => this.#stop()).catch((error: unknown) => ({
      fault: messageOf(error),
    }));
  }
}
