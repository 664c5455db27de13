import { canonicalRfa } from '../../automata/constructions/canonical.js';
import { checkInclusion, type InclusionOptions } from '../../library/decide-inclusion.js';
import type { Nfa } from '../../automata/nfa/nfa.js';
import { ORDER_NAMES } from '../../automata/quasiorders/orders.js';
import { CORPUS, corpusAutomaton, corpusText, randomNfas, targetAutomaton } from '../automata.js';
import { type Cell, printTable } from '../table.js';
import { timed, unlessRefused } from '../timed.js';

interface Question {
  readonly left: Nfa;
  readonly right: Nfa;
  /** The length of the shortest witness, if there is one. */
  readonly expected?: number | undefined;
}

const WAYS: InclusionOptions[] = [
  {},
  ...(['words-right', 'words', 'gfp'] as const).flatMap((method) =>
    ORDER_NAMES.map((order) => ({ method, order })),
  ),
];

/** The milliseconds for all the questions together. A wrong answer ends the benchmark. */
function measure(questions: readonly Question[], way: InclusionOptions): Cell {
  const [answers, ms] = timed(() =>
    unlessRefused(() => questions.map(({ left, right }) => checkInclusion(left, right, way))),
  );
  if (answers?.some(({ witness }, i) => witness?.length !== questions[i].expected)) {
    throw new Error(`wrong answer with ${JSON.stringify(way)}`);
  }
  return answers ? ms : 'refused';
}

/** Each automaton against its canonical RFA, both ways. Inclusion holds, so no search ends early. */
function againstCanonical(automata: readonly Nfa[]): Question[] {
  return automata.flatMap((nfa) => {
    const rfa = canonicalRfa(nfa);
    return [
      { left: nfa, right: rfa },
      { left: rfa, right: nfa },
    ];
  });
}

/** The pairs of `expected.tsv`, by family, such as `bakery5`. Prints the default method's time on each. */
async function corpusFamilies(): Promise<Map<string, Question[]>> {
  const families = new Map<string, Question[]>();
  const rows: Cell[][] = [];
  for (const line of corpusText('expected.tsv').trim().split('\n').slice(1)) {
    const [a, b, , , included, length] = line.split('\t');
    const [left, right] = [await corpusAutomaton(a), await corpusAutomaton(b)];
    const question = { left, right, expected: included === 'yes' ? undefined : Number(length) };
    const family = a.replace(/-\d+\.timbuk$/, '');
    families.set(family, [...(families.get(family) ?? []), question]);
    const name = `${a} in ${b}`.replaceAll('.timbuk', '');
    rows.push([name, left.size, right.size, question.expected ?? 'none', measure([question], {})]);
  }
  printTable(['Default method', 'Left states', 'Right states', 'Witness length', 'ms'], rows);
  return families;
}

export async function run(): Promise<void> {
  if (!CORPUS) console.log('Set RESIDUA_CORPUS to add the pairs from model checking.\n');
  const workloads = new Map([
    ...(CORPUS ? await corpusFamilies() : []),
    ['random NFAs', againstCanonical(randomNfas(50, 24))],
    ['tail-20', againstCanonical([targetAutomaton('scale/tail-20')])],
    ['dfa-1000', againstCanonical([targetAutomaton('scale/dfa-1000')])],
  ]);
  printTable(
    ['Milliseconds', ...workloads.keys()],
    WAYS.map((way) => [
      way.method ? `${way.method}, ${way.order}` : 'antichain (default)',
      ...Array.from(workloads.values(), (questions) => measure(questions, way)),
    ]),
  );
}
