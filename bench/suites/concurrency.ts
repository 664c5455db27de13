import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { Random } from '../../automata/random.js';
import type { Described } from '../../teachers/description.js';
import { openTeacher } from '../../teachers/open.js';
import { COLUMNS, isNumber, Race } from '../slow-system.js';
import { type Cell, printTable } from '../table.js';

const FLAKY_WORDS = 20_000;

export async function run(): Promise<void> {
  const race = new Race();
  const rows: Cell[][] = [];
  await withSystem(
    async (word) => ((await isNumber([word])) ? 200 : 422),
    async (teacher) => {
      for (const concurrency of [1, 4, 16, 64])
        rows.push([concurrency, ...(await race.run({ teacher, concurrency }))]);
    },
  );
  printTable(['Concurrency', ...COLUMNS], rows);

  const flaky = [await askFlaky(0), await askFlaky(0.1), await askFlaky(0.3)];
  printTable(['Failing requests', 'Words', 'Requests', 'Seconds', 'Words/s'], flaky);
}

/** What retries cost when the system itself takes no time. */
async function askFlaky(failing: number): Promise<Cell[]> {
  const random = new Random(1);
  let requests = 0;
  let answers = 0;
  const statusFor = (): Promise<number> => {
    requests++;
    return Promise.resolve(random.fraction() < failing ? 503 : 200);
  };
  const began = performance.now();
  await withSystem(statusFor, async (description) => {
    const teacher = await openTeacher(description, { alphabet: ['a'] });
    await teacher.ask(Array<number[]>(FLAKY_WORDS).fill([0]), () => answers++);
    await teacher.close?.();
  });
  const seconds = (performance.now() - began) / 1000;
  return [`${failing * 100}%`, answers, requests, seconds.toFixed(1), Math.round(answers / seconds)];
}

async function withSystem(
  statusFor: (word: string) => Promise<number>,
  use: (teacher: Described<'request'>) => Promise<void>,
): Promise<void> {
  const server = createServer(({ url = '' }, response) => {
    void statusFor(decodeURIComponent(url.slice(1))).then((status) => response.writeHead(status).end());
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const request = `GET http://127.0.0.1:${(server.address() as AddressInfo).port}/{word}`;
  try {
    await use({ type: 'request', request, accept: { status: 200 }, reject: { status: 422 } });
  } finally {
    server.close().closeAllConnections();
  }
}
