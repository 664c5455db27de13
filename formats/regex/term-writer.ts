import {
  ALL_CHARACTERS,
  type CharSet,
  charSetOf,
  codePointOf,
  contains,
  sizeOf,
  subtract,
} from '../../automata/words/char-set.js';
import { escapeCharacter, writeClass, writeMembers } from './class-writer.js';
import { DIGITS, LINE_BREAKS, SPACES, WORD_CHARACTERS } from './unicode.js';

const SYNTAX = '\\^$.*+?()[]{}|/';
const VISIBLE = /[\p{L}\p{N}\p{P}\p{S}]/u;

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

function escapeInvisible(point: number, special: string): string {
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

/** A pattern for one character of the set, as people would write it. Astral members need the `u` flag. */
export function writeSet(set: CharSet): string {
  if (sizeOf(set) === 1) return escapeInvisible(set[0], SYNTAX);
  return NAMED_SETS.get(set.join()) ?? writeClass(set, writeWithShorthands);
}

function writeWithShorthands(members: CharSet): string {
  let names = '';
  for (const [name, set] of SHORTHANDS) {
    if (subtract(set, members).length === 0) [names, members] = [names + name, subtract(members, set)];
  }
  // At the end, a dash needs no backslash.
  const dash = contains(members, codePointOf('-')) && !contains(members, codePointOf(',')) ? '-' : '';
  return names + writeMembers(subtract(members, charSetOf(dash)), escapeInvisible) + dash;
}
