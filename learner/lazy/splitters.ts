import type { Destination } from './odds.js';
import { answerAt, type Column, type Row, type State } from './rows.js';

/** How many candidates stand for all the others when a suffix is chosen. */
const SAMPLE_SIZE = 32;

/** Suffixes are asked together while the chance that any is accepted, which would spare the rest, is below this. */
const MOST_WASTE = 1 / 4;

/** Suffixes are compared until their chances of a yes add up to this: some six even splits. */
const ENOUGH_CHOICE = 3;

type Sample = readonly { readonly state: State; readonly chance: number }[];

interface Split {
  readonly column: Column;
  /** The chance of a yes. */
  readonly accepting: number;
  readonly score: number;
}

/**
 * A suffix that scores less is not asked: the rare wrong guess costs a round, which is worth some ten words.
 * Among many states no suffix is likely to be accepted, so there the bar comes down, though not far for a row
 * that may lead nowhere: most rows of a sparse language do, and each would be tried against every state.
 */
export function leastScore({ accepted }: Row, states: number): number {
  return Math.min(1 / 10, Math.max(4 / states, accepted.length === 0 ? 1 / 20 : 0));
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
  const splits: Split[] = [];
  let covered = 0;
  for (const [column, accepting] of acceptedColumns(sample, least)) {
    let rejecting = nowhere;
    for (const { state, chance } of sample) if (answerAt(state.row, column) === false) rejecting += chance;
    if (accepting * rejecting <= least) continue;
    splits.push({ column, accepting, score: accepting * rejecting });
    if ((covered += accepting) > ENOUGH_CHOICE) break;
  }
  let waste = 0;
  return splits
    .sort((left, right) => right.score - left.score)
    .filter(({ accepting }, rank) => (waste += accepting) < MOST_WASTE || rank === 0)
    .map(({ column }) => column);
}

/** The columns that could score enough, each with its chance of a yes, the most even first. */
function acceptedColumns(sample: Sample, least: number): [Column, number][] {
  const columns = new Map<Column, number>();
  for (const { state, chance } of sample) {
    for (const column of state.row.accepted) columns.set(column, (columns.get(column) ?? 0) + chance);
  }
  return [...columns]
    .filter(([, chance]) => chance * (1 - chance) > least)
    .sort((left, right) => Math.abs(left[1] - 1 / 2) - Math.abs(right[1] - 1 / 2));
}

/** States at even steps of chance, each carrying the chance of those that were passed over. */
function sampleOf(candidates: readonly Destination[], chances: readonly number[]): Sample {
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
