import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { learn, type LearnOptions, type WithAnyTeacher } from '../library/learn.js';
import type { Cell } from './table.js';

const LATENCY_MS = 20;
const JSON_NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?([eE][-+]?\d+)?$/;
const ALPHABET = ['0', '1', '.', '-', '+', 'e', 'E'];

export const COLUMNS = ['Words', 'Seconds', 'Words/s', 'Speed-up'];

/** The system under learning, as a file for `--module`. */
export const MODULE = `import { setTimeout as sleep } from 'node:timers/promises';
export default (word) => sleep(${LATENCY_MS}, ${String(JSON_NUMBER)}.test(word.join('')));`;

/** The same system, as a function. */
export async function isNumber(word: readonly string[]): Promise<boolean> {
  await sleep(LATENCY_MS);
  return JSON_NUMBER.test(word.join(''));
}

/** Times whole runs of learning the slow system with default settings, each against the first. */
export class Race {
  #firstSeconds: number | undefined;

  async run(options: WithAnyTeacher<Pick<LearnOptions, 'concurrency'>>): Promise<Cell[]> {
    const { model, stats } = await learn({ ...options, alphabet: ALPHABET });
    const exact = await learn({
      teacher: { type: 'regex', pattern: JSON_NUMBER.source },
      alphabet: ALPHABET,
    });
    if (!isDeepStrictEqual(model, exact.model)) throw new Error('the learned model is wrong');

    const words = stats.membershipQueries + stats.testQueries;
    const seconds = stats.learnMs / 1000;
    this.#firstSeconds ??= seconds;
    return [
      words,
      seconds.toFixed(1),
      Math.round(words / seconds),
      (this.#firstSeconds / seconds).toFixed(1),
    ];
  }
}
