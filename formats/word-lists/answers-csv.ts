import { type Alphabet, showWord, type Word, wordKey, wordParser } from '../../automata/words/word.js';

export const HEADINGS = ['word', 'accepted'];
/** Above words written as JSON lists, for alphabets in which typed words could be taken in two ways. */
export const SYMBOLS_HEADING = 'symbols';
/** Before a cell, makes a spreadsheet keep it as text. */
export const GUARD = "'";

/** Letters alone are safe from becoming a number, a date or a formula, but not from becoming a truth value. */
const SAFE =
  /^(?!(true|false|wahr|falsch|vrai|faux|verdadero|falso|vero|waar|onwaar|nan|inf)$)\p{L}([\p{L}_ ]*\p{L})?$/iu;

/** CSV that a spreadsheet opens as text, and that `readWordList` reads back unchanged. */
export function writeAnswersCsv(
  answers: Iterable<{ word: Word; accepted: boolean }>,
  alphabet: Alphabet,
): string {
  const rows = Array.from(answers, ({ word, accepted }) => ({
    word,
    accepted,
    typed: showWord(word, alphabet),
  }));
  const parse = wordParser(alphabet);
  const typeable = rows.every(
    ({ word, typed }) => !/[\p{Cc}\p{Cs}]/u.test(typed) && wordKey(parse(typed)) === wordKey(word),
  );
  // Where a word may itself begin with the guard, a guarded heading says that the first one is not a symbol.
  const guardHeading = alphabet.some((symbol) => symbol.startsWith(GUARD));
  const header = [typeable ? (guardHeading ? GUARD : '') + HEADINGS[0] : SYMBOLS_HEADING, HEADINGS[1]];

  const lines = rows.map(({ word, accepted, typed }) => {
    const cell = typeable ? (SAFE.test(typed) ? typed : GUARD + typed) : JSON.stringify(word);
    return `${quote(cell)},${accepted ? 'yes' : 'no'}`;
  });
  // Excel takes a file for UTF-8 only if it has the byte-order mark.
  return `\uFEFF${[header.join(), ...lines].join('\r\n')}\r\n`;
}

function quote(cell: string): string {
  return /[",;|]|\s$/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
}
