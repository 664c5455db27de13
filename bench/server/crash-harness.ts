import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Random } from '../../automata/random.js';
import { Checker, type Client, Learner, Person, type Tally } from './crash-clients.js';
import { SUBJECTS } from './crash-subjects.js';
import { Refused, ServerProcess } from './server-process.js';
import { WatchedSystem } from './watched-system.js';

const LONGEST_LIFE_MS = 400;

/**
 * Kills the server with SIGKILL at random moments while two people, two black-box sessions and a baseline's checks
 * keep it busy. Throws if an acknowledged answer is lost, a resume asks more than 32 stored words again, or a model comes out wrong.
 */
export async function crashRepeatedly({
  program,
  data,
  kills,
  random,
}: {
  program: readonly string[];
  data: string;
  kills: number;
  random: Random;
}): Promise<Tally> {
  const blackBoxSessions = Object.fromEntries(SUBJECTS.map(({ name }) => [name, 0]));
  const tally = { acknowledgedAnswers: 0, humanSessions: 0, blackBoxSessions, checks: 0, interrupted: 0 };
  const system = new WatchedSystem();
  await system.listen();
  const learners = [new Learner(system, tally, 1), new Learner(system, tally, 2)];
  const clients = [new Person(tally), new Person(tally), new Checker(system, tally), ...learners];
  let server: ServerProcess | undefined;
  try {
    for (let kill = 0; kill < kills; kill++) {
      server = await ServerProcess.start(program, ['--data', data]);
      const flows = (): number[] => [tally.acknowledgedAnswers, learners[kill % learners.length].progress];
      await workUntilKilled(server, clients, flows, random);
      await system.deserted();
      tally.interrupted += clients.filter(({ isBusy }) => isBusy).length;
      for (const learner of learners) await learner.noteStoredWords(data);
    }
    const survivor = (server = await ServerProcess.start(program, ['--data', data]));
    await Promise.all(clients.map((client) => client.work(survivor)));
    assert.deepEqual((await server.call<{ damaged: unknown[] }>('GET', '/api/sessions')).damaged, []);
    return tally;
  } finally {
    await server?.stop('SIGKILL');
    system.close();
  }
}

async function workUntilKilled(
  server: ServerProcess,
  clients: Client[],
  flows: () => number[],
  random: Random,
): Promise<void> {
  let killed = false;
  const working = Promise.all(
    clients.map(async (client) => {
      try {
        for (;;) await client.work(server);
      } catch (error) {
        if (!killed || error instanceof Refused || error instanceof assert.AssertionError) throw error;
      }
    }),
  );
  // One kill in five may fall in the recovery. The others wait for answers to flow, however slow the machine is.
  const before = random.below(5) > 0 ? flows() : [];
  while (before.some((count, at) => flows()[at] === count)) await Promise.race([working, sleep(5)]);
  await Promise.race([working, sleep(random.below(LONGEST_LIFE_MS))]);
  killed = true;
  await Promise.all([server.stop('SIGKILL'), working]);
}
