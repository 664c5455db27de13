import { ALL_CHARACTERS, type CharSet, subtract, union } from '../../automata/words/char-set.js';
import { propertySet, SPACES } from './unicode.js';

/** A set of characters that a regex under the `u` flag has a name for, such as `\s` or `\P{L}`. */
export type NamedSet = readonly [name: string, members: CharSet];

const CATEGORIES = 'L Ll Lu Lt Lm Lo M Mn Mc N Nd Nl No P Pd S Sc Sm So C Cf Cn';
const BINARY = 'Alphabetic Lowercase Uppercase ID_Start ID_Continue Emoji Extended_Pictographic';
const SCRIPTS = 'Latin Greek Cyrillic Hebrew Arabic Devanagari Han Hangul Katakana';
const PROPERTIES = [
  ...`${CATEGORIES} ${BINARY}`.split(' '),
  ...SCRIPTS.split(' ').map((name) => `sc=${name}`),
];

/** A set with fewer bounds than this in common with a property is as well written out. */
const LEAST_SHARED_BOUNDS = 16;

/** The names that may help to write the set or its complement. Listing a property is slow, so few are tried. */
export function likelyNames(set: CharSet): NamedSet[] {
  const bounds = set.filter((bound) => bound > 0x7f && bound <= 0x10ffff);
  const properties = bounds.length < LEAST_SHARED_BOUNDS ? [] : likelyProperties(bounds);
  return [
    ['\\s', SPACES],
    ['\\S', subtract(ALL_CHARACTERS, SPACES)],
    ...properties.flatMap((name): NamedSet[] => [
      [`\\p{${name}}`, propertySet(name)],
      [`\\P{${name}}`, subtract(ALL_CHARACTERS, propertySet(name))],
    ]),
  ];
}

function likelyProperties(bounds: readonly number[]): string[] {
  const sides = bounds.map((bound) => [bound - 1, bound].map((point) => String.fromCodePoint(point)));
  const shared = PROPERTIES.map((name) => {
    const pattern = new RegExp(`\\p{${name}}`, 'u');
    return sides.filter(([before, at]) => pattern.test(before) !== pattern.test(at)).length;
  });
  const alone = shared.indexOf(bounds.length);
  return PROPERTIES.filter((_, i) => (alone === -1 ? shared[i] >= LEAST_SHARED_BOUNDS : i === alone));
}

/** Names whose sets lie within `room` and take in much of `set`, and the members that they leave over. */
export function coverWithNames(
  set: CharSet,
  names: readonly NamedSet[],
  room = set,
): { named: NamedSet[]; rest: CharSet } {
  const fitting = names.filter(([, members]) => subtract(members, room).length === 0);
  const named: NamedSet[] = [];
  const leftBy = (chosen: readonly NamedSet[]): CharSet => {
    const left = subtract(set, union(chosen.map(([, members]) => members)));
    // A name may cut one range into many. Then it is shorter to write some members twice.
    const spans = spansOf(left, set);
    return left.length > spans.length + 4 ? spans : left;
  };
  let rest = set;
  for (;;) {
    const best = fitting
      .map((name) => ({ name, left: leftBy([...named, name]) }))
      .filter(({ left }) => left.length + 2 < rest.length)
      .sort((a, b) => a.left.length - b.left.length)
      .at(0);
    if (best === undefined) return { named, rest };
    named.push(best.name);
    rest = best.left;
  }
}

/** `part`, with the gaps closed that lie within one range of `whole`. */
function spansOf(part: CharSet, whole: CharSet): CharSet {
  const spans: number[] = [];
  for (let i = 0, range = 0, last = -1; i < part.length; i += 2) {
    while (whole[range + 1] <= part[i]) range += 2;
    if (range === last) spans[spans.length - 1] = part[i + 1];
    else spans.push(part[i], part[i + 1]);
    last = range;
  }
  return spans;
}
