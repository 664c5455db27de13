import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Question } from '../../server/schemas/answers.js';
import type { Session, SessionPage } from '../../server/schemas/sessions.js';
import { ALPHABET, HUMAN, isMember, replyTo } from './person.js';
import { builtProgram, inScratchFolder, ServerProcess } from './server-process.js';

/** What was measured, and how much it was. */
type Figure = [name: string, value: number];

const LATENCY_SECONDS = 15;
const WAITING_SESSIONS = 1000;
const CREATORS = 8;
const BATCH = 5000;

function largeSession(target: string, algorithm: string): object {
  const text = readFileSync(new URL(`../targets/scale/${target}.json`, import.meta.url), 'utf8');
  return { teacher: { type: 'automaton', text }, algorithm };
}

const LARGE = [largeSession('dfa-200x20', 'nl'), largeSession('dfa-1000', 'nl-lazy')];

/** Only the operator's own code can go wrong in the first two ways. */
const MODULES = {
  spinning: 'export default () => { for (;;); };',
  hoarding:
    'const hoard = []; export default () => { for (;;) hoard.push(new Uint8Array(2 ** 24).fill(1)); };',
  sound: `export default (word) => word.at(-2) === 'a';`,
};

type Start = () => Promise<ServerProcess>;

/** Lends `use` a way to start servers on one scratch folder, and stops them all afterwards. */
function withServers<T>(use: (start: Start) => Promise<T>, limits = {}): Promise<T> {
  return inScratchFolder(async (folder) => {
    const teachers = Object.entries(MODULES).map(([name, source]) => {
      writeFileSync(join(folder, `${name}.mjs`), source);
      return [name, { type: 'module', path: `${name}.mjs`, alphabet: ['a', 'b', 'c', 'd'] }] as const;
    });
    const config = join(folder, 'config.json');
    writeFileSync(config, JSON.stringify({ data: 'data', teachers: Object.fromEntries(teachers), limits }));
    const started: ServerProcess[] = [];
    try {
      return await use(async () => {
        started.unshift(await ServerProcess.start(builtProgram(), ['--config', config]));
        return started[0];
      });
    } finally {
      await Promise.all(started.map((server) => server.stop()));
    }
  });
}

const named = (name: keyof typeof MODULES): object => ({ teacher: { type: 'named', name } });

async function millisecondsOf(task: () => Promise<unknown>): Promise<number> {
  const started = performance.now();
  await task();
  return performance.now() - started;
}

function percentiles(name: string, samples: number[]): Figure[] {
  const sorted = samples.toSorted((a, b) => a - b);
  const at = (share: number): number => sorted[Math.ceil(share * sorted.length) - 1];
  return [
    [`${name}: median of ${sorted.length}, ms`, at(0.5)],
    [`${name}: p99, ms`, at(0.99)],
  ];
}

/** A person answers, and a client reads, while two large sessions learn. Each that ends is started anew. */
export function latencyUnderLoad(): Promise<Figure[]> {
  return withServers(async (start) => {
    const server = await start();
    let path = await server.create(HUMAN);
    const deadline = performance.now() + 1000 * LATENCY_SECONDS;
    const repeat = async (task: () => Promise<unknown>): Promise<void> => {
      while (performance.now() < deadline) await task();
    };
    const learners = LARGE.map((session) => async (): Promise<void> => {
      assert.equal((await server.until(await server.create(session))).status, 'done');
    });
    const [reads, answers]: number[][] = [[], []];
    const read = async (): Promise<void> => {
      for (const target of ['/api/sessions', path])
        reads.push(await millisecondsOf(() => server.call('GET', target)));
      await sleep(10);
    };
    const answer = async (): Promise<void> => {
      const question = await server.call<Question>('GET', `${path}/questions`);
      if (question.kind === 'none') return void (path = await server.create(HUMAN));
      const { route, body } = replyTo(question);
      answers.push(await millisecondsOf(() => server.call('POST', path + route, body)));
      await sleep(10);
    };
    await Promise.all([...learners, read, answer].map(repeat));
    return [...percentiles('Reads under load', reads), ...percentiles('Answers under load', answers)];
  });
}

