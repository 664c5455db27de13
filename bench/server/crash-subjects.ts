import { Machine } from '../../automata/machines/machine.js';
import type { Word } from '../../automata/words/word.js';
import type { Behaviour } from '../../formats/behaviour.js';
import { compileRegex } from '../../formats/regex/compile.js';
import { ALPHABET, isMember, LANGUAGE } from './person.js';

/** A black box for the crash harness, and what must be learned of it. */
export interface Subject {
  readonly name: string;
  /** The body of a new session, whose system is at `url`. */
  readonly sessionAt: (url: string) => object;
  /** Yes or no, or the status for the word's last step. */
  readonly answerTo: (word: Word) => boolean | number;
  readonly truth: Behaviour;
}

const batchesAt = (url: string): object => ({ type: 'http', url: `${url}/batch`, batch: 16 });

const RANGE = /^\d+(-\d+)?$/;

/** The letter a counts up, modulo this, and b gives the count. */
const MODULUS = 4;
const COUNTS = [...Array(MODULUS).keys()];
const statusOf = (word: Word): number => 200 + (word.filter((symbol) => symbol === 'a').length % MODULUS);
const targets = COUNTS.flatMap((count) => [(count + 1) % MODULUS, count]);

export const OVER_AN_ALPHABET: Subject = {
  name: 'an alphabet',
  sessionAt: (url) => ({ teacher: batchesAt(url), alphabet: ALPHABET, tests: 300 }),
  answerTo: isMember,
  truth: LANGUAGE,
};

export const SUBJECTS: readonly Subject[] = [
  OVER_AN_ALPHABET,
  {
    name: 'text',
    sessionAt: (url) => ({ teacher: batchesAt(url), examples: ['12-3'], within: '[ -~]', tests: 600 }),
    answerTo: (word) => RANGE.test(word.join('')),
    truth: compileRegex({ pattern: RANGE.source }),
  },
  {
    name: 'a Mealy machine',
    sessionAt: (url) => ({
      teacher: { type: 'steps', url, reset: 'POST /reset', steps: { a: 'POST /a', b: 'POST /b' } },
      outputs: true,
      tests: 20,
    }),
    answerTo: (word) => (word.at(-1) === 'a' ? 200 : statusOf(word)),
    truth: new Machine({
      kind: 'mealy',
      alphabet: ALPHABET,
      targets,
      outputs: COUNTS.flatMap((count) => ['200', String(200 + count)]),
    }),
  },
  {
    name: 'a Moore machine',
    sessionAt: (url) => ({
      teacher: { type: 'request', request: `${url}/word?{word}`, output: ['status'] },
      alphabet: ALPHABET,
      tests: 100,
    }),
    answerTo: statusOf,
    truth: new Machine({
      kind: 'moore',
      alphabet: ALPHABET,
      targets,
      outputs: COUNTS.map((count) => String(200 + count)),
    }),
  },
];
