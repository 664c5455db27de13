import { readFileSync } from 'node:fs';
import { LimitError } from '../../automata/errors.js';
import { learn } from '../../library/learn.js';
import { type Cell, printTable } from '../table.js';
import { judge } from './judge.js';
import { type Accepts, readSource, type Subject } from './packages.js';

type Setting = 'one' | 'hints' | 'regression';

/** What release 0.1 did over the 95 printable ASCII characters, judged within them, in at most 60 s. */
interface Released {
  readonly name: string;
  readonly setting: Setting;
  readonly right: boolean;
  readonly words: number;
}

const RELEASED = readFileSync(new URL('released.jsonl', import.meta.url), 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line) as Released);

const QUICK_SECONDS = 10;

export function released(name: string, setting: Setting): Released | undefined {
  return RELEASED.find((row) => row.name === name && row.setting === setting);
}

/** A teacher that notes the distinct words put to it. */
export function counting(accepts: Accepts): {
  teacher: (word: readonly string[]) => boolean;
  asked: Set<string>;
} {
  const asked = new Set<string>();
  return {
    asked,
    teacher: (word) => {
      asked.add(word.join(''));
      return accepts(word.join(''));
    },
  };
}

export function geometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

/** Learns each subject at default settings: from one example, and from all its examples with its source as a hint. */
export async function measure(subjects: readonly Subject[]): Promise<void> {
  for (const setting of ['one', 'hints'] as const) {
    const runs = [];
    for (const each of subjects) runs.push(await learnOne(each, setting));
    printTable(
      [
        setting === 'one' ? 'From one example' : 'With hints',
        'Outcome',
        'Doubts',
        'States',
        'Words',
        '0.1',
        'Seconds',
      ],
      runs.map(({ row }) => row),
    );
    const ratios = runs.flatMap(({ ratio }) => ratio ?? []);
    console.log(
      `Right: ${runs.filter(({ isRight }) => isRight).length} of ${runs.length}.`,
      `Under ${QUICK_SECONDS} s: ${runs.filter(({ seconds }) => seconds < QUICK_SECONDS).length}.`,
      `Words, as a geometric mean: ${Math.round(geometricMean(runs.map(({ words }) => words)))}` +
        (ratios.length > 0 ? `, or ${geometricMean(ratios).toFixed(2)} of 0.1's.\n` : '.\n'),
    );
  }
}

interface Measured {
  readonly row: Cell[];
  readonly isRight: boolean;
  readonly words: number;
  readonly ratio: number | undefined;
  readonly seconds: number;
}

async function learnOne(subject: Subject, setting: Setting): Promise<Measured> {
  const { name, source, examples } = subject;
  const { teacher, asked } = counting(subject.accepts);
  const help =
    setting === 'one'
      ? { examples: examples.slice(0, 1) }
      : { examples, hints: source ? [readSource(source)] : [] };
  const started = performance.now();
  const result = await learn({ teacher, ...help }).catch(onLimit);
  const seconds = Math.round((performance.now() - started) / 100) / 10;
  const witness = result && judge(subject, result.model);
  const outcome = !result
    ? 'stopped'
    : witness === undefined
      ? 'right'
      : JSON.stringify(witness.slice(0, 24));
  const [words, before] = [asked.size, released(name, setting)?.words];
  const row = [
    name,
    outcome,
    result?.notices?.length ?? '',
    result?.model.states ?? '',
    words,
    before ?? '',
    seconds,
  ];
  return { row, isRight: outcome === 'right', words, ratio: before && words / before, seconds };
}

function onLimit(error: unknown): undefined {
  if (!(error instanceof LimitError)) throw error;
}
