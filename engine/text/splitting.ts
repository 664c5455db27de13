import {
  charRange,
  type CharSet,
  codePointOf,
  codePointsOf,
  contains,
  intersect,
  partition,
  PRINTABLE_ASCII,
  sizeOf,
  subtract,
  union,
} from '../../automata/words/char-set.js';
import type { Letters } from '../../automata/words/word.js';
import { DIGITS } from '../../formats/regex/unicode.js';
import type { Output } from '../../learner/protocol.js';
import { FEW_CHARACTERS, type Region, regions } from './characters.js';

/** The answers to one word, with each of these characters at one place in it. */
export type AskInPlace = (points: readonly number[]) => Promise<Output[]>;

const MOST_DIGIT_CLASSES = 3;
const ALPHANUMERIC = [DIGITS, charRange(0x41, 0x5a), charRange(0x61, 0x7a)];

/** Digits, capitals, small letters, each sign of the examples, and the rest. */
export function firstClasses(examples: readonly Letters[], carries: CharSet): CharSet[] {
  const signs = subtract(
    intersect(union(examples.flat().map((point) => charRange(point))), PRINTABLE_ASCII),
    union(ALPHANUMERIC),
  );
  const sets = [...ALPHANUMERIC, ...Array.from(codePointsOf(signs), (point) => charRange(point))];
  return [...partition([carries, ...sets.map((set) => intersect(set, carries))]).blocks];
}

/**
 * Splits a class by the answers that its members get at one place, where `usual` and `odd` are known to differ.
 * Printable ASCII is asked in full. Beyond it, a region goes with its samples if they agree.
 */
export async function splitClass(
  set: CharSet,
  usual: number,
  odd: number,
  ask: AskInPlace,
): Promise<CharSet[]> {
  const isFew = sizeOf(set) <= FEW_CHARACTERS;
  const samples = regions.map(({ samples }) =>
    Array.from(samples, codePointOf).filter((point) => contains(set, point)),
  );
  const listed = isFew
    ? [...codePointsOf(set)]
    : [...codePointsOf(intersect(set, PRINTABLE_ASCII)), ...samples.flat()];
  const points = [...new Set([usual, odd, ...listed])];
  const answers = await ask(points);
  const answerTo = new Map(points.map((point, index) => [point, answers[index]]));

  const parts = new Parts(set);
  for (const [point, answer] of answerTo) parts.give(charRange(point), answer);
  if (isFew) return parts.withRest(answers[0]);

  const beyond = points.filter((point) => !contains(PRINTABLE_ASCII, point));
  const rest = commonest(
    beyond.map((point) => answerTo.get(point) ?? answers[0]),
    answers[0],
  );
  if (beyond.every((point) => answerTo.get(point) === rest)) return parts.withRest(rest);
  for (const [index, region] of regions.entries()) {
    const strays = [usual, odd].filter((point) => !samples.flat().includes(point) && holds(region, point));
    const own = [...samples[index], ...strays];
    const given = own.map((point) => answerTo.get(point) ?? rest);
    if (given.every((answer) => answer === rest)) continue;
    const members = intersect(region.members(), set);
    const isUnanimous = given.every((answer) => answer === given[0]);
    const general = isUnanimous ? given[0] : commonest(given, answers[0]);
    for (const point of own.filter((_, at) => given[at] !== general))
      await explore(point, members, parts, ask);
    parts.give(members, general);
  }
  return parts.withRest(rest);
}

/** Digits that are in several classes already, and split again, count. They part for good, which saves reruns. */
export function withDigitsApart(parts: readonly CharSet[], classes: readonly CharSet[]): readonly CharSet[] {
  const isDigits = (set: CharSet): boolean => subtract(set, DIGITS).length === 0;
  if (classes.filter(isDigits).length < MOST_DIGIT_CLASSES || !parts.every(isDigits)) return parts;
  return Array.from(codePointsOf(union(parts)), (point) => charRange(point));
}

function holds(region: Region, point: number): boolean {
  return !contains(PRINTABLE_ASCII, point) && contains(region.members(), point);
}

/** A tie goes to `preferred`. */
function commonest(answers: readonly Output[], preferred: Output): Output {
  const count = (wanted: Output): number => answers.filter((answer) => answer === wanted).length;
  return answers.reduce((best, answer) => (count(answer) > count(best) ? answer : best), preferred);
}

/** Asks the block of a character that differs from its region, and follows a range that runs on past either end. */
async function explore(point: number, region: CharSet, parts: Parts, ask: AskInPlace): Promise<void> {
  const start = point - (point % FEW_CHARACTERS);
  const block = [...codePointsOf(intersect(region, charRange(start, start + FEW_CHARACTERS - 1)))];
  const answers = await ask(block);
  block.forEach((member, index) => parts.give(charRange(member), answers[index]));
  const answer = answers[block.indexOf(point)];
  for (const [index, direction] of [
    [0, -1],
    [block.length - 1, 1],
  ]) {
    if (answers[index] !== answer) continue;
    const edge = block[index];
    const agrees = async (distance: number): Promise<boolean> => {
      const other = edge + direction * distance;
      return contains(region, other) && (await ask([other]))[0] === answer;
    };
    const end = edge + direction * (await farthest(agrees));
    parts.give(intersect(region, charRange(Math.min(edge, end), Math.max(edge, end))), answer);
  }
}

/** The greatest distance at which something holds that holds at 0, by doubling and then halving. */
export async function farthest(
  holdsAt: (distance: number) => Promise<boolean>,
  most = Infinity,
): Promise<number> {
  let [near, far] = [0, 1];
  while (far <= most && (await holdsAt(far))) [near, far] = [far, 2 * far];
  far = Math.min(far, most + 1);
  while (far - near > 1) {
    const middle = (near + far) >> 1;
    if (await holdsAt(middle)) near = middle;
    else far = middle;
  }
  return near;
}

/** A set being shared out among answers. A character stays with the first answer that it is given to. */
class Parts {
  readonly #byAnswer = new Map<Output, CharSet[]>();

  constructor(private left: CharSet) {}

  give(members: CharSet, answer: Output): void {
    this.#byAnswer.set(answer, [...(this.#byAnswer.get(answer) ?? []), intersect(members, this.left)]);
    this.left = subtract(this.left, members);
  }

  withRest(answer: Output): CharSet[] {
    this.give(this.left, answer);
    return Array.from(this.#byAnswer.values(), (sets) => union(sets)).filter((set) => set.length > 0);
  }
}
