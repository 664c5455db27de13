import {
  latencyUnderLoad,
  manyAnswers,
  postedAnswers,
  runaways,
  waitingSessions,
} from '../server/load-scenarios.js';
import { printTable } from '../table.js';

export async function run(): Promise<void> {
  const figures = [...(await latencyUnderLoad()), ...(await waitingSessions()), ...(await runaways())];
  for (const scenario of [manyAnswers, postedAnswers]) {
    for (const count of [250_000, 1_000_000]) figures.push(...(await scenario(count)));
  }
  printTable(
    ['Measure', 'Value'],
    figures.map(([name, value]) => [name, Math.round(value)]),
  );
}
