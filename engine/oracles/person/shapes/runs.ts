// Each candidate comes with a prior in bits: about 1 for what most formats do, and 7 or more for an oddity.
import {
  charRange,
  type CharSet,
  charSetOf,
  codePointOf,
  contains,
  intersect,
  sizeOf,
  subtract,
  union,
} from '../../../../automata/words/char-set.js';
import { type Candidate, EXAMPLE_WEIGHT, type Sightings } from './filler.js';
import { CAPITAL, DIGIT, isMark, type Kind, charactersOfKinds, SMALL, spans } from './character-kinds.js';
import { type Field, TALLY } from './layout.js';

type Prior = readonly [set: CharSet, bits: number];

const ROUND_LENGTHS = [8, 10, 12, 15, 16, 20, 24, 30, 32, 40, 50, 64];
/** Longer limits are considered only once a word was too long, since nobody likes to be asked about such words. */
const USUAL_LIMITS = { rounds: 6, digits: 8, letters: 20, mixed: 32 };
const HEXADECIMAL = spans('09', 'af', 'AF');
/** Codes often leave out the capitals that look like digits. */
const LOOKALIKES = ['IO', 'IOQ'].map(charSetOf);
/** An example says little about how long a word may be. */
const MOST_LENGTH_BITS = 2.5;
/** Candidates this much less likely than the best are dropped. */
const MARGIN = 10;

const lengthOf = (value: string): number => Array.from(value).length;

export function runCandidates({ kinds, fixed, usual }: Field, seen: Sightings): Candidate[] {
  const limit = USUAL_LIMITS[kinds.length > 1 ? 'mixed' : kinds[0] === DIGIT ? 'digits' : 'letters'];
  const lengths: Prior[] = fixed ? [[charRange(usual), 0]] : lengthPriors(seen, 1, limit);
  const firsts = charSetOf(seen.accepted.map((value) => Array.from(value)[0]).join(''));
  const exampleLength = seen.examples.reduce((sum, value) => sum + lengthOf(value), 0);
  const rejected = seen.rejected.map((value) => Array.from(value, codePointOf));
  const candidates: Candidate[] = [];
  let best = Infinity;
  for (const [characters, setBits] of characterPriors(kinds, seen).sort((a, b) => a[1] - b[1])) {
    for (const [head, headBits] of headPriors(kinds, characters)) {
      const [first, later] = [Math.log2(sizeOf(head)), Math.log2(sizeOf(characters))];
      const spelling = seen.examples.length * (first - later) + exampleLength * later;
      const spent = setBits + headBits + EXAMPLE_WEIGHT * spelling;
      if (spent + lengths[0][1] > best + MARGIN || subtract(firsts, head).length > 0) continue;
      const barred = rejected
        .filter((points) => points.every((point, at) => contains(at === 0 ? head : characters, point)))
        .map(({ length }) => length);
      for (const [set, lengthBits] of lengths) {
        const bits = spent + lengthBits;
        if (bits > best + MARGIN) break;
        if (barred.some((length) => contains(set, length))) continue;
        best = Math.min(best, bits);
        candidates.push({
          filler: { type: 'run', characters, head: head === characters ? undefined : head, lengths: set },
          bits,
        });
      }
    }
  }
  return candidates;
}

/** How often a group repeats. At most once is no repeat: the layout says that. */
export function roundCandidates(seen: Sightings): Candidate[] {
  const barred = seen.rejected.map(lengthOf);
  return lengthPriors(seen, 0, USUAL_LIMITS.rounds)
    .filter(([set]) => set[set.length - 1] > 2 && !barred.some((length) => contains(set, length)))
    .map(([lengths, bits]) => ({ filler: { type: 'run', characters: charSetOf(TALLY), lengths }, bits }));
}

