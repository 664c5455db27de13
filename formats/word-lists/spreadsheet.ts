import { CsvError, parse } from 'csv-parse/sync';
import { TEXT, type Word } from '../../automata/words/word.js';
import { GUARD, HEADINGS, SYMBOLS_HEADING } from './answers-csv.js';
import { isList, tryParseJson } from '../common/json-text.js';
import type { Notify } from '../options.js';
import { countOf, excerpt, lineError } from '../common/source-text.js';
import { findColumns, hasLabel, headerIndex, isFilled, labelHeaderIndex, type Row } from './columns.js';
import { headingLabel } from './headings.js';
import { type Entry, labelOf, notALabel, type Vocabulary } from './vocabulary.js';

const DELIMITERS = ['\t', ';', ',', '|'];
/** How far down a header is looked for. */
const SAMPLE_ROWS = 40;
const MOST_TITLE_ROWS = 5;

interface Layout {
  readonly delimiter: string;
  readonly sample: readonly Row[];
  /** A position in `sample`, or -1. */
  readonly header: number;
}

/** Whether the text is a table rather than one word a line. Throws if it could be either. */
export function looksLikeTable(text: string, vocabulary: Vocabulary): boolean {
  const { delimiter, sample, header } = layoutOf(text);
  if (header !== -1 || labelHeaderIndex(sample) !== -1) return true;
  const asLines = sample.map(({ cells }) => cells.join(delimiter));
  // Named symbols may have any white space between them, but a tab is a table's.
  const tabbed =
    delimiter === '\t' && (vocabulary.isText || !vocabulary.has(delimiter)) && sample.some(hasLabel);
  if (tabbed || asLines.some((line) => !vocabulary.fits(line))) {
    const split = sample.filter(({ cells }) => cells.length > 1);
    const inSymbols =
      vocabulary.has(delimiter) || vocabulary.alphabet.some((symbol) => symbol.includes(delimiter));
    return inSymbols ? 2 * sample.filter(hasLabel).length > sample.length : 2 * split.length >= sample.length;
  }
  // Every line would do as a word. Only a title or a header may stand above the rows that have labels.
  const first = sample.slice(0, MOST_TITLE_ROWS + 1).findIndex(hasLabel);
  const rows = sample.slice(first);
  if (first === -1 || first >= rows.length || !rows.every(hasLabel)) return false;
  const isSpelledOut = (cell: string): boolean => /\p{L}{2}/u.test(cell) && labelOf(cell) !== undefined;
  if (rows.every(({ cells }) => cells.some(isSpelledOut))) return true;
  throw lineError(
    rows[0].line,
    `${excerpt(asLines[first])} could be one word, or a word and its label; ` +
      'add the header word,accepted, or use --examples-format lines or --examples-format csv',
  );
}

