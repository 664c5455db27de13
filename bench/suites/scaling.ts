import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { printTable } from '../table.js';

const CASE = fileURLToPath(new URL('../scaling-case.ts', import.meta.url));

export function run(): void {
  const rows = ['nl', 'nl-lazy'].flatMap((algorithm) =>
    [500, 5000, 10_000].map((size) => {
      const output = execFileSync(process.execPath, [...process.execArgv, CASE, algorithm, String(size)]);
      return [algorithm, size, ...(JSON.parse(output.toString()) as number[])];
    }),
  );
  printTable(['Algorithm', 'States', 'Words', 'Rounds', 'Time, ms', 'Peak memory, MB', 'Record, kB'], rows);
}
