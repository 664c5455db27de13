import type { Letters } from '../../../automata/words/word.js';
import type { Walks } from './walks.js';

/** A letter or digit among at least this many that fit is free, and no part of a keyword. */
const LEAST_FREE = 3;
const MOST_FORMS = 12;

const FREE = '';

export const isAlphanumeric = (symbol: string): boolean => /^[\p{L}\p{N}]$/u.test(symbol);

/**
 * A short accepted word of each form, shortest first. A word has a new form if it shows two marks in a row that
 * no shorter one does. A mark is a sign, a letter of a keyword, or a whole run of free letters and digits.
 */
export function formsOf(walks: Walks): Letters[] {
  const words = walks.live.flatMap((state) => {
    const prefix = walks.shortestPrefix(state);
    const onward = walks
      .edges(state)
      .map(({ letters, target }) => [letters[0], ...walks.shortestSuffix(target)]);
    return [walks.shortestSuffix(state), ...onward].map((suffix) => [...prefix, ...suffix]);
  });
  const distinct = new Map(words.map((word) => [word.join(), word]));
  const shown = new Set<string>();
  const forms: Letters[] = [];
  for (const word of [...distinct.values()].sort((left, right) => left.length - right.length)) {
    const marks = ['^', ...marksOf(word, walks), '$'];
    const before = shown.size;
    marks.slice(1).forEach((mark, at) => shown.add(`${marks[at]} ${mark}`));
    if (shown.size > before && forms.push(word) === MOST_FORMS) break;
  }
  return forms;
}

function marksOf(word: Letters, walks: Walks): string[] {
  const { alphabet } = walks.nfa;
  const marks: string[] = [];
  let states = walks.starts;
  for (const letter of word) {
    const isFree = isAlphanumeric(alphabet[letter]) && states.some((state) => isOpen(state, letter, walks));
    if (!isFree || marks.at(-1) !== FREE) marks.push(isFree ? FREE : String(letter));
    states = walks.nfa.step(states, letter);
  }
  return marks;
}

function isOpen(state: number, letter: number, walks: Walks): boolean {
  if (/\d/.test(walks.nfa.alphabet[letter])) return true;
  return walks.edges(state).some(({ letters }) => letters.length >= LEAST_FREE && letters.includes(letter));
}

/** Where the word's tokens begin, and where the last one ends. A token is a run of letters or digits, or a sign. */
export function tokenBounds(word: Letters, alphabet: readonly string[]): number[] {
  const sortOf = (at: number): number | string =>
    isAlphanumeric(alphabet[word[at]]) ? (/\d/.test(alphabet[word[at]]) ? 'digit' : 'letter') : at;
  return [...word.keys(), word.length].filter(
    (at) => at === 0 || at === word.length || sortOf(at) !== sortOf(at - 1),
  );
}