/** The likeliest first. */
function lengthPriors({ accepted, examples, rejected }: Sightings, floor: number, limit: number): Prior[] {
  const seen = [...new Set(accepted.map(lengthOf))];
  const [shortest, longest] = seen.length > 0 ? [Math.min(...seen), Math.max(...seen)] : [floor, floor];
  const tooLong = Math.min(...rejected.map(lengthOf).filter((length) => length > longest));
  const near = [0, 1, 2, 3].map((more) => longest + more);
  const between = tooLong === Infinity ? [] : [tooLong - 1, (longest + tooLong) >> 1];
  const longestExample = Math.max(0, ...examples.map(lengthOf));
  const isLikely = (most: number): boolean =>
    most < tooLong &&
    (tooLong < Infinity ||
      most <=
        Math.max(
          ROUND_LENGTHS.includes(most) ? Math.max(limit, 1.5 * longestExample) : 6,
          longestExample + 2,
        ));
  const maxima = [...new Set([...near, ...between, ...ROUND_LENGTHS])].filter(
    (most) => most >= longest && isLikely(most),
  );
  const minima = [...new Set([floor, 1, 2, 3, 4, 5, 6, 8, shortest - 2, shortest - 1, shortest])];

  const priors: Prior[] = [];
  if (shortest === longest) priors.push([charRange(longest), 2.5 + Math.log2(Math.max(longest, 2)) / 2]);
  for (const least of minima.filter((each) => each >= floor && each <= shortest)) {
    const leastBits = least <= 1 ? Number(least < 1 && shortest > 0) : Math.min(least, 4.5);
    priors.push([[least, Infinity], 1.5 + 1.2 * leastBits]);
    for (const most of maxima.filter((each) => each > least)) {
      const mostBits = most - least <= 3 ? 1.5 + (most - least) / 2 : ROUND_LENGTHS.includes(most) ? 4.5 : 6;
      priors.push([charRange(least, most), 3 + 0.6 * leastBits + mostBits]);
    }
  }
  const exactly = union(seen.map((length) => charRange(length)));
  if (exactly.length > 2) priors.push([exactly, 3 + 2.5 * seen.length]);
  const weight = EXAMPLE_WEIGHT * examples.length;
  return priors
    .map(([set, bits]): Prior => [set, bits + weight * Math.min(Math.log2(sizeOf(set)), MOST_LENGTH_BITS)])
    .sort((a, b) => a[1] - b[1]);
}

/** Sets that hold every character seen, and something of each kind. */
function characterPriors(kinds: readonly Kind[], { accepted, rejected }: Sightings): Prior[] {
  const all = charactersOfKinds(kinds);
  const seen = charSetOf(accepted.join(''));
  const priors: Prior[] = [[all, 0.2]];
  const hasLetters = kinds.includes(SMALL) || kinds.includes(CAPITAL);
  if (hasLetters && kinds.includes(DIGIT))
    priors.push([subtract(all, subtract(spans('az', 'AZ'), HEXADECIMAL)), 1]);
  if (kinds.includes(CAPITAL)) for (const unused of LOOKALIKES) priors.push([subtract(all, unused), 6.5]);

  const unproven = subtract(charSetOf(rejected.join('')), seen);
  for (const kind of kinds.filter((each) => !isMark(each))) {
    const members = charactersOfKinds([kind]);
    const [others, own] = [subtract(all, members), intersect(seen, members)];
    const blamed = intersect(unproven, members);
    if (own.length === 0 || (kinds.length > 1 && blamed.length === 0)) continue;
    const isUsual = kinds.length === 1 && accepted.every((value) => value.length === 1);
    for (const [range, bits] of rangesAround(own, members, kind)) {
      priors.push([union([others, range]), bits + (isUsual ? 0 : 2.5)]);
    }
    priors.push([union([others, own]), 3.5 + 0.65 * Math.log2(sizeOf(members)) * sizeOf(own)]);
    if (blamed.length > 0) priors.push([subtract(all, blamed), 6 + 3 * sizeOf(blamed)]);
  }
  const usable = priors.filter(([set]) => subtract(seen, set).length === 0).reverse();
  return [...new Map(usable.map((prior) => [prior[0].join(), prior])).values()];
}

/** Ranges that start where the kind does, or at 1 or 2, and stop early. */
function rangesAround(seen: CharSet, members: CharSet, kind: Kind): Prior[] {
  const [start, end, last] = [members[0], members[1] - 1, seen[seen.length - 1] - 1];
  if (![DIGIT, SMALL, CAPITAL].includes(kind)) return [];
  const firsts = kind === DIGIT ? [2.5, 0, 5] : [0];
  const lasts = Array.from(
    { length: Math.max(0, Math.min(end, start + 13) - last + 1) },
    (_, more) => last + more,
  );
  return firsts.flatMap((firstBits, skipped) =>
    lasts.map((stop): Prior => [charRange(start + skipped, stop), firstBits + (stop === end ? 3 : 4.5)]),
  );
}

function headPriors(kinds: readonly Kind[], characters: CharSet): Prior[] {
  if (kinds.every(isMark)) return [[characters, 0]];
  const without = (dropped: CharSet, bits: number): Prior => [subtract(characters, dropped), bits];
  const [digits, marks] = [charactersOfKinds([DIGIT]), charactersOfKinds(kinds.filter(isMark))];
  const heads =
    kinds.length === 1
      ? [without(spans('00'), 4), without(spans('01'), 6.5)]
      : [
          without(union([digits, marks]), 1.5),
          without(digits, 2.5),
          without(marks, 2.5),
          without(spans('09', 'az'), 4),
        ];
  const distinct = new Map(heads.reverse().map((prior) => [prior[0].join(), prior]));
  distinct.delete(characters.join());
  distinct.delete('');
  return [[characters, kinds.length === 1 ? 0 : 0.7], ...distinct.values()];
}
