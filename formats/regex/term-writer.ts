import {
  ALL_CHARACTERS,
  type CharSet,
  charSetOf,
  codePointOf,
  contains,
  sizeOf,
  subtract,
  union,
} from '../../automata/words/char-set.js';
import { coverWithNames, likelyNames } from './named-sets.js';
import { bracketed, escapeCharacter, writeClass, writeMembers } from './class-writer.js';
import { DIGITS, LINE_BREAKS, SPACES, WORD_CHARACTERS } from './unicode.js';

const SYNTAX = '\\^$.*+?()[]{}|/';
const VISIBLE = /[\p{L}\p{N}\p{P}\p{S}]/u;

const LONG_CLASS = 100;
const MOST_EXCEPTED_RANGES = 12;

/** Finding names for a large set is slow, and the search for a short regex meets each set many times. */
const written = new Map<string, string>();
const MOST_REMEMBERED = 200;

const SHORTHANDS: readonly (readonly [string, CharSet])[] = [
  ['\\w', WORD_CHARACTERS],
  ['\\d', DIGITS],
  ['\\s', SPACES],
];

const NAMED_SETS = new Map([
  [subtract(ALL_CHARACTERS, LINE_BREAKS).join(), '.'],
  ...SHORTHANDS.flatMap(([name, set]) => [
    [set.join(), name] as const,
    [subtract(ALL_CHARACTERS, set).join(), name.toUpperCase()] as const,
  ]),
]);

export function escapeInvisible(point: number, special: string): string {
  const character = String.fromCodePoint(point);
  return point > 0x7f && VISIBLE.test(character) ? character : escapeCharacter(point, special);
}

/** A pattern for exactly this text, with or without the `u` flag. */
export function writeText(text: string): string {
  const pieces = Array.from(text).flatMap((character) =>
    VISIBLE.test(character) ? character : character.split(''),
  );
  return pieces.map((piece) => escapeInvisible(codePointOf(piece), SYNTAX)).join('');
}

/** A pattern for one character of the set, as people would write it. Astral members and `\p` need the `u` flag. */
export function writeSet(set: CharSet): string {
  if (sizeOf(set) === 1) return escapeInvisible(set[0], SYNTAX);
  const key = set.join();
  let text = NAMED_SETS.get(key) ?? written.get(key);
  if (text === undefined) {
    if (written.size === MOST_REMEMBERED) written.clear();
    written.set(key, (text = writeShortest(set, writeWithShorthands)));
  }
  return text;
}

/** A class for a reader who may not know `\d` and `\w`, with the characters that can be seen as they are. */
export function writePlainSet(set: CharSet): string {
  return writeShortest(set, writeReadably);
}

function writeShortest(set: CharSet, write: (members: CharSet) => string): string {
  const plain = writeClass(set, write);
  const excepting = plain.length > LONG_CLASS ? writeWithExceptions(set, write) : plain;
  return excepting.length < plain.length ? excepting : plain;
}

/** No class of the `u` flag can say "letters and digits, but not those of ASCII". A look-ahead can. */
function writeWithExceptions(set: CharSet, write: (members: CharSet) => string): string {
  const names = likelyNames(set).filter(
    ([, members]) => subtract(members, set).length <= 2 * MOST_EXCEPTED_RANGES,
  );
  const { named, rest } = coverWithNames(set, names, ALL_CHARACTERS);
  const excepted = subtract(union(named.map(([, members]) => members)), set);
  return `((?!${writeClass(excepted, write)})${bracketed('', named, write(rest))})`;
}

function writeWithShorthands(members: CharSet): string {
  let names = '';
  for (const [name, set] of SHORTHANDS) {
    if (subtract(set, members).length === 0) [names, members] = [names + name, subtract(members, set)];
  }
  return names + writeReadably(members);
}

function writeReadably(members: CharSet): string {
  // At the end, a dash needs no backslash.
  const dash = contains(members, codePointOf('-')) && !contains(members, codePointOf(',')) ? '-' : '';
  return writeMembers(subtract(members, charSetOf(dash)), escapeInvisible) + dash;
}
