import type { Destination } from './odds.js';
import { answerAt, type Column, type State } from './rows.js';

/** How many candidates stand for all the others when a suffix is chosen. */
const SAMPLE_SIZE = 32;

/** Suffixes are asked together while the chance that any is accepted, which would spare the rest, is below this. */
const MOST_WASTE = 1 / 4;

interface Split {
  readonly column: Column;
  /** The chance of a yes. */
  readonly accepting: number;
  readonly score: number;
}

/**
 * A suffix that scores less is not asked: the rare wrong guess costs a round, which is worth some ten words.
 * Among many states no suffix is likely to be accepted, so there the bar comes down.
 */
export function leastScore(states: number): number {
  return Math.min(1 / 10, 4 / states);
}

/**
 * The suffixes to ask next of a row that may be any of the candidates, each with the given chance. A suffix
 * scores the chance of a yes times that of a no, so the best parts the candidates evenly.
 */
export function bestSplitters(
  candidates: readonly Destination[],
  chances: readonly number[],
  least: number,
): Column[] {
  const sample = sampleOf(candidates, chances);
  const nowhere = candidates.at(-1) === null ? chances[candidates.length - 1] : 0;
  const columns = new Set<Column>();
  for (const { state } of sample)
    for (const column of state.row.accepted) if (columns.size < 2 * SAMPLE_SIZE) columns.add(column);
  const splits: Split[] = [];
  for (const column of columns) {
    let [accepting, rejecting] = [0, nowhere];
    for (const { state, chance } of sample) {
      const answer = answerAt(state.row, column);
      if (answer === true) accepting += chance;
      if (answer === false) rejecting += chance;
    }
    if (accepting * rejecting > least) splits.push({ column, accepting, score: accepting * rejecting });
  }
  let waste = 0;
  return splits
    .sort((left, right) => right.score - left.score)
    .filter(({ accepting }, rank) => (waste += accepting) < MOST_WASTE || rank === 0)
    .map(({ column }) => column);
}

/** States at even steps of chance, each carrying the chance of those that were passed over. */
function sampleOf(
  candidates: readonly Destination[],
  chances: readonly number[],
): { state: State; chance: number }[] {
  const stride = candidates.length > SAMPLE_SIZE ? 1 / SAMPLE_SIZE : 0;
  const sample = [];
  for (let index = 0, chance = 0; index < candidates.length; index++) {
    const state = candidates[index];
    chance += chances[index];
    if (state === null || chance < stride) continue;
    sample.push({ state, chance });
    chance = 0;
  }
  return sample;
}
