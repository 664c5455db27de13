import { InputError } from '../errors.js';

/** A word as users see it: its symbols in order. */
export type Word = readonly string[];

/** A word as algorithms see it: the positions of its symbols in a sorted alphabet. */
export type Letters = readonly number[];

/** Distinct, non-empty symbols in code-unit order. */
export type Alphabet = readonly string[];

export const EMPTY_WORD = 'ε';

/** The alphabet of all text, told by identity. It lists no symbol: a letter is its character's code point. */
export const TEXT: Alphabet = Object.freeze([]);

export function toAlphabet(symbols: Iterable<string>): Alphabet {
  const alphabet = [...new Set(symbols)].sort();
  if (alphabet[0] === '') throw new InputError('the alphabet holds an empty symbol');
  return alphabet;
}

/** The code points of a text, which is what "character" means throughout. */
export function charactersOf(text: string): string[] {
  return Array.from(text);
}

export function isCharacter(symbol: string): boolean {
  return symbol.length === 1 || (symbol.length === 2 && charactersOf(symbol).length === 1);
}

/** What stands between symbols in text: nothing when all are single characters, else a space. */
export function separatorOf(alphabet: Alphabet): string {
  return alphabet.every(isCharacter) ? '' : ' ';
}

/** A word as a person would type it. */
export function showWord(word: Word, alphabet: Alphabet): string {
  return word.length === 0 ? EMPTY_WORD : word.join(separatorOf(alphabet));
}

/** A word for use inside a message: quoted, so that spaces and control characters can be seen. */
export function quoteWord(word: Word, alphabet: Alphabet): string {
  return word.length === 0 ? EMPTY_WORD : quoteText(showWord(word, alphabet));
}

/** What shows as nothing or as a plain space, and an accent with no letter to sit on. */
const UNSEEN = /(?! )[\p{C}\p{Z}\p{Default_Ignorable_Code_Point}]|(?<=^"?)\p{M}/gu;

/** A JSON string in which every character can be seen. */
export function quoteText(text: string): string {
  return JSON.stringify(text).replace(UNSEEN, (unseen) => unseen.split('').map(unicodeEscape).join(''));
}

/** Whether the text can be told from any other without quotes. */
export function showsPlainly(text: string): boolean {
  return text.search(UNSEEN) === -1 && !/^ | $|^$/.test(text);
}

export function unicodeEscape(unit: string): string {
  return `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** Splits typed text into symbols, which are not checked against the alphabet. */
export function parseWord(text: string, alphabet: Alphabet): Word {
  return wordParser(alphabet)(text);
}

/** `parseWord` for many words. */
export function wordParser(alphabet: Alphabet): (text: string) => Word {
  const epsilonIsEmpty = !alphabet.includes(EMPTY_WORD);
  const byCharacter = separatorOf(alphabet) === '';
  const spaced = alphabet.filter((symbol) => /\s/.test(symbol)).sort((a, b) => b.length - a.length);
  return (text) => {
    if (text === EMPTY_WORD && epsilonIsEmpty) return [];
    return byCharacter ? charactersOf(text) : splitAtSpaces(text, spaced);
  };
}

/** Symbols may hold spaces themselves, so the longest of those, `spaced`, that fits wins. */
function splitAtSpaces(text: string, spaced: readonly string[]): Word {
  const word: string[] = [];
  for (let at = 0; at < text.length; at++) {
    const endsAt = (end: number): boolean => end === text.length || /\s/.test(text[end]);
    const whole = spaced.find((symbol) => text.startsWith(symbol, at) && endsAt(at + symbol.length));
    let end = at + (whole?.length ?? 0);
    while (!endsAt(end)) end++;
    if (end > at) word.push(text.slice(at, end));
    at = end;
  }
  return word;
}

export function toWord(letters: Letters, alphabet: Alphabet): string[] {
  if (alphabet === TEXT) return letters.map((point) => String.fromCodePoint(point));
  return letters.map((letter) => alphabet[letter]);
}

/** A function from words to letters. It throws an `InputError` on a symbol outside the alphabet. */
export function letterReader(alphabet: Alphabet): (word: Word) => number[] {
  if (alphabet === TEXT)
    return (word) => charactersOf(word.join('')).map((character) => character.codePointAt(0) ?? 0);
  const letters = new Map(alphabet.map((symbol, letter) => [symbol, letter]));
  return (word) =>
    word.map((symbol, position) => {
      const letter = letters.get(symbol);
      if (letter !== undefined) return letter;
      throw new InputError(outsideAlphabet(word, position, alphabet));
    });
}

/** The message for a word whose symbol at `position` is not in the alphabet. */
export function outsideAlphabet(word: Word, position: number, alphabet: Alphabet): string {
  const runTogether =
    separatorOf(alphabet) !== '' && alphabet.some((symbol) => word[position].startsWith(symbol));
  return (
    `symbol ${position + 1} of ${cut(quoteWord(word, alphabet))}, ${cut(quoteText(word[position]))}, ` +
    `is not in the alphabet ${showAlphabet(alphabet)}${runTogether ? '; put spaces between symbols' : ''}`
  );
}

export function showAlphabet(alphabet: Alphabet): string {
  const shown = alphabet.slice(0, 12).map((symbol) => cut(quoteText(symbol)));
  return `{${[...shown, ...(alphabet.length > shown.length ? ['…'] : [])].join(', ')}}`;
}

function cut(text: string): string {
  return text.length > 200 ? `${text.slice(0, 200)}…` : text;
}

/** Equal words, and only those, have equal keys. */
export function wordKey(word: Word): string {
  return JSON.stringify(word);
}
