import { type Alphabet, showWord, type Word, wordKey, wordParser } from '../../automata/words/word.js';

export const HEADINGS = ['word', 'accepted'];
/** Above words written as JSON lists, for alphabets in which typed words could be taken in two ways. */
export const SYMBOLS_HEADING = 'symbols';
/** Before a cell, makes a spreadsheet keep it as text. */
export const GUARD = "'";

/** Letters alone are safe from becoming a number, a date or a formula, but not from becoming a truth value. */
const SAFE =
  /^(?!(true|false|wahr|falsch|vrai|faux|verdadero|falso|vero|waar|onwaar|nan|inf)$)\p{L}([\p{L}_ ]*\p{L})?$/iu;

/**
 * CSV that a spreadsheet opens as text. With labels, `readWordList` reads it back unchanged.
 * Of the outputs of a word's steps, the last is written.
 */
export function writeAnswersCsv(
  answers: Iterable<{ word: Word; accepted?: boolean; output?: string | readonly string[] | undefined }>,
  alphabet: Alphabet,
): string {
  const rows = Array.from(answers, (answer) => ({ ...answer, typed: showWord(answer.word, alphabet) }));
  const parse = wordParser(alphabet);
  const typeable = rows.every(
    ({ word, typed }) => !/[\p{Cc}\p{Cs}]/u.test(typed) && wordKey(parse(typed)) === wordKey(word),
  );
  // Where a word may itself begin with the guard, a guarded heading says that the first one is not a symbol.
  const guardHeading = alphabet.some((symbol) => symbol.startsWith(GUARD));
  const header = [
    typeable ? (guardHeading ? GUARD : '') + HEADINGS[0] : SYMBOLS_HEADING,
    rows.some(({ output }) => output !== undefined) ? 'output' : HEADINGS[1],
  ];

  const lines = rows.map(({ word, accepted, output, typed }) => {
    const cell = typeable ? (SAFE.test(typed) ? typed : GUARD + typed) : JSON.stringify(word);
    return `${quote(cell)},${output === undefined ? (accepted ? 'yes' : 'no') : outputCell(output)}`;
  });
  // Excel takes a file for UTF-8 only if it has the byte-order mark.
  return `\uFEFF${[header.join(), ...lines].join('\r\n')}\r\n`;
}

function outputCell(output: string | readonly string[]): string {
  const last = typeof output === 'string' ? output : (output.at(-1) ?? '');
  return quote(SAFE.test(last) || /^([1-9]\d{0,8})?$/.test(last) ? last : GUARD + last);
}

function quote(cell: string): string {
  return /[",;|\t\r\n]|\s$/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
}
