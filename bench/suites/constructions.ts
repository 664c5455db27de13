import type { Nfa } from '../../automata/nfa/nfa.js';
import { applyTransform, type TransformName } from '../../automata/constructions/transforms.js';
import { CORPUS, corpusAutomaton, randomNfas, targetAutomaton } from '../automata.js';
import { type Cell, printTable } from '../table.js';
import { timed, unlessRefused } from '../timed.js';

const CHAIN = ['denis', 'res', 'res-sim', 'canonical'] as const;
const COLUMNS = ['dfa', ...CHAIN, 'double-reversal', 'co-res', 'co-canonical'] as const;
const TARGETS = ['regex-8', 'validator-mail', 'dfa-1', 'scale/tail-20', 'scale/dfa-1000'];

const statesIn = (automata: readonly Nfa[]): number => automata.reduce((sum, { size }) => sum + size, 0);

/** The states that a transform makes of all the automata together, and the time that it takes. */
function measure(name: TransformName, automata: readonly Nfa[]): [states: Cell, ms: Cell] {
  const [made, ms] = timed(() => unlessRefused(() => automata.map((nfa) => applyTransform(name, nfa))));
  return made ? [statesIn(made), ms] : ['refused', 'refused'];
}

/** How often each construction of the chain is smaller than the one before it. */
function chainRow(size: number): Cell[] {
  const chains = randomNfas(200, size).map((nfa) => CHAIN.map((name) => applyTransform(name, nfa).size));
  const gains = [1, 2, 3].map((step) => chains.filter((sizes) => sizes[step] < sizes[step - 1]).length);
  return [`200 of ${size} states`, ...gains];
}

export async function run(): Promise<void> {
  const inputs = new Map<string, Nfa[]>();
  for (const size of [12, 24]) inputs.set(`200 random NFAs of ${size} states`, randomNfas(200, size));
  for (const name of TARGETS) inputs.set(name, [targetAutomaton(name)]);
  if (CORPUS) inputs.set('bubblesort-34', [await corpusAutomaton('bubblesort-34.timbuk')]);

  const rows = Array.from(inputs, ([name, automata]) => ({
    name,
    given: statesIn(automata),
    results: COLUMNS.map((transform) => measure(transform, automata)),
  }));
  printTable(
    ['States', 'given', ...COLUMNS],
    rows.map(({ name, given, results }) => [name, given, ...results.map(([states]) => states)]),
  );
  printTable(
    ['Milliseconds', ...COLUMNS],
    rows.map(({ name, results }) => [name, ...results.map(([, ms]) => ms)]),
  );
  printTable(
    ['Random NFAs', ...CHAIN.slice(1).map((name, i) => `${name} < ${CHAIN[i]}`)],
    [12, 24].map(chainRow),
  );
}
