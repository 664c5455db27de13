import { type Destination, sum } from './odds.js';
import type { Column } from './sparse-table.js';

/** How many candidates stand for all the others when a suffix is chosen. */
const SAMPLE_SIZE = 32;

/** Below this, the answer is too certain to be worth a question. */
const LEAST_SCORE = 0.02;

/** The suffix that parts the candidates' weight most evenly, unless even its answer is nearly certain. */
export function bestSplitter(
  candidates: readonly Destination[],
  weights: readonly number[],
): Column | undefined {
  const total = sum(weights);
  const splits = new Map<Column, [accepting: number, rejecting: number]>();
  const add = (column: Column, side: 0 | 1, share: number): void => {
    let split = splits.get(column);
    if (!split) splits.set(column, (split = [0, 0]));
    split[side] += share;
  };
  let [nowhere, carried] = [0, 0];
  candidates.forEach((candidate, index) => {
    if (candidate === null) nowhere = weights[index] / total;
    else carried += weights[index] / total;
    if (candidate === null || (candidates.length > SAMPLE_SIZE && carried < 1 / SAMPLE_SIZE)) return;
    for (const column of candidate.row.accepted) add(column, 0, carried);
    for (const column of candidate.row.rejected) add(column, 1, carried);
    carried = 0;
  });
  let best: Column | undefined;
  let bestScore = LEAST_SCORE;
  for (const [column, [accepting, rejecting]] of splits) {
    const score = accepting * (rejecting + nowhere);
    if (score > bestScore) [best, bestScore] = [column, score];
  }
  return best;
}
