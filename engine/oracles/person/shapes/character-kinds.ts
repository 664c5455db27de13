import {
  charRange,
  type CharSet,
  charSetOf,
  codePointOf,
  contains,
  union,
} from '../../../../automata/words/char-set.js';

/** Characters that people treat alike, named by the first of them. Any other character is a mark: a kind of its own. */
export type Kind = string;

export const [DIGIT, SMALL, CAPITAL] = ['0', 'a', 'A'];

/** `az` is the range from a to z. */
export function spans(...pairs: string[]): CharSet {
  return union(pairs.map(([first, last]) => charRange(codePointOf(first), codePointOf(last))));
}

export const FAMILIES: ReadonlyMap<Kind, { readonly noun: string; readonly set: CharSet }> = new Map(
  Object.entries({
    capital: spans('AZ'),
    'small letter': spans('az'),
    digit: spans('09'),
    'accented capital': spans('ÀÖ', 'ØÞ'),
    'accented letter': spans('ßö', 'øſ'),
    'Greek capital': spans('ΆΆ', 'ΈΊ', 'ΌΌ', 'ΎΏ', 'ΑΡ', 'ΣΫ'),
    'small Greek letter': spans('άώ'),
    'Cyrillic capital': spans('ЀЯ'),
    'small Cyrillic letter': spans('аџ'),
    'Hebrew letter': spans('\u05d0\u05ea'),
    'Arabic letter': spans('\u0621\u064a'),
    'kana character': spans('ぁゖ', 'ァー'),
    'Chinese character': spans('\u4e00\u9fff'),
    'Hangul syllable': spans('가힣'),
  }).map(([noun, set]) => [String.fromCodePoint(set[0]), { noun, set }]),
);

export function kindOf(character: string): Kind {
  if (character < CAPITAL) return character >= DIGIT && character <= '9' ? DIGIT : character;
  for (const [kind, { set }] of FAMILIES) if (contains(set, codePointOf(character))) return kind;
  return character;
}

export function isMark(kind: Kind): boolean {
  return !FAMILIES.has(kind);
}

export function charactersOfKinds(kinds: readonly Kind[]): CharSet {
  return union(kinds.map((kind) => FAMILIES.get(kind)?.set ?? charSetOf(kind)));
}

/** Marks that often stand in for one another. */
const AKIN = ['+-', '-/', '- ', '-.', '-_', '-:', '.,', '/.', ':.', ',;', '$€£'];

export function marksAkinTo(mark: Kind): Kind[] {
  return AKIN.flatMap((group) => (group.includes(mark) ? Array.from(group.replace(mark, '')) : []));
}

/** A word, ready to be matched. */
export interface Spelling {
  readonly text: string;
  readonly characters: readonly string[];
  readonly kinds: readonly Kind[];
}

export function spellingOf(text: string): Spelling {
  const characters = Array.from(text);
  return { text, characters, kinds: characters.map(kindOf) };
}
