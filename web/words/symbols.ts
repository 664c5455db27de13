import type { Classes } from '../../automata/nfa/nfa.js';
import { type Alphabet, charactersOf, parseWord, showWord, type Word } from '../../automata/words/word.js';

const STAND_INS: Partial<Record<string, string>> = { ' ': '␣', '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** A symbol's class if it stands for one, and else the symbol, with nothing in it that cannot be seen. */
export function symbolName(symbol: string, classes: Classes = {}): string {
  if (Object.hasOwn(classes, symbol)) return classes[symbol];
  return symbol.replace(
    // A space between two letters can be seen well enough.
    /(?!(?<=\S) \S)[\s\p{Other}]/gu,
    (unseen) => STAND_INS[unseen] ?? `\\u{${(unseen.codePointAt(0) ?? 0).toString(16)}}`,
  );
}

/** A word on one line, for where chips do not fit. */
export function wordName(word: Word, alphabet: Alphabet): string {
  const names = word.map((symbol) => symbolName(symbol).replaceAll(' ', '␣'));
  return showWord(names, alphabet);
}

/** For screen readers, which would pronounce `abba` and skip `ε`. */
export function spokenWord(word: Word): string {
  return word.length === 0 ? 'the empty word' : word.map((symbol) => symbolName(symbol)).join(' ');
}

/** A word in the typing: its whole symbols, and the `begun` start of one more. */
export function wordSoFar(text: string, alphabet: Alphabet): { word: Word; begun: string } {
  const word = parseWord(text, alphabet);
  const last = word.at(-1) ?? '';
  const isBegun =
    text.endsWith(last) && !alphabet.includes(last) && alphabet.some((symbol) => symbol.startsWith(last));
  return isBegun ? { word: word.slice(0, -1), begun: last } : { word, begun: '' };
}

/** Reads `ab`, `a b`, `a,b` and `["a", "b"]` alike. */
export function parseSymbols(text: string): string[] {
  const parts = text.split(/\s+/).filter(Boolean);
  const isList = parts.length > 1 || /[^,],[^,]/.test(text.trim());
  const symbols = isList
    ? parts.flatMap((part) => (part === ',' ? part : part.split(',').filter(Boolean)))
    : charactersOf(text.trim());
  return [...new Set(jsonList(text) ?? symbols)];
}

function jsonList(text: string): string[] | undefined {
  try {
    const value: unknown = JSON.parse(text);
    return Array.isArray(value) && value.length > 0 ? value.map(String) : undefined;
  } catch {
    return undefined;
  }
}
