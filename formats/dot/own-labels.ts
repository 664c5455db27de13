import { InputError, LimitError } from '../../automata/errors.js';
import { type CharSet, intersect, subtract, SURROGATES, union } from '../../automata/words/char-set.js';
import { unicodeEscape } from '../../automata/words/word.js';
import { arrowLabeller, mergesArrows } from '../pictures/arrow-labels.js';
import { type Legend, namesOf, symbolsByLabel } from '../pictures/legend.js';
import { parseClass } from '../regex/class-reader.js';
import { characterSets } from '../text/classes.js';
import type { Move } from './mealy-labels.js';

// The labels of a DOT file that Residua wrote. Its legend says that they mean just this.

/** What a file or its reader would lose, and a backslash that would begin such an escape. */
const FRAGILE = /[\p{Cc}\p{Cs}\u2028\u2029\uFEFF\uFFFE\uFFFF]|^\s|\s$|\\(?=u)/gu;

export function escapeOutput(output: string): string {
  return output.replace(FRAGILE, unicodeEscape);
}

export function escapeInput(input: string): string {
  return escapeOutput(input).replaceAll('/', unicodeEscape);
}

export function unescapeOutput(text: string): string {
  return text.replace(/\\u([\da-f]{4})/g, (_, digits: string) => String.fromCharCode(parseInt(digits, 16)));
}

/** The input and output of each label of a Mealy machine that has both. */
export function ownMoves(labels: readonly string[]): Map<string, Move[]> {
  return new Map(
    labels.flatMap((label) => {
      const cut = label.indexOf('/');
      if (cut < 1) return [];
      return [
        [label, [{ label: label.slice(0, cut).trim(), output: unescapeOutput(label.slice(cut + 1).trim()) }]],
      ];
    }),
  );
}

/** The symbols that labels stand for. Those of `labels` that a person has added since may be missing. */
export function ownSymbols(legend: Legend, labels: readonly string[]): Map<string, readonly string[]> {
  const { alphabet } = legend;
  if (legend.kind === 'mealy') return new Map(alphabet.map((input) => [escapeInput(input), [input]]));
  const symbols = new Map(
    Array.from(symbolsByLabel(legend, namesOf(legend)), ([label, symbol]) => [label, [symbol]]),
  );
  if (!mergesArrows(legend)) return symbols;
  const labelsOf = arrowLabeller(legend);
  alphabet.forEach((symbol, letter) => symbols.set(labelsOf([letter])[0], [symbol]));
  const sets = characterSets(legend);
  for (const label of new Set(labels)) {
    const members = symbols.has(label) ? undefined : classMembers(label);
    if (members === undefined) continue;
    const letters = [...sets.keys()].filter((letter) => intersect(sets[letter], members).length > 0);
    const chosen = union(letters.map((letter) => sets[letter]));
    const isExact = subtract(chosen, members).length === 0 && subtract(members, chosen).length === 0;
    if (isExact || (letters.length > 0 && labelsOf(letters)[0] === label))
      symbols.set(
        label,
        letters.map((letter) => alphabet[letter]),
      );
  }
  return symbols;
}

/** Reads what `writePlainSet` writes: a class, or `((?![a-z])\p{L})`. */
function classMembers(label: string): CharSet | undefined {
  const [, excepted = '[]', whole = label] =
    /^\(\(\?!(\[(?:\\.|[^\\\]])*\]|\\[sS]|\\[pP]\{[^}]*\})\)(.*)\)$/s.exec(label) ?? [];
  try {
    return subtract(parseClass(whole), union([parseClass(excepted), SURROGATES]));
  } catch (error) {
    if (error instanceof InputError || error instanceof LimitError) return undefined;
    throw error;
  }
}
