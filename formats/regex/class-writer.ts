import { ALL_CHARACTERS, type CharSet, contains, rangesOf, subtract } from '../../automata/words/char-set.js';
import { coverWithNames, likelyNames, type NamedSet } from './named-sets.js';

const CONTROL_ESCAPES = ['\\t', '\\n', '\\v', '\\f', '\\r'];

/** One character of a pattern in printable ASCII, with a backslash before it if it is among `special`. */
export function escapeCharacter(point: number, special: string): string {
  const character = String.fromCodePoint(point);
  if (point >= 0x20 && point < 0x7f) return special.includes(character) ? `\\${character}` : character;
  if (point >= 9 && point <= 13) return CONTROL_ESCAPES[point - 9];
  const digits = point.toString(16);
  if (point <= 0xff) return `\\x${digits.padStart(2, '0')}`;
  return point <= 0xffff ? `\\u${digits.padStart(4, '0')}` : `\\u{${digits}}`;
}

/** What stands between the brackets of a class. */
export function writeMembers(set: CharSet, escape = escapeCharacter): string {
  const write = (point: number): string => escape(point, '\\[]^-');
  return rangesOf(set)
    .map(([first, last]) =>
      first === last ? write(first) : write(first) + (last > first + 1 ? '-' : '') + write(last),
    )
    .join('');
}

/** A class for the `u` flag, such as `[1-9]`, `[^ab]` or `[\p{L}_]`. Equal sets give equal text. */
export function writeClass(set: CharSet, write: (members: CharSet) => string = writeMembers): string {
  const names = likelyNames(set);
  const [listed, negated] = [set, subtract(ALL_CHARACTERS, set)].map((members) =>
    coverWithNames(members, names),
  );
  const forms = [
    ...(listed.named.length > 0 || !contains(set, 0x10ffff)
      ? [bracketed('', listed.named, write(listed.rest))]
      : []),
    ...(negated.named.length > 0 || contains(set, 0x10ffff)
      ? [bracketed('^', negated.named, write(negated.rest))]
      : []),
  ];
  return forms.reduce((best, form) => (form.length < best.length ? form : best));
}

export function bracketed(negation: '' | '^', named: readonly NamedSet[], others: string): string {
  const names = named.map(([name]) => name).join('');
  return named.length === 1 && negation + others === '' ? names : `[${negation}${names}${others}]`;
}
