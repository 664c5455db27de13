import { readFileSync, writeFileSync } from 'node:fs';
import { LimitError } from '../../automata/errors.js';
import { modelCheckingAutomata, targetAutomaton } from '../automata.js';
import { dotPlot } from '../dot-plot.js';
import { learnExactly } from '../learn-exactly.js';
import { printTable } from '../table.js';

const PLOT = 'docs/images/queries.svg';

const FROM_MODEL_CHECKING = [
  'nfa/armc_prodcons_16',
  'nfa/armc_prodcons_18',
  'nfa/armc_bakery_16',
  'inclusion/bubblesort-34',
  'inclusion/bakery4-fl-424',
];

interface Counts {
  readonly membershipQueries: number;
  readonly equivalenceQueries: number;
}

/** A line of peers.jsonl. */
interface Target {
  readonly name: string;
  readonly family: string;
  readonly learnlibNlStar: Counts;
  readonly learnlibTtt: Counts;
}

type Measured = Target & { readonly lazy: Counts; readonly nl: Counts };

const LEARNERS = [
  ['nl-lazy', 'lazy'],
  ['nl', 'nl'],
  ['NL*', 'learnlibNlStar'],
  ['TTT', 'learnlibTtt'],
] as const;

export async function run(): Promise<void> {
  const lines = readFileSync(new URL('../targets/peers.jsonl', import.meta.url), 'utf8')
    .trim()
    .split('\n');
  const targets: Measured[] = [];
  for (const target of lines.map((line) => JSON.parse(line) as Target)) {
    const language = targetAutomaton(target.name);
    targets.push({
      ...target,
      lazy: await learnExactly(language, 'nl-lazy'),
      nl: await learnExactly(language, 'nl'),
    });
  }
  printCounts(targets);
  printRatios(targets);
  writeFileSync(new URL(`../../${PLOT}`, import.meta.url), plotOf(targets));
  console.log(`The plot is in ${PLOT}.`);
  await printCorpus();
}

function cell({ membershipQueries, equivalenceQueries }: Counts): string {
  return `${membershipQueries.toLocaleString('en-US')} (${equivalenceQueries})`;
}

async function printCorpus(): Promise<void> {
  const rows: string[][] = [];
  for (const [name, language] of await modelCheckingAutomata(FROM_MODEL_CHECKING)) {
    const row = [name];
    for (const algorithm of ['nl-lazy', 'nl'] as const) {
      const stats = await learnExactly(language, algorithm).catch(unlessLimit);
      row.push(...(stats ? [cell(stats), (stats.learnMs / 1000).toFixed(1)] : ['past the limit', '']));
    }
    rows.push(row);
  }
  if (rows.length > 0)
    printTable(['Words (equivalence queries)', 'nl-lazy', 'Seconds', 'nl', 'Seconds'], rows);
}

function unlessLimit(error: unknown): undefined {
  if (!(error instanceof LimitError)) throw error;
}

function printCounts(targets: readonly Measured[]): void {
  printTable(
    ['Words (equivalence queries)', ...LEARNERS.map(([title]) => title)],
    targets.map((target) => [target.name, ...LEARNERS.map(([, key]) => cell(target[key]))]),
  );
}

function printRatios(targets: readonly Measured[]): void {
  const row = (title: string, some: readonly Measured[]): (string | number)[] => {
    const ratios = (['membershipQueries', 'equivalenceQueries'] as const).flatMap((count) =>
      (['learnlibNlStar', 'learnlibTtt'] as const).map((peer) => {
        const logs = some.map((target) => Math.log(target.lazy[count] / target[peer][count]));
        return Math.exp(logs.reduce((sum, log) => sum + log) / logs.length).toFixed(2);
      }),
    );
    const wins = some.filter(
      ({ lazy, learnlibNlStar, learnlibTtt }) =>
        lazy.membershipQueries < Math.min(learnlibNlStar.membershipQueries, learnlibTtt.membershipQueries),
    );
    return [title, ...ratios, `${wins.length} of ${some.length}`];
  };
  const families = [...new Set(targets.map(({ family }) => family))];
  printTable(
    ['nl-lazy', 'Words ÷ NL*', 'Words ÷ TTT', 'Rounds ÷ NL*', 'Rounds ÷ TTT', 'Fewest words'],
    [
      ...families.map((name) =>
        row(
          name,
          targets.filter(({ family }) => family === name),
        ),
      ),
      row('all', targets),
    ],
  );
}

function plotOf(targets: readonly Measured[]): string {
  return dotPlot(
    'Distinct words asked (fewer is better)',
    ['Residua nl-lazy', 'LearnLib TTT', 'LearnLib NL*'],
    targets.map(({ name, family, lazy, learnlibTtt, learnlibNlStar }) => ({
      name,
      group: family,
      values: [lazy, learnlibTtt, learnlibNlStar].map((counts) => counts.membershipQueries),
    })),
  );
}
