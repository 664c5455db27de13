import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Browser, chromium, type Page } from 'playwright-core';
import { Random } from '../../automata/random.js';
import { findChromium } from '../../test/support/needs.js';
import { builtProgram, inScratchFolder, ServerProcess } from '../server/server-process.js';
import { type Cell, printTable } from '../table.js';

const STATES = 300;
const ANSWERS = 100_000;

/** Starts a session and goes to its page. */
type Open = (request: object) => Promise<unknown>;
type Step = readonly [name: string, ...acts: (() => Promise<unknown>)[]];

interface TraceEvent {
  name: string;
  pid: number;
  tid: number;
  /** Microseconds of its thread's CPU time. */
  tdur?: number;
  args?: { name?: string };
}

export async function run(): Promise<void> {
  await inScratchFolder(async (folder) => {
    const server = await ServerProcess.start(builtProgram(), ['--data', join(folder, 'data')]);
    try {
      const browser = await chromium.launch({ executablePath: findChromium(), args: ['--disable-gpu'] });
      const rows = await measure(server, browser, folder).finally(() => browser.close());
      printTable(['Step', 'Longest task (CPU ms)', 'Until shown (ms)'], rows);
    } finally {
      await server.stop();
    }
  });
}

async function measure(server: ServerProcess, browser: Browser, folder: string): Promise<Cell[][]> {
  const page = await browser.newPage();
  page.setDefaultTimeout(300_000);
  const open: Open = async (request) =>
    page.goto(server.url + (await server.create(request)).replace('/api', '/#'));
  const rows: Cell[][] = [];
  for (const [name, ...acts] of [...largeModel(page, open), ...manyAnswers(page, open, folder)]) {
    await browser.startTracing(page, { categories: ['toplevel'] });
    const start = performance.now();
    for (const act of acts) await act();
    await page.evaluate('new Promise((done) => requestAnimationFrame(() => setTimeout(done)))');
    const elapsed = performance.now() - start;
    rows.push([name, Math.round(longestTask(await browser.stopTracing())), Math.round(elapsed)]);
  }
  return rows;
}

function largeModel(page: Page, open: Open): Step[] {
  const drawn = (): Promise<void> => page.locator('.canvas[aria-busy=false] > svg').waitFor();
  const titled = (name: RegExp) => (): Promise<void> => page.getByRole('heading', { name }).waitFor();
  const teacher = { type: 'automaton', automaton: randomDfa(['a', 'b', 'c', 'd']) };
  const view = (name: string) => (): Promise<void> => page.getByLabel(name, { exact: true }).check();
  return [
    [`Watch ${STATES} states being learned`, () => open({ teacher }), titled(/^The result/), drawn],
    ['Run a word of 100 symbols', () => page.getByLabel('Run a word').fill('abcd'.repeat(25))],
    ['Zoom in', () => page.getByRole('button', { name: 'Zoom in' }).click({ clickCount: 3 })],
    ['Step back a round', () => page.getByRole('slider').press('ArrowLeft'), titled(/^Round \d/), drawn],
    ['Show the order', view('Order'), drawn],
    ['Show the table', view('Table'), () => page.getByRole('table').waitFor()],
  ];
}

function manyAnswers(page: Page, open: Open, folder: string): Step[] {
  const shown = (text: string | RegExp) => (): Promise<void> => page.getByText(text).first().waitFor();
  const total = `${ANSWERS.toLocaleString('en')} answers`;
  const lines = Array.from({ length: ANSWERS }, (_, n) => `${n.toString(2)},${n % 3 === 0 ? 'yes' : 'no'}`);
  const list = join(folder, 'list.csv');
  writeFileSync(list, ['word,label', ...lines].join('\n'));
  const visit = (name: string) => (): Promise<void> => page.getByRole('link', { name, exact: true }).click();
  const start = (): Promise<unknown> => open({ teacher: { type: 'human' }, alphabet: ['0', '1'] });
  const upload = (): Promise<void> => page.getByLabel('Upload a word list').setInputFiles(list);
  return [
    ['Start teaching', start, visit('Answers'), shown('Import answers')],
    [`Import ${total}`, upload, shown(`1–50 of ${total}`)],
    ['Search them', () => page.getByLabel('Find a word').fill('1'.repeat(16)), shown(/^1 answer$/)],
    ['Go on teaching', visit('Teach'), shown(`See all ${total}`)],
  ];
}

/** Its first symbol runs through all the states, so that none is out of reach. */
function randomDfa(alphabet: readonly string[]): object {
  const random = new Random(1);
  const all = [...new Array(STATES).keys()];
  const transitions = all.flatMap((from) =>
    alphabet.map((symbol, i) => [from, symbol, i === 0 ? (from + 1) % STATES : random.below(STATES)]),
  );
  return {
    alphabet,
    states: STATES,
    initial: [0],
    accepting: all.filter(() => random.below(2)),
    transitions,
  };
}

/** In milliseconds, on the thread that answers the user. */
function longestTask(trace: Buffer): number {
  const { traceEvents } = JSON.parse(trace.toString()) as { traceEvents: TraceEvent[] };
  const threadOf = ({ pid, tid }: TraceEvent): string => `${pid}.${tid}`;
  const main = new Set(traceEvents.filter(({ args }) => args?.name === 'CrRendererMain').map(threadOf));
  const tasks = traceEvents.filter((event) => main.has(threadOf(event)) && event.tdur !== undefined);
  if (tasks.length === 0) throw new Error('the trace holds no task of the page');
  return tasks.reduce((most, { tdur = 0 }) => Math.max(most, tdur), 0) / 1000;
}
