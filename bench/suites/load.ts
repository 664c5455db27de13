import { latencyUnderLoad, manyAnswers, runaways, waitingSessions } from '../server/load-scenarios.js';
import { printTable } from '../table.js';

export async function run(): Promise<void> {
  const figures = [...(await latencyUnderLoad()), ...(await waitingSessions()), ...(await runaways())];
  for (const count of [250_000, 500_000, 1_000_000]) figures.push(...(await manyAnswers(count)));
  printTable(
    ['Measure', 'Value'],
    figures.map(([name, value]) => [name, Math.round(value)]),
  );
}
