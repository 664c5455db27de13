import type { Classes } from '../../automata/nfa/nfa.js';
import { charRange, codePointOf, codePointsOf } from '../../automata/words/char-set.js';
import { type Alphabet, charactersOf, parseWord, showWord, type Word } from '../../automata/words/word.js';

const STAND_INS: Partial<Record<string, string>> = { ' ': '␣', '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** A symbol's class if it stands for one, and else the symbol, with nothing in it that cannot be seen. */
export function symbolName(symbol: string, classes: Classes = {}): string {
  if (Object.hasOwn(classes, symbol)) return classes[symbol];
  return symbol.replace(
    // A space between two letters can be seen well enough, and a joiner within an emoji is part of it.
    /(?!(?<=\S) \S|(?<=.)\u200d\p{Extended_Pictographic})[\s\p{Other}]/gu,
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

/** What a reader takes for one character each: `👍🏽` is one, of two code points. */
export function graphemesOf(text: string): string[] {
  return Array.from(new Intl.Segmenter().segment(text), ({ segment }) => segment);
}

/** Reads `ab`, `a b`, `a,b` and `["a", "b"]` alike, and spells out `0-9` and `0123456789` wherever they stand. */
export function parseSymbols(text: string): string[] {
  return [...new Set(jsonList(text) ?? typedSymbols(text.trim()))];
}

function typedSymbols(text: string): string[] {
  const parts = text.split(/\s+/).filter(Boolean);
  if (parts.length < 2 && !/[^,],[^,]/.test(text)) return graphemesOf(withoutRanges(text));
  const items = parts.flatMap((part) => (hasNoWord(part) && !/\w,|,\w/.test(part) ? part : part.split(',')));
  // Beside a run of characters, `.,-` is three more of them. Beside `if` and `else`, `<=` is one symbol.
  const hasRuns = items.some(isRun);
  return items
    .flatMap((item) =>
      isRun(item) || (hasRuns && hasNoWord(item)) ? graphemesOf(withoutRanges(item)) : item,
    )
    .filter(Boolean);
}

const RANGE = /\d-\d|\p{Ll}-\p{Ll}|\p{Lu}-\p{Lu}/gu;
const MAX_RANGE = 100;
const SHORTEST_RUN = 3;

function withoutRanges(text: string): string {
  const spelled = text.replace(RANGE, (range) => {
    const [first, , last] = charactersOf(range).map(codePointOf);
    const isRange = first < last && last - first < MAX_RANGE;
    return isRange ? String.fromCodePoint(...codePointsOf(charRange(first, last))) : range;
  });
  return spelled === text ? text : spelled.replace(/^\[(.*)\]$/u, '$1');
}

function hasNoWord(item: string): boolean {
  return !/[\p{L}\p{N}]/u.test(item);
}

/** Whether its letters and digits all stand in ranges, or in runs such as `abc`. */
function isRun(item: string): boolean {
  const spelled = withoutRanges(item);
  const points = (spelled.match(/[\p{L}\p{N}]/gu) ?? []).map(codePointOf);
  const starts = points.flatMap((point, at) => (point === points[at - 1] + 1 ? [] : at));
  const shortest = spelled === item ? SHORTEST_RUN : 2;
  return (
    points.length > 0 && starts.every((start, i) => (starts.at(i + 1) ?? points.length) - start >= shortest)
  );
}

function jsonList(text: string): string[] | undefined {
  try {
    const value: unknown = JSON.parse(text);
    return Array.isArray(value) && value.length > 0 ? value.map(String) : undefined;
  } catch {
    return undefined;
  }
}
