import type { Question, Receipt } from '../../server/schemas/answers.js';
import { DEVELOPED, type Format, HELD_OUT } from '../person/formats.js';
import { type Bill, teachFormat } from '../person/scripted-person.js';
import { builtProgram, inScratchFolder, ServerProcess } from '../server/server-process.js';
import { type Cell, printTable } from '../table.js';

/** Teaches through the built server's API, and notes how long each reply took. */
async function teach(format: Format, server: ServerProcess, waits: number[]): Promise<Bill> {
  const path = await server.create({ teacher: { type: 'human' }, examples: format.examples });
  const post = async (route: string, body: object): Promise<Question> => {
    const started = performance.now();
    const { question } = await server.call<Receipt>('POST', path + route, body);
    waits.push(performance.now() - started);
    return question;
  };
  return teachFormat(format, {
    first: await server.call<Question>('GET', `${path}/questions`),
    answer: (word, accepted) => post('/answers', { answers: [{ word, accepted }] }),
    refute: (round, counterexample) => post('/verdict', { round, counterexample }),
    approve: (round) => post('/verdict', { round, approve: true }),
  });
}

async function measure(half: string, formats: readonly Format[], server: ServerProcess): Promise<Cell[]> {
  const [bills, waits] = [[] as Bill[], [] as number[]];
  for (const format of formats) bills.push(await teach(format, server, waits));
  printTable(
    [half, 'Answers', 'Guesses', 'Invented', 'Effort'],
    bills.map(({ answers, guesses, invented, effort, taught }, at) => [
      formats[at].name + (taught ? '' : ' (not taught)'),
      ...[answers, guesses, invented, effort],
    ]),
  );
  const share = (holds: (bill: Bill) => boolean): string =>
    `${bills.filter(holds).length} of ${bills.length}`;
  waits.sort((a, b) => a - b);
  return [
    half,
    share(({ taught }) => taught),
    Math.round(Math.exp(bills.reduce((sum, { effort }) => sum + Math.log(effort), 0) / bills.length)),
    share(({ taught, invented }) => taught && invented === 0),
    ...[0.5, 0.95, 1].map((rank) => Math.round(waits[Math.ceil(rank * waits.length) - 1])),
  ];
}

export async function run(): Promise<void> {
  await inScratchFolder(async (folder) => {
    const server = await ServerProcess.start(builtProgram(), ['--data', folder]);
    try {
      printTable(
        ['Formats', 'Taught', 'Effort', 'No invented word', 'Median wait (ms)', '95%', 'Longest'],
        [await measure('Developed on', DEVELOPED, server), await measure('Held out', HELD_OUT, server)],
      );
    } finally {
      await server.stop();
    }
  });
}