export function readTable(text: string, vocabulary: Vocabulary, notify: Notify): Entry[] {
  const layout = layoutOf(text);
  const all = parseRows(text, layout.delimiter);
  const quoted = new Set(text.match(/"[^"]*"/g));
  const labelHeader = labelHeaderIndex(all);
  if (labelHeader !== -1)
    return readColumnsByLabel(all.slice(labelHeader), cellReader(undefined, 0, vocabulary, quoted));
  const first = layout.header === -1 ? firstDataRow(all, vocabulary) : layout.header + 1;
  const rows = all.slice(first);
  const above = first > 0 ? all[first - 1] : undefined;
  const header = above && above.cells.filter(isFilled).length > 1 ? above : undefined;
  if (above && !header)
    notify(`line ${above.line}: ${excerpt(above.cells.join(' ').trim())} is taken for a title`);
  if (rows.length === 0) return [];

  const columns = findColumns(header, rows, vocabulary, notify);
  const wordIn = cellReader(header, columns.word, vocabulary, quoted);
  const width = (header ?? rows[0]).cells.length;
  return rows.map(({ cells, line }) => {
    if (cells.slice(Math.max(width, columns.label + 1)).some(isFilled)) {
      throw lineError(
        line,
        `this row has more cells than the first; put a word that holds ${excerpt(layout.delimiter)} in double quotes`,
      );
    }
    const label = columns.label === -1 ? '' : (cells.at(columns.label) ?? '').trim();
    const accepted = labelOf(label);
    if (accepted === undefined && !/^\??$/.test(label)) throw notALabel(line, label);
    return { word: wordIn(cells.at(columns.word) ?? '', line), accepted, place: `line ${line}` };
  });
}

/** A column of words for each label, as under `accepted,rejected`. */
function readColumnsByLabel(
  [header, ...rows]: readonly Row[],
  wordIn: (cell: string, line: number) => Word,
): Entry[] {
  const labels = header.cells.map(headingLabel);
  return rows.flatMap(({ cells, line }) =>
    cells.flatMap((cell, column) => {
      const accepted = labels.at(column);
      if (!isFilled(cell) || (accepted === undefined && isFilled(header.cells.at(column) ?? ''))) return [];
      if (accepted === undefined) throw lineError(line, `${excerpt(cell)} stands under no heading`);
      return { word: wordIn(cell, line), accepted, place: `line ${line}` };
    }),
  );
}

/** The delimiter that shows a header, or else the most labels, or else the most cells. */
function layoutOf(text: string): Layout {
  const layouts = DELIMITERS.map((delimiter) => {
    const sample = parseRows(text, delimiter, SAMPLE_ROWS);
    return { delimiter, sample, header: headerIndex(sample) };
  });
  const score = ({ sample, header }: Layout): number =>
    (header === -1 && labelHeaderIndex(sample) === -1 ? 0 : SAMPLE_ROWS ** 2) +
    SAMPLE_ROWS * sample.filter(hasLabel).length +
    sample.filter(({ cells }) => cells.length > 1).length;
  return layouts.reduce((best, layout) => (score(layout) > score(best) ? layout : best));
}

/** The rows that are not blank. A `limit` asks for a sample, which never fails. */
function parseRows(text: string, delimiter: string, limit?: number): Row[] {
  const options = { delimiter, record_delimiter: '\n', relax_column_count: true, relax_quotes: true };
  const sample = { skip_records_with_error: true, to: 10 * SAMPLE_ROWS };
  let line = 1;
  try {
    const records = limit ? parse(text.slice(0, 200_000), { ...options, ...sample }) : parse(text, options);
    return records
      .map((cells) => {
        const row = { cells, line };
        line += 1 + countOf('\n', cells.join());
        return row;
      })
      .filter(({ cells }) => cells.some(isFilled) && !/^sep=.?$/i.test(cells[0]))
      .slice(0, limit);
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw lineError(Number(error.records) + 1, 'a double quote here is never closed');
  }
}

/** Without a known header: past the rows at the top that have neither a label nor a word. */
function firstDataRow(rows: readonly Row[], vocabulary: Vocabulary): number {
  // With classes, a title may well pass for a word.
  const labelled = vocabulary.isText && rows.some(hasLabel);
  const isTitle = ({ cells }: Row): boolean => labelled && cells.length === 1;
  const isData = (row: Row): boolean =>
    hasLabel(row) || (!isTitle(row) && row.cells.some((cell) => isFilled(cell) && vocabulary.fits(cell)));
  return Math.max(0, rows.slice(0, MOST_TITLE_ROWS + 1).findIndex(isData));
}

/** Undoes what `writeAnswersCsv` does to a word. */
function cellReader(
  header: Row | undefined,
  column: number,
  vocabulary: Vocabulary,
  quoted: ReadonlySet<string>,
): (cell: string, line: number) => Word {
  const heading = header?.cells.at(column)?.trim().toLowerCase() ?? '';
  const exported = header?.cells.slice(0, 2).join().toLowerCase() === HEADINGS.join();
  const isSymbol = vocabulary.alphabet.some((symbol) => symbol.startsWith(GUARD));
  const guarded = heading.startsWith(GUARD) || (!isSymbol && (exported || !vocabulary.has(GUARD)));
  const json = heading === SYMBOLS_HEADING || !vocabulary.fits('[');

  return (cell, line) => {
    const text = guarded && cell.startsWith(GUARD) ? cell.slice(1) : cell;
    // For a validator, " 1.2" in quotes is an example of stray space, and not a padded 1.2.
    if (vocabulary.isText && /^\s|\s$/.test(text) && quoted.has(`"${cell}"`)) return vocabulary.parse(text);
    if (!json || !/^\[\s*["\]]/.test(text)) {
      const mayBePadded = vocabulary.alphabet === TEXT && text === cell;
      return vocabulary.split(mayBePadded ? text.trim() : text);
    }
    const symbols = tryParseJson(text);
    if (isList(symbols) && symbols.every((symbol) => typeof symbol === 'string')) return symbols;
    throw lineError(line, `${excerpt(text)} is not a JSON list of symbols`);
  };
}
