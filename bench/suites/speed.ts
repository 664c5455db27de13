import { targetAutomaton } from '../automata.js';
import { learnExactly } from '../learn-exactly.js';
import { type Cell, printTable } from '../table.js';

const [WARM_UPS, RUNS] = [3, 7];

export async function run(): Promise<void> {
  const rows: Cell[][] = [];
  for (const name of ['dfa-1000', 'dfa-200x20', 'tail-20']) {
    const language = targetAutomaton(`scale/${name}`);
    for (const algorithm of ['nl', 'nl-lazy'] as const) {
      const runs = [];
      while (runs.length < WARM_UPS + RUNS) runs.push(await learnExactly(language, algorithm));
      const median = runs.slice(WARM_UPS).sort((left, right) => left.learnMs - right.learnMs)[RUNS >> 1];
      rows.push([
        name,
        algorithm,
        median.membershipQueries,
        median.equivalenceQueries,
        Math.round(median.learnMs),
      ]);
    }
  }
  printTable(['Target', 'Algorithm', 'Words', 'Rounds', 'Median, ms'], rows);
  console.log(`Peak memory of the process: ${Math.round(process.resourceUsage().maxRSS / 1024)} MB.`);
}
