import type { Notify } from '../options.js';
import { excerpt, lineError } from '../common/source-text.js';
import { headingLabel } from './headings.js';
import { labelOf, type Vocabulary } from './vocabulary.js';

export interface Row {
  readonly cells: readonly string[];
  readonly line: number;
}

interface Columns {
  readonly word: number;
  /** -1 if there is none. */
  readonly label: number;
}

const WORD_HEADING = /^'?(word|string|input|example|trace|sequence|text|symbol|sample|value)s?$/i;
const LABEL_HEADING =
  /^(is[ _]?)?(label|accept(ed|s|ing)?|answer|class|valid|member(ship)?|match(es)?|result|output|expected|verdict|ok|in[ _]language)\??$/i;
const OPPOSITE_HEADING = /reject|invalid|error|fail|bad|wrong|negative|denied|\bnot?\b/i;
const PLAIN_LABEL = /^(yes|no|true|false|[01+-])$/i;

export function isWordHeading(cell: string): boolean {
  return WORD_HEADING.test(cell.trim());
}

function isLabelHeading(cell: string): boolean {
  return LABEL_HEADING.test(cell.trim());
}

export function isFilled(cell: string): boolean {
  return /\S/.test(cell);
}

export function hasLabel({ cells }: Row): boolean {
  return cells.length > 1 && cells.some((cell) => labelOf(cell) !== undefined);
}

/** Which of the first rows names the columns, or -1. */
export function headerIndex(rows: readonly Row[]): number {
  const hasPlainLabel = ({ cells }: Row): boolean =>
    cells.length > 1 && cells.some((cell) => PLAIN_LABEL.test(cell.trim()));
  const firstData = rows.findIndex(hasPlainLabel);
  const headingsIn = (row: Row): number => {
    if (row.cells.filter(isFilled).length < 2) return 0;
    // "valid" and "accepted" are labels too. Alone, they are headings only if the rows below use other labels.
    const label =
      row.cells.some(isLabelHeading) && (firstData !== -1 || !hasLabel(row) || row.cells.some(isWordHeading));
    return Number(row.cells.some(isWordHeading)) + Number(label);
  };
  const counts = rows.slice(0, firstData === -1 ? undefined : firstData).map(headingsIn);
  return counts.includes(2) ? counts.indexOf(2) : counts.indexOf(1);
}

/** Which of the first rows heads one column with each label, as `accepted,rejected` does, or -1. */
export function labelHeaderIndex(rows: readonly Row[]): number {
  const top = rows.slice(0, 40);
  const isHeader = ({ cells }: Row): boolean =>
    [true, false].every((label) => cells.some((cell) => headingLabel(cell) === label)) &&
    !cells.some(isWordHeading);
  const header = top.slice(0, 6).findIndex(isHeader);
  if (header === -1 || top.slice(0, header).some(hasLabel)) return -1;
  // `true,no` is a word and its label, where the other rows have such labels too.
  const below = top.slice(header + 1);
  const isLabelled = ({ cells }: Row): boolean =>
    cells.some((cell) => /\p{L}{2}/u.test(cell) && labelOf(cell) !== undefined);
  const isData =
    below.length > 0
      ? below.every(isLabelled)
      : top[header].cells.some((cell) => PLAIN_LABEL.test(cell.trim()));
  return isData ? -1 : header;
}

/** The columns that the headings name, or -1. The plainest heading wins. */
export function namedColumns(headings: readonly string[]): Columns {
  const first = (...patterns: RegExp[]): number =>
    patterns
      .map((pattern) => headings.findIndex((cell) => pattern.test(cell.trim())))
      .find((column) => column !== -1) ?? -1;
  return {
    word: first(/^'?word$/i, WORD_HEADING),
    label: first(/^accepted$/i, /^(label|expected)$/i, LABEL_HEADING),
  };
}

/** Goes by the headings, and where they say nothing, by what the columns hold. */
export function findColumns(
  header: Row | undefined,
  rows: readonly Row[],
  vocabulary: Vocabulary,
  notify: Notify,
): Columns {
  const headings = header?.cells ?? [];
  const columns = cellsByColumn(rows);
  const named = namedColumns(headings);
  const label = named.label === -1 ? likeliestLabels(columns, named.word) : named.label;
  if (header && label !== named.label) checkLabelHeading(headings.at(label) ?? '', header.line, notify);
  if (named.word !== -1) return { word: named.word, label };

  const others = [...columns.keys()].filter((column) => column !== label);
  const fitting = others.filter((column) => columns.get(column)?.every((cell) => vocabulary.fits(cell)));
  if (fitting.length > 1) {
    throw lineError(
      rows[0].line,
      'several columns could hold the words; put the headings "word" and "accepted" above them',
    );
  }
  return { word: fitting.at(0) ?? others.at(0) ?? (label === 0 ? 1 : 0), label };
}

/** The filled cells of each column that has any. */
function cellsByColumn(rows: readonly Row[]): Map<number, string[]> {
  const columns = new Map<number, string[]>();
  for (const { cells } of rows) {
    cells.forEach((cell, column) => {
      if (!isFilled(cell)) return;
      if (!columns.has(column)) columns.set(column, []);
      columns.get(column)?.push(cell);
    });
  }
  return new Map([...columns].sort(([a], [b]) => a - b));
}

/** The column with the greatest share of labels, if that is at least half; of equals, the last. */
function likeliestLabels(columns: ReadonlyMap<number, readonly string[]>, word: number): number {
  let [best, bestShare] = [-1, 0.5];
  for (const [column, cells] of columns) {
    const share = cells.filter((cell) => labelOf(cell) !== undefined).length / cells.length;
    if (column !== word && share >= bestShare && (column > 0 || columns.size > 1))
      [best, bestShare] = [column, share];
  }
  return best;
}

function checkLabelHeading(heading: string, line: number, notify: Notify): void {
  if (OPPOSITE_HEADING.test(heading)) {
    throw lineError(
      line,
      `under ${excerpt(heading)}, yes might mean rejected; give the labels under the heading "accepted"`,
    );
  }
  notify(
    `line ${line}: the column ${excerpt(heading)} is read as the labels, with yes, true, 1 or + for accepted`,
  );
}
