import type { Notify } from '../options.js';
import { excerpt, filledLines, type Line, lineError } from '../common/source-text.js';
import type { Entry, Vocabulary } from './vocabulary.js';

const HEADER = /^(\d+)\s+(\d+)$/;
const ROW = /^(1|0|-1|\?)\s+(\d+)(?:\s+|$)/;
const MOST_TITLE_LINES = 5;

/** A header `COUNT SYMBOLS`, and then a row that is as long as it says. */
export function looksLikeAbbadingo(text: string): boolean {
  const lines = Array.from(filledLines(text.slice(0, 100_000)));
  const header = headerIndex(lines);
  if (header !== -1 && isUnlabelled(lines.slice(header, text.length > 100_000 ? -1 : undefined))) return true;
  const row = header === -1 ? undefined : splitRow(lines.at(header + 1)?.text ?? '');
  if (row === undefined || row.length !== row.symbols.length) return false;
  // Without any symbol, two columns are more likely numbers and their labels.
  const rows = lines.slice(header + 1);
  if (rows.length === 1 && !/\s[01]$/.test(lines[header].text)) return true;
  return rows.some(({ text: line }) => splitRow(line)?.symbols.length);
}

/** Rows of `LABEL LENGTH SYMBOL…`, where the label -1 or ? is unknown; or, as in PAutomaC, without labels. */
export function readAbbadingo(text: string, vocabulary: Vocabulary, notify: Notify): Entry[] {
  const lines = Array.from(filledLines(text));
  const header = headerIndex(lines);
  if (header === -1) throw lineError(1, 'an Abbadingo file begins with the number of words and of symbols');
  const [count, size] = lines[header].text.split(/\s+/).map(Number);

  const unlabelled = isUnlabelled(lines.slice(header));
  if (unlabelled) {
    notify(
      `line ${lines[header].number}: read as a count of words, and then each word's length and symbols; ` +
        'if every line is a word, use --examples-format lines',
    );
  }

  const entries = lines.slice(header + 1).map(({ text: line, number }): Entry => {
    const row = splitRow(unlabelled ? `? ${line}` : line);
    if (!row) throw lineError(number, `expected a label, a length and symbols, found ${excerpt(line)}`);
    if (row.length !== row.symbols.length) {
      throw lineError(
        number,
        `the length is given as ${row.length}, but ${row.symbols.length} symbols follow`,
      );
    }
    const accepted = /^[01]$/.test(row.label) ? row.label === '1' : undefined;
    return { word: row.symbols, accepted, place: `line ${number}` };
  });
  if (entries.length !== count) {
    throw lineError(
      lines[header].number,
      `the header promises ${count} words, but the file has ${entries.length}`,
    );
  }
  return numberedSymbols(entries, size, vocabulary, notify);
}

/** The format numbers its symbols. If the alphabet has other names for just as many, they go by position. */
function numberedSymbols(entries: Entry[], size: number, { alphabet }: Vocabulary, notify: Notify): Entry[] {
  const isPosition = (symbol: string): boolean => /^\d+$/.test(symbol) && Number(symbol) < size;
  const named = size === alphabet.length && !alphabet.some((symbol) => /^\d+$/.test(symbol));
  if (!named || size === 0 || !entries.every(({ word }) => word.every(isPosition))) return entries;
  notify(`the numbers are read as positions in the sorted alphabet, so 0 is ${excerpt(alphabet[0])}`);
  return entries.map((entry) => ({ ...entry, word: entry.word.map((symbol) => alphabet[Number(symbol)]) }));
}

/** Whether the rows have the form `LENGTH SYMBOL…`, and cannot have labels. */
function isUnlabelled([header, ...rows]: readonly Line[]): boolean {
  const allFit = (label: string): boolean =>
    rows.every(({ text }) => {
      const row = splitRow(label + text);
      return row !== undefined && row.length === row.symbols.length;
    });
  if (!allFit('? ') || allFit('')) return false;
  // Rows of several lengths hardly fit by chance, so then a wrong count is a fault of the file.
  return parseInt(header.text) === rows.length || new Set(rows.map(({ text }) => parseInt(text))).size > 2;
}

function headerIndex(lines: readonly Line[]): number {
  const first = lines.slice(0, MOST_TITLE_LINES + 1).findIndex(({ text }) => /^[\d\s]+$/.test(text));
  return first !== -1 && HEADER.test(lines[first].text) ? first : -1;
}

function splitRow(line: string): { label: string; length: number; symbols: string[] } | undefined {
  const row = ROW.exec(line);
  if (!row) return undefined;
  return { label: row[1], length: Number(row[2]), symbols: line.slice(row[0].length).match(/\S+/g) ?? [] };
}