export function waitingSessions(): Promise<Figure[]> {
  return withServers(async (start) => {
    let server = await start();
    const createSome = async (): Promise<void> => {
      for (let count = 0; count < WAITING_SESSIONS / CREATORS; count++)
        await server.create({ ...HUMAN, examples: ['abab'] });
    };
    const creation = await millisecondsOf(() => Promise.all(Array.from({ length: CREATORS }, createSome)));
    const megabytes = server.megabytes();
    await server.stop();
    const restart = await millisecondsOf(async () => {
      server = await start();
      const { total, sessions } = await server.call<SessionPage>('GET', '/api/sessions?status=waiting');
      const { kind } = await server.call<Question>('GET', `/api/sessions/${sessions[0].id}/questions`);
      assert.deepEqual([total, kind], [WAITING_SESSIONS, 'membership']);
    });
    return [
      ['1,000 waiting sessions: creating them, ms', creation],
      ['1,000 waiting sessions: server and workers, MB', megabytes],
      ['1,000 waiting sessions: restart, ms', restart],
    ];
  });
}

export function runaways(): Promise<Figure[]> {
  const stopping = async (start: Start): Promise<Figure[]> => {
    const server = await start();
    const [first, second] = [await server.create(named('spinning')), await server.create(named('spinning'))];
    const hoarder = await server.create(named('hoarding'));
    assert.match((await server.until(hoarder)).error ?? '', /out of memory/);
    await sleep(1000);
    for (const path of [first, second])
      assert.equal((await server.call<Session>('GET', path)).status, 'running');
    return [
      ['Pausing a session that spins, ms', await millisecondsOf(() => server.call('POST', `${first}/pause`))],
      ['Deleting a session that spins, ms', await millisecondsOf(() => server.call('DELETE', second))],
    ];
  };
  return withServers(stopping, { memoryMb: 512 });
}

/** Tests a hypothesis until `count` answers are stored, then restarts and resumes until one more has been stored. */
export function manyAnswers(count: number): Promise<Figure[]> {
  return withServers(async (start) => {
    let server = await start();
    let path = '';
    const reach = async (queries: number): Promise<void> => {
      const { progress, error } = await server.until(path);
      assert.equal(progress.queries, queries, error);
    };
    const storing = await millisecondsOf(async () => {
      path = await server.create({
        ...named('sound'),
        tests: 10 * count,
        maxQueries: count,
      });
      await reach(count);
    });
    await server.stop();
    server = await start();
    const resuming = await millisecondsOf(async () => {
      await server.call('POST', `${path}/resume`, { maxQueries: count + 1 });
      await reach(count + 1);
    });
    const name = `${count.toLocaleString('en-US')} black-box answers`;
    return [
      [`${name}: asking and storing, ms`, storing],
      [`${name}: resuming, ms`, resuming],
    ];
  });
}

/** Posts `count` answers to a person's session, then restarts and answers the open question. */
export function postedAnswers(count: number): Promise<Figure[]> {
  return withServers(async (start) => {
    let server = await start();
    const path = await server.create(HUMAN);
    const storing = await millisecondsOf(async () => {
      for (let first = 0; first < count; first += BATCH) {
        const words = Array.from({ length: BATCH }, (_, offset) => nthWord(first + offset));
        await server.call('POST', `${path}/answers`, {
          answers: words.map((word) => ({ word, accepted: isMember(word) })),
        });
      }
    });
    await server.stop();
    server = await start();
    const resuming = await millisecondsOf(async () => {
      const question = await server.call<Question>('GET', `${path}/questions`);
      assert.ok(question.kind === 'equivalence');
      const { route, body } = replyTo(question);
      await server.call('POST', path + route, body);
    });
    const { status, progress } = await server.call<Session>('GET', path);
    assert.deepEqual([status, progress.queries], ['done', count]);
    const name = `${count.toLocaleString('en-US')} posted answers`;
    return [
      [`${name}: storing, ms`, storing],
      [`${name}: resuming, ms`, resuming],
    ];
  });
}

/** Shortest first. */
function nthWord(index: number): string[] {
  return Array.from((index + 1).toString(2).slice(1), (bit) => ALPHABET[Number(bit)]);
}
