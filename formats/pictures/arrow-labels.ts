import {
  ASTRAL,
  type CharSet,
  codePointOf,
  contains,
  intersect,
  union,
} from '../../automata/words/char-set.js';
import { escapeInvisible, writePlainSet } from '../regex/term-writer.js';
import { characterSets } from '../text/classes.js';
import { type Legend, spell } from './legend.js';

const LINE_LENGTH = 24;
/** Fewer characters than this are listed, unless the model has classes. */
const LEAST_FOR_CLASS = 4;

/**
 * What an arrow says, in the page and in every file. Characters merge into one class, such as `[a-z]`.
 * Other symbols are listed.
 */
export function arrowLabeller(legend: Legend): (letters: readonly number[]) => string[] {
  const { alphabet, classes = {} } = legend;
  const names = spell(alphabet.map((symbol) => unmistakable(symbol, alphabet)));
  const sets = characterSets(legend);
  const hasAstral = sets.some((set) => intersect(set, ASTRAL).length > 0);
  const showClass = (letters: readonly number[]): string => {
    const members = union(letters.map((letter) => sets[letter]));
    // A negated class of a regex without the `u` flag ends at U+FFFF, and is shown as it was written.
    const set: CharSet = !hasAstral && contains(members, 0xffff) ? union([members, ASTRAL]) : members;
    return writePlainSet(set);
  };
  const least = mergesArrows(legend) ? 2 : LEAST_FOR_CLASS;
  const areCharacters = sets.every((set) => set.length > 0);
  return (letters) =>
    areCharacters && letters.length >= least
      ? [showClass(letters)]
      : letters.map((letter) =>
          Object.hasOwn(classes, alphabet[letter]) ? showClass([letter]) : names[letter],
        );
}

/** Whether the model is one of text, where every arrow has just one class or character. */
export function mergesArrows(legend: Legend): boolean {
  return Object.keys(legend.classes ?? {}).length > 0 && characterSets(legend).every((set) => set.length > 0);
}

/** Quotes a symbol that could pass for a list, a gap or an ε-move, and escapes what cannot be seen. */
function unmistakable(symbol: string, alphabet: readonly string[]): string {
  if (symbol === ' ' && !alphabet.includes('␣')) return '␣';
  const name = visible(symbol);
  return /^\s|\s$|, |^[,ε]$/.test(name) ? `'${name}'` : name;
}

export function visible(text: string): string {
  return text.replace(/(?! )[\p{C}\p{Z}]/gu, (unseen) => escapeInvisible(codePointOf(unseen), ''));
}

/** Short lines, with commas between the items. */
export function inLines([first, ...others]: readonly string[], lineLength = LINE_LENGTH): string[] {
  const lines = [first];
  for (const item of others) {
    if (lines[lines.length - 1].length + item.length < lineLength) lines[lines.length - 1] += `, ${item}`;
    else lines.push(item);
  }
  return lines;
}

/** At most so many lines of so many characters. Dots stand for the rest. */
export function clipped(lines: readonly string[], mostLines: number, longest: number): string[] {
  const shown = lines.slice(0, lines.length > mostLines ? mostLines - 1 : mostLines).map((line) => {
    const characters = Array.from(line);
    return characters.length > longest ? `${characters.slice(0, longest - 1).join('')}…` : line;
  });
  return lines.length > mostLines ? [...shown, '…'] : shown;
}
