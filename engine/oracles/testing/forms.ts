import type { Letters } from '../../../automata/words/word.js';
import type { Walks } from './walks.js';

/** A letter is free, and no part of a keyword, if so many lead the same way, or very many fit in its place. */
const [LEAST_FREE, MANY_LETTERS] = [3, 16];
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
  const marks = freedomsIn(word, walks).map((isFree, at) => (isFree ? FREE : String(word[at])));
  return marks.filter((mark, at) => mark !== FREE || marks[at - 1] !== FREE);
}

function freedomsIn(word: Letters, walks: Walks): boolean[] {
  let states = walks.starts;
  return word.map((letter) => {
    const isFree =
      isAlphanumeric(walks.nfa.alphabet[letter]) && states.some((state) => isOpen(state, letter, walks));
    states = walks.nfa.step(states, letter);
    return isFree;
  });
}

/** The words of three letters or more that the forms spell out, such as `true` or `rgba`. */
export function keywordsIn(forms: readonly Letters[], walks: Walks): string[] {
  const texts = forms.map((form) =>
    freedomsIn(form, walks)
      .map((isFree, at) => (isFree ? ' ' : walks.nfa.alphabet[form[at]]))
      .join(''),
  );
  return [...new Set(texts.flatMap((text) => text.match(/\p{L}{3,}/gu) ?? []))].filter(
    (word) => new Set(word).size > 1,
  );
}

/** The forms as a person would write them: with small letters, and with 1 rather than 0, where those fit. */
export function legibleForms(forms: readonly Letters[], { nfa }: Walks): Letters[] {
  const { alphabet } = nfa;
  const legible = forms.map((form) =>
    form.reduce((word, letter, at) => {
      const wanted = alphabet[letter] === '0' ? ['a', '1'] : [alphabet[letter].toLowerCase()];
      const changed = wanted.map((symbol) => word.with(at, alphabet.indexOf(symbol)));
      return changed.find((other) => other[at] >= 0 && nfa.accepts(other)) ?? word;
    }, form),
  );
  return [...new Map(legible.map((word) => [word.join(), word])).values()];
}

function isOpen(state: number, letter: number, walks: Walks): boolean {
  if (/\d/.test(walks.nfa.alphabet[letter])) return true;
  const choices = walks.lettersFrom(state).filter((other) => /^[a-z]$/i.test(walks.nfa.alphabet[other]));
  if (choices.length >= MANY_LETTERS) return true;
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
