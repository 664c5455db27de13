import {
  ALL_CHARACTERS,
  ASTRAL,
  charRange,
  type CharSet,
  charSetOf,
  codePointOf,
  codePointsOf,
  contains,
  intersect,
  PRINTABLE_ASCII,
  sizeOf,
  subtract,
  union,
} from '../../automata/words/char-set.js';
import { propertySet, SPACES } from '../../formats/regex/unicode.js';
import { nameClasses } from '../../formats/text/classes.js';

/** Characters that validators nearly always treat alike, so that a few of them can speak for all. */
export interface Region {
  /** Asked when a class splits. */
  readonly samples: string;
  /** Set when the first sample is tried in every kind of place too. */
  readonly probed?: true;
  /** Without those of the regions before it. Unicode's properties take a while to read, so this is put off. */
  readonly members: () => CharSet;
}

const just = (samples: string): Region => ({ samples, members: () => charSetOf(samples) });
const probed = (region: Region): Region => ({ ...region, probed: true });
const having = (property: string, samples: string, within = BASIC): Region => ({
  samples,
  members: () => intersect(propertySet(property), within),
});

const LATIN_1 = charRange(0xa1, 0xff);
const BASIC = subtract(ALL_CHARACTERS, ASTRAL);

/** Together they hold everything but printable ASCII. */
const REGIONS: readonly Region[] = [
  ...['\t', '\n', '\r', '\0', '\u00a0'].map(just).map(probed),
  ...['\v', '\f', '\x7f', '\x85', '\u2028\u2029', '\ufeff'].map(just),
  // The Kelvin sign and the long s fold to ASCII letters.
  probed(just('\u212a')),
  just('\u017f'),
  { samples: '\x1f\x1c', members: () => charRange(0x1c, 0x1f) },
  { samples: '\x01\x1b', members: () => charRange(0, 0x1f) },
  { samples: '\x9f', members: () => charRange(0x80, 0x9f) },
  { samples: '\u2003\u3000', members: () => subtract(SPACES, PRINTABLE_ASCII) },
  probed(having('Ll', 'éñüß', LATIN_1)),
  having('Lu', 'ÉÑÜ', LATIN_1),
  having('L', 'ª', LATIN_1),
  having('N', '²½', LATIN_1),
  { samples: '§¡×', members: () => LATIN_1 },
  probed(having('Ll', 'жαłａ')),
  having('Lu', 'ЖΩŁＡ'),
  probed(having('L', '中あبא한क')),
  probed({ samples: '１', members: () => charRange(0xff10, 0xff19) }),
  probed(having('Nd', '٣३')),
  having('N', 'Ⅳ'),
  having('M', '\u0301\u093e'),
  having('Ll', '𝐚', ASTRAL),
  having('Lu', '𝐀', ASTRAL),
  having('L', '𠀀', ASTRAL),
  having('Nd', '𝟑', ASTRAL),
  having('N', '𐄇', ASTRAL),
  having('M', '\u{1d165}', ASTRAL),
  probed({ samples: '😀\u{10fffd}', members: () => ASTRAL }),
  { samples: '€’\u200b\ue000', members: () => subtract(BASIC, PRINTABLE_ASCII) },
];

const ownMembers: (CharSet | undefined)[] = [];

/** The regions in order, each with the characters that are its own. */
export const regions: readonly Region[] = REGIONS.map((region, index) => ({
  ...region,
  members: () =>
    (ownMembers[index] ??= subtract(
      region.members(),
      union([PRINTABLE_ASCII, ...REGIONS.slice(0, index).map((earlier) => earlier.members())]),
    )),
}));

/** A set with no more characters than this is asked about one by one. */
export const FEW_CHARACTERS = 128;

/** The easiest to read come first, as they do when a class is named. */
const ASCII_IN_ORDER = [/\d/, /[A-Z]/, /[a-z]/, /[^\w ]|_/, / /].flatMap((sort) =>
  Array.from(codePointsOf(PRINTABLE_ASCII), (point) => String.fromCodePoint(point)).filter((character) =>
    sort.test(character),
  ),
);

/** The characters that tests are made of: printable ASCII, a few beyond it, and some member of every class. */
export function probeCharacters(carries: CharSet, classes: readonly CharSet[]): string[] {
  const beyond = subtract(carries, PRINTABLE_ASCII);
  const further =
    sizeOf(beyond) <= FEW_CHARACTERS
      ? Array.from(codePointsOf(beyond), (point) => String.fromCodePoint(point))
      : REGIONS.flatMap(({ samples, probed }) => (probed ? Array.from(samples)[0] : []));
  const carried = [...classes, subtract(carries, union(classes))].map((set) => intersect(set, carries));
  const names = nameClasses(carried.filter((set) => set.length > 0)).symbols.sort();
  const candidates = new Set([...ASCII_IN_ORDER, ...further, ...names]);
  return [...candidates].filter((character) => contains(carries, codePointOf(character)));
}
