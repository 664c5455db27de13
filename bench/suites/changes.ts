import { check } from '../../library/check.js';
import { learn } from '../../library/learn.js';
import { type Cell, printTable } from '../table.js';
import { CHANGES } from '../validators/changes.js';
import { counting, geometricMean, released } from '../validators/measure.js';

/** Learns the old version from one example, and checks both versions against that model. */
export async function run(): Promise<void> {
  const rows: Cell[][] = [];
  const ratios: number[] = [];
  let [caught, alarms] = [0, 0];
  for (const { name, before, after, example, witness } of CHANGES) {
    if (before(witness) === after(witness)) throw new Error(`${name} did not change as described`);
    const { model } = await learn({ teacher: counting(before).teacher, examples: [example] });
    const { same } = await check({ model, teacher: counting(before).teacher });
    const { teacher, asked } = counting(after);
    const words = (await check({ model, teacher })).witnesses.map(({ word }) => word.join(''));
    const real = words.find((word) => before(word) !== after(word));
    const earlier = released(name, 'regression')?.words ?? NaN;
    caught += Number(real !== undefined);
    alarms += Number(!same);
    ratios.push(asked.size / earlier);
    rows.push([
      name,
      real === undefined ? 'missed' : JSON.stringify(real),
      same ? 'no' : 'yes',
      asked.size,
      earlier,
    ]);
  }
  printTable(['Change', 'Witness', 'False alarm', 'Words', '0.1'], rows);
  console.log(
    `Caught: ${caught} of ${CHANGES.length}. False alarms: ${alarms}.`,
    `Words, as a geometric mean: ${geometricMean(ratios).toFixed(2)} of 0.1's.`,
  );
}
