import { LimitError } from '../../automata/errors.js';
import { readAutomaton } from '../../formats/read.js';
import { readWordList } from '../../formats/word-lists/read.js';
import { type Cell, printTable } from '../table.js';

const SIZES = [2_000, 20_000, 200_000];

const many = (count: number, item: (i: number) => string, between = '\n'): string =>
  Array.from({ length: count }, (_, i) => item(i)).join(between);

/** The transitions of a scattered automaton with four for each state. */
const moves = (count: number, write: (from: number, symbol: string, to: number) => string): string =>
  many(count, (i) => write(i >> 2, 'abcd'[i & 3], (i * 7919) % (count >> 2)));

const binary = (number: number): string => number.toString(2);
const model = (fields: string): string => `{"initial": [0], "accepting": [0], ${fields}}`;
const dot = (body: string): string => `digraph { __start0 -> 0; 0 [shape=doublecircle]\n${body}\n}`;
const mata = (type: string, body: string): string => `@NFA-${type}\n%Initial q0\n%Final q0\n${body}`;

const AUTOMATA: Record<string, (transitions: number) => string> = {
  JSON: (n) =>
    model(
      `"alphabet": ["a", "b", "c", "d"], "states": ${n >> 2}, ` +
        `"transitions": [${moves(n, (p, a, q) => `[${p}, "${a}", ${q}],`).slice(0, -1)}]`,
    ),
  DOT: (n) => dot(moves(n, (p, a, q) => `${p} -> ${q} [label="${a}"];`)),
  JFLAP: (n) =>
    '<structure><type>fa</type>' +
    many(n >> 2, (i) => `<state id="${i}">${i === 0 ? '<initial/><final/>' : ''}</state>`) +
    moves(n, (p, a, q) => `<transition><from>${p}</from><to>${q}</to><read>${a}</read></transition>`) +
    '</structure>',
  mata: (n) =>
    mata(
      'explicit',
      moves(n, (p, a, q) => `q${p} ${a} q${q}`),
    ),
  'mata bits': (n) =>
    mata(
      'bits',
      moves(n, (p, a, q) => `q${p} (${a < 'c' ? '!' : ''}a0 & a1) q${q}`),
    ),
  Timbuk: (n) =>
    `Ops x:0\nAutomaton A\nStates\nFinal States q0\nTransitions\nx -> q0\n` +
    moves(n, (p, a, q) => `${a}(q${p}) -> q${q}`),
  '.ba': (n) => moves(n, (p, a, q) => `${a},[${p}]->[${q}]`),
};

const WORD_LISTS: Record<string, (words: number) => string> = {
  'words, one a line': (n) => many(n, binary),
  'words, CSV': (n) => `word,accepted\n${many(n, (i) => `${binary(i)},${i % 3 ? 'yes' : 'no'}`)}`,
  'words, JSON': (n) => `[${many(n, (i) => `{"word": "${binary(i)}", "accepted": true}`, ',\n')}]`,
  'words, Abbadingo': (n) =>
    `${n} 2\n${many(n, (i) => `1 ${binary(i).length} ${Array.from(binary(i)).join(' ')}`)}`,
};

const PAST_LIMITS: Record<string, () => string> = {
  '33 MiB': () => ' '.repeat(33 * 2 ** 20),
  '`"states": 1e9`': () => model('"alphabet": [], "states": 1e9, "transitions": []'),
  'DOT, 100,000 nested braces': () => `digraph ${'{'.repeat(100_000)}`,
  'JFLAP, 100,000 nested elements': () => '<structure>'.repeat(100_000),
  'mata, 100,000 nested brackets': () => mata('bits', `q0 ${'('.repeat(100_000)} q0`),
  'mata, 40 bits': () => mata('bits', `q0 ${many(40, (i) => `a${i}`, ' & ')} q0`),
  'mata, 20 bits that never simplify': () =>
    mata(
      'bits',
      many(100, (q) => `q${q} ${many(20, (i) => `(a${i} | !a${i})`, ' & ')} & a${q % 20} q0`),
    ),
  'DOT, 2,000 × 2,000 edges': () => dot(`{${many(2000, String)}} -> {${many(2000, String)}}`),
  'DOT, 200,000 symbols': () => dot(many(200_000, (i) => `0 -> 0 [label=s${i}]`)),
  'DOT, a chain of 20,000 ε-moves': () =>
    dot(many(20_000, (i) => `${i} -> ${i + 1} [label=ε]; ${i} -> ${i} [label=a]`)),
  'DOT, 3,000,000 states': () => dot(many(3e6, String)),
  'DOT, 3,000,000 transitions': () => dot('0->0\n'.repeat(3e6)),
  'JSON, 3,000,000 transitions': () =>
    model(`"alphabet": ["a"], "states": 1, "transitions": [${many(3e6, () => '[0,"a",0]', ',')}]`),
  'mata, 3,000,000 transitions': () => mata('explicit', 'q0 a q0\n'.repeat(3e6)),
  'Timbuk, 3,000,000 transitions': () => `Ops\nTransitions\n${'a(q) -> q\n'.repeat(3e6)}`,
  '.ba, 3,000,000 transitions': () => 'a,0->0\n'.repeat(3e6),
};

/** Milliseconds, in the better of two runs. On a busy machine, processor time is the nearer bound. */
async function cost(work: () => Promise<unknown>): Promise<number> {
  let least = Infinity;
  for (let run = 0; run < 2; run++) {
    const [start, usage] = [performance.now(), process.cpuUsage()];
    await work();
    const { user, system } = process.cpuUsage(usage);
    least = Math.min(least, performance.now() - start, (user + system) / 1000);
  }
  return Math.round(least);
}

async function growthRows(
  writers: Record<string, (size: number) => string>,
  read: (text: string) => Promise<unknown>,
): Promise<Cell[][]> {
  const rows: Cell[][] = [];
  for (const [name, write] of Object.entries(writers)) {
    const row: Cell[] = [name];
    for (const text of SIZES.map(write)) row.push(await cost(() => read(text)));
    rows.push(row);
  }
  return rows;
}

async function expectRefusal(name: string, text: string): Promise<void> {
  const outcome = await readAutomaton(text).catch((error: unknown) => error);
  if (!(outcome instanceof LimitError)) throw new Error(`${name} met no limit`, { cause: outcome });
}

export async function run(): Promise<void> {
  printTable(
    ['Transitions or words', ...SIZES.map((size) => `${size.toLocaleString('en')}, ms`)],
    [
      ...(await growthRows(AUTOMATA, readAutomaton)),
      ...(await growthRows(WORD_LISTS, (text) => readWordList(text, ['0', '1']))),
    ],
  );
  const refusals: Cell[][] = [];
  for (const [name, write] of Object.entries(PAST_LIMITS)) {
    const text = write();
    refusals.push([name, await cost(() => expectRefusal(name, text))]);
  }
  printTable(['Past a limit', 'Refused in, ms'], refusals);
}
