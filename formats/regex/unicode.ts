import {
  ALL_CHARACTERS,
  charRange,
  type CharSet,
  charSetOf,
  codePointOf,
  codePointsOf,
  intersect,
  rangesOf,
  subtract,
  union,
} from '../../automata/words/char-set.js';

// Properties and letter case are read off the engine's own RegExp, so the two agree on any Unicode version.

export const DIGITS = charRange(0x30, 0x39);
export const WORD_CHARACTERS = union([DIGITS, charRange(0x41, 0x5a), charSetOf('_'), charRange(0x61, 0x7a)]);
export const LINE_BREAKS = charSetOf('\n\r\u2028\u2029');
export const SPACES = union([
  LINE_BREAKS,
  charSetOf('\t\v\f \u00a0\u1680\u202f\u205f\u3000\ufeff'),
  charRange(0x2000, 0x200a),
]);

const properties = new Map<string, CharSet>();
let everyCharacter: string[] | undefined;

/** The characters with a property such as `L` or `Script=Greek`. Throws a `SyntaxError` on an unknown one. */
export function propertySet(name: string): CharSet {
  let set = properties.get(name);
  if (set === undefined) {
    const runs = new RegExp(`\\p{${name}}+`, 'gu');
    everyCharacter ??= rangesOf(ALL_CHARACTERS).map(([first, last]) => textOfRange(first, last));
    const found = everyCharacter.flatMap((text) => text.match(runs) ?? []);
    set = union(found.map((run) => charRange(codePointOf(run), lastCodePointOf(run))));
    properties.set(name, set);
  }
  return set;
}

function lastCodePointOf(text: string): number {
  return Math.max(codePointOf(text.slice(-2)), codePointOf(text.slice(-1)));
}

function textOfRange(first: number, last: number): string {
  const chunks: string[] = [];
  for (let start = first; start <= last; start += 4096) {
    const points: number[] = [];
    for (let point = start; point <= last && point < start + 4096; point++) points.push(point);
    chunks.push(String.fromCodePoint(...points));
  }
  return chunks.join('');
}

const ASCII = charRange(0, 0x7f);
/** The ASCII letters, with the long s and the Kelvin sign, which fold to two of them. */
const CASED_LIKE_ASCII = `${textOfRange(0x41, 0x7a)}\u017f\u212a`;
let everyCased: string | undefined;

/** Text that holds every character that could be another case of one in the set. */
function casedLike(set: CharSet): string {
  if (subtract(set, ASCII).length === 0) return CASED_LIKE_ASCII;
  const cased = propertySet('Changes_When_Casemapped');
  return intersect(set, cased).length === 0
    ? ''
    : (everyCased ??= String.fromCodePoint(...codePointsOf(cased)));
}

/** What a class of these characters matches under the `i` flag. */
export function ignoringCase(set: CharSet, unicode: boolean): CharSet {
  const escape = (point: number): string => {
    const digits = point.toString(16).padStart(4, '0');
    return unicode ? `\\u{${digits}}` : `\\u${digits}`;
  };
  const members = rangesOf(set).map((range) => range.map(escape).join('-'));
  const matches = casedLike(set).match(new RegExp(`[${members.join('')}]`, unicode ? 'giu' : 'gi')) ?? [];
  return union([set, ...matches.map((match) => charRange(codePointOf(match)))]);
}
