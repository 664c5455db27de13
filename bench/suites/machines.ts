import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type MealyModel, toMachineModel } from '../../automata/machines/machine-model.js';
import { type Measurement, measure } from '../machines/measure.js';
import { protocolMachine } from '../machines/protocols.js';
import { type Cell, printTable } from '../table.js';

/** What AALpy's L# with ADS spent, in resets and steps. docs/machines.md gives the method. */
interface Peer {
  readonly name: string;
  readonly exact: number;
  readonly firstRight: number;
}

interface Figures {
  readonly name: string;
  readonly target: MealyModel;
  readonly exact: Measurement;
  readonly runs: readonly Measurement[];
  /** A run that misses at default settings is repeated with more tests, and counts with that cost. */
  readonly firstRight: number;
  readonly testsNeeded: number;
}

const SEEDS = 10;
const MORE_TESTS = [10_000, 30_000, 100_000];
/** The tester was tuned on the first ten seeds, so these are others. */
const GENERATED = [11, 12, 13, 14, 15, 16];

const COLUMNS = [
  'States',
  'Inputs',
  'Exact',
  'Rounds',
  'First right',
  'Right',
  'In all',
  'CPU, s',
  '--tests',
];

export async function run(): Promise<void> {
  const folder = process.env.RESIDUA_MACHINES;
  if (folder) return againstPeer(folder);
  console.log('Set RESIDUA_MACHINES to measure real protocols against AALpy. These are generated.\n');
  const rows: Cell[][] = [];
  for (const seed of GENERATED) {
    rows.push(
      rowOf(await figuresOf(`protocol ${seed}`, toMachineModel(protocolMachine(seed)) as MealyModel)),
    );
  }
  printTable(['Machine', ...COLUMNS], rows);
}

async function againstPeer(folder: string): Promise<void> {
  const lines = readFileSync(new URL('../machines/peers.jsonl', import.meta.url), 'utf8').trim();
  const all: (Figures & { shares: number[] })[] = [];
  for (const peer of lines.split('\n').map((line) => JSON.parse(line) as Peer)) {
    const target = JSON.parse(readFileSync(join(folder, `${peer.name}.json`), 'utf8')) as MealyModel;
    const figures = await figuresOf(peer.name, target);
    all.push({ ...figures, shares: [figures.exact.cost / peer.exact, figures.firstRight / peer.firstRight] });
  }
  const ofPeer = ['Exact ÷ peer', 'First right ÷ peer'];
  printTable(
    ['Machine', ...COLUMNS, ...ofPeer],
    all.map((figures) => [...rowOf(figures), ...figures.shares.map((share) => share.toPrecision(2))]),
  );
  const groups = {
    'tuned on': all.filter((_, index) => index % 2 === 0),
    'held out': all.filter((_, index) => index % 2 === 1),
    all,
  };
  printTable(
    ['Geometric means', ...ofPeer, 'Right', 'In all'],
    Object.entries(groups).map(([name, group]) => [
      name,
      ...ofPeer.map((_, column) => geometricMean(group.map(({ shares }) => shares[column])).toFixed(2)),
      ...outcomeOf(group.flatMap(({ runs }) => runs)),
    ]),
  );
}

async function figuresOf(name: string, target: MealyModel): Promise<Figures> {
  const runs: Measurement[] = [];
  const firsts: number[] = [];
  let testsNeeded = 0;
  for (let seed = 1; seed <= SEEDS; seed++) {
    let last = await measure(target, { seed });
    runs.push(last);
    for (const tests of MORE_TESTS) {
      if (last.right) break;
      last = await measure(target, { seed, tests });
      testsNeeded = Math.max(testsNeeded, tests);
    }
    if (!last.right) testsNeeded = Infinity;
    firsts.push(last.firstRight ?? Infinity);
  }
  const exact = await measure(target, { oracle: target });
  return { name, target, exact, runs, firstRight: geometricMean(firsts), testsNeeded };
}

function rowOf({ name, target, exact, runs, firstRight, testsNeeded }: Figures): Cell[] {
  const slowest = Math.max(...runs.map(({ cpuSeconds }) => cpuSeconds));
  return [
    name,
    target.states,
    target.alphabet.length,
    exact.cost,
    exact.rounds,
    Math.round(firstRight),
    ...outcomeOf(runs),
    slowest.toFixed(1),
    testsNeeded || '',
  ];
}

function outcomeOf(runs: readonly Measurement[]): Cell[] {
  const right = runs.filter((each) => each.right).length;
  return [`${right}/${runs.length}`, Math.round(geometricMean(runs.map(({ cost }) => cost)))];
}

function geometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}
