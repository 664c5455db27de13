import { Random } from '../../automata/random.js';
import { crashRepeatedly } from '../server/crash-harness.js';
import { builtProgram, inScratchFolder } from '../server/server-process.js';
import { printTable } from '../table.js';

export async function run(): Promise<void> {
  const kills = Number(process.env.KILLS ?? 100);
  const random = new Random(Number(process.env.SEED ?? 1));
  const tally = await inScratchFolder((data) =>
    crashRepeatedly({ program: builtProgram(), data, kills, random }),
  );
  printTable(
    ['Count', 'Number'],
    [
      ['Kills', kills],
      ['Sessions and checks caught unfinished', tally.interrupted],
      ['Acknowledged answers, all kept', tally.acknowledgedAnswers],
      ['Human sessions, all with the right model', tally.humanSessions],
      ...Object.entries(tally.blackBoxSessions).map(([name, count]) => [
        `Black boxes of ${name}, all right`,
        count,
      ]),
      ['Checks, all finding no drift', tally.checks],
    ],
  );
}
