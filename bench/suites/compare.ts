import { compare } from '../../library/compare.js';
import { type Cell, printTable } from '../table.js';
import { CHANGES } from '../validators/changes.js';
import { counting, geometricMean } from '../validators/measure.js';

/** Compares the two versions of each validator, from one example. The versions themselves judge the witnesses. */
export async function run(): Promise<void> {
  const rows: Cell[][] = [];
  const words: number[] = [];
  let found = 0;
  for (const { name, before, after, example } of CHANGES) {
    const [left, right] = [counting(before), counting(after)];
    const started = performance.now();
    const report = await compare({ left: left.teacher, right: right.teacher, examples: [example] });
    const seconds = ((performance.now() - started) / 1000).toFixed(1);
    const witnesses = report.witnesses.map(({ word }) => word.join(''));
    if (witnesses.some((word) => before(word) === after(word))) throw new Error(`${name}: a false witness`);
    found += Number(!report.same);
    words.push(left.asked.size);
    const shown = witnesses.map((word) => JSON.stringify(word.slice(0, 40))).join(' ');
    rows.push([name, shown || 'missed', left.asked.size, seconds]);
  }
  printTable(['Change', 'Witnesses', 'Words', 'Seconds'], rows);
  console.log(
    `Found: ${found} of ${CHANGES.length}. Words, as a geometric mean: ${Math.round(geometricMean(words))}.`,
  );
}
