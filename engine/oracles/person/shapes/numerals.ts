import { admits, type Candidate, EXAMPLE_WEIGHT, type Numeral, type Sightings, widthOf } from './filler.js';

type Bound = readonly [value: number, bits: number];

/** Where the clock, the calendar, the compass and the byte stop, with where each starts. */
const CUSTOMARY: readonly (readonly [least: number, most: number, bits: number])[] = [
  [1, 12, 2.5],
  [0, 23, 2.5],
  [1, 31, 2.5],
  [0, 59, 2.5],
  [0, 100, 3],
  [0, 255, 3],
  [1900, 2099, 3],
  [2000, 2099, 4],
  [0, 24, 6],
  [1, 52, 6],
  [1, 53, 6],
  [0, 90, 6],
  [0, 180, 6],
  [0, 359, 6],
  [0, 360, 6],
  [1, 365, 6],
  [1, 366, 6],
  [0, 127, 6],
  [1, 65535, 5],
];

const ZERO_BITS = { never: 1, always: 1.5, allowed: 4.5 };
/** A larger bound is a bound on length. */
const LARGEST_BOUND = 999_999;
const STEPS_BETWEEN = 6;
const MOST_BITS = 21;

export function numeralCandidates({ accepted, examples, rejected }: Sightings): Candidate[] {
  if (accepted.length === 0) return [];
  const numbers = accepted.map(Number);
  const [lowest, highest] = [Math.min(...numbers), Math.max(...numbers)];
  const refused = rejected.map(Number);
  const below = Math.max(...refused.filter((number) => number < lowest));
  const above = Math.min(...refused.filter((number) => number > highest));
  const minima: Bound[] = [[0, 1], [1, 1], ...roundBelow(lowest), ...between(lowest, below + 1)];
  const maxima: Bound[] = [[Infinity, 0.3], ...roundAbove(highest), ...between(highest, above - 1)];

  const ranges = new Map<string, readonly [number, number, number]>();
  const offer = (least: number, most: number, bits: number): void => {
    if (least > lowest || most < highest || bits > MOST_BITS) return;
    if (least > LARGEST_BOUND || (most > LARGEST_BOUND && most < Infinity)) return;
    const key = `${least} ${most}`;
    if (bits < (ranges.get(key)?.[2] ?? Infinity)) ranges.set(key, [least, most, bits]);
  };
  for (const [least, most, bits] of CUSTOMARY) {
    offer(least, most, bits);
    for (const [other, otherBits] of minima) offer(other, most, bits + otherBits + 1.5);
  }
  for (const [least, leastBits] of minima)
    for (const [most, mostBits] of maxima) offer(least, most, leastBits + mostBits);

  const candidates: Candidate[] = [];
  for (const [least, most, bits] of ranges.values()) {
    for (const zeros of most > 9 && most < Infinity
      ? (['never', 'always', 'allowed'] as const)
      : (['never'] as const)) {
      const filler: Numeral = { type: 'numeral', least, most, zeros };
      const isAdmitted = (value: string): boolean => admits(filler, value);
      if (!accepted.every(isAdmitted) || rejected.some(isAdmitted)) continue;
      const spelling = examples.reduce((sum, value) => sum + bitsOf(value, filler), 0);
      candidates.push({ filler, bits: bits + ZERO_BITS[zeros] + EXAMPLE_WEIGHT * spelling });
    }
  }
  return candidates;
}

/** People pick a number's length first, so a wide range is hardly less likely than a narrow one. */
function bitsOf(value: string, { least, most, zeros }: Numeral): number {
  if (zeros === 'always') return Math.log2(most - least + 1);
  if (value.length > widthOf(LARGEST_BOUND)) return Math.log2(10) * value.length + 2;
  const digits = widthOf(Number(value));
  const asLong =
    Math.min(most, 10 ** digits - 1) - Math.max(least, digits === 1 ? 0 : 10 ** (digits - 1)) + 1;
  const lengths = most === Infinity ? 5 : widthOf(most) - widthOf(least) + 1;
  return Math.log2(Math.max(asLong, Math.min(most - least + 1, 10)) * Math.min(lengths, 5));
}

function roundAbove(number: number): Bound[] {
  const unit = 10 ** (widthOf(number) - 1);
  const bounds = [10, 100, 1000].flatMap((times): Bound[] => [
    [unit * times - 1, 3.5 + Math.log10(times) / 2],
    [unit * times, 7],
  ]);
  for (let round = unit; round < 10 * unit; round += unit) bounds.push([round, 8], [round + unit - 1, 8.5]);
  return [...bounds, [Math.ceil(number / 10) * 10, 8], [Math.ceil(number / 50) * 50, 8]];
}

function roundBelow(number: number): Bound[] {
  const unit = 10 ** (widthOf(number) - 1);
  return [
    [unit, 4],
    [number - (number % unit), 6],
  ];
}

/** Any bound between an accepted number and a rejected one may be it. Asking about these halves the gap. */
function between(accepted: number, furthest: number): Bound[] {
  if (!Number.isSafeInteger(furthest)) return [[accepted, 11]];
  return Array.from({ length: STEPS_BETWEEN + 1 }, (_, step) => [
    accepted + Math.round(((furthest - accepted) * step) / STEPS_BETWEEN),
    10.5,
  ]);
}
