import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Random } from '../../automata/random.js';
import { Checker, type Client, Learner, Person, type Tally } from './crash-clients.js';
import { Refused, ServerProcess } from './server-process.js';
import { WatchedSystem } from './watched-system.js';

const LONGEST_LIFE_MS = 1500;

/**
 * Kills the server with SIGKILL at random moments while two people, two black-box sessions and a baseline's checks
 * keep it busy. Throws if an acknowledged answer is lost, a stored word is asked again, or a model comes out wrong.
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
  const tally = { acknowledgedAnswers: 0, humanSessions: 0, blackBoxSessions: 0, checks: 0, interrupted: 0 };
  const system = new WatchedSystem();
  await system.listen();
  const learners = [new Learner(system, tally), new Learner(system, tally)];
  const clients = [new Person(tally), new Person(tally), new Checker(system, tally), ...learners];
  let server: ServerProcess | undefined;
  try {
    for (let kill = 0; kill < kills; kill++) {
      server = await ServerProcess.start(program, ['--data', data]);
      await workUntilKilled(server, clients, tally, random);
      await system.deserted();
      tally.interrupted += clients.filter(({ isBusy }) => isBusy).length;
      for (const learner of learners) await learner.noteStoredWords(data);
    }
    const survivor = (server = await ServerProcess.start(program, ['--data', data]));
    await Promise.all(clients.map((client) => client.work(survivor)));
    assert.deepEqual((await server.call<{ damaged: unknown[] }>('GET', '/api/sessions')).damaged, []);
    assert.deepEqual(system.askedAgain, [], 'stored words were asked again');
    return tally;
  } finally {
    await server?.stop('SIGKILL');
    system.close();
  }
}

async function workUntilKilled(
  server: ServerProcess,
  clients: Client[],
  tally: Tally,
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
  const awaited = tally.acknowledgedAnswers + Number(random.below(5) > 0);
  while (tally.acknowledgedAnswers < awaited) await Promise.race([working, sleep(5)]);
  await Promise.race([working, sleep(random.below(LONGEST_LIFE_MS))]);
  killed = true;
  await Promise.all([server.stop('SIGKILL'), working]);
}
