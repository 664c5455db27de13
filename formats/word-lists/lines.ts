import type { Notify } from '../options.js';
import { excerpt, type Line } from '../common/source-text.js';
import { TEXT } from '../../automata/words/word.js';
import { isWordHeading } from './columns.js';
import { headingLabel, mentionsLabel } from './headings.js';
import { type Entry, labelOf, type Vocabulary } from './vocabulary.js';

/** `abba: yes`, `abba yes`, `yes abba` and `+abba`. */
const LABELLED_LINES = [
  /^(?<word>.+)(?::| [-=]>) (?<label>\S+)$/,
  /^(?<word>.+) (?<label>\S+)$/,
  /^(?<label>\S+) (?<word>.+)$/,
  /^(?<label>[+-])(?<word>.*)$/,
];

const COMMENT = /^\s*(#|\/\/)/;
/** In real text, `#fff` and `//host` are words. */
const SPACED_COMMENT = /^\s*(#+|\/\/)\s+\S/;
const MARKED_HEADING = /^\s*(#|\/\/|[[=*-]).*\p{L}{3}|\p{L}{3}.*:\s*$/u;

/** A line, and the label of the heading that it stands under. */
type HeadedLine = Line & { readonly accepted: boolean | undefined };

/** One word a line. What could be a word is taken for a comment, a heading or a label only with a notice. */
export function readLines(text: string, vocabulary: Vocabulary, notify: Notify): Entry[] {
  const isWord = (line: Line): boolean => vocabulary.fits(line.text);
  const filled = text
    .split('\n')
    .flatMap((line, i) => (/\S/.test(line) ? { text: line, number: i + 1 } : []));
  const all = underHeadings(filled, vocabulary, notify);
  const heading = all
    .slice(0, 5)
    .findIndex(
      (line, i) =>
        isWordHeading(line.text) &&
        (!isWord(line) || (i === 0 && all.length > 1 && vocabulary.alphabet === TEXT)),
    );
  if (heading !== -1 && isWord(all[heading])) notify(takenFor('a heading', all[heading]));
  const lines = all.slice(heading + 1);

  if (lines.length > 1 && !isWord(lines[0]) && isTitle(lines[0].text, vocabulary)) {
    notify(takenFor('a title', lines[0]));
    lines.shift();
  }
  const couldBeWords = lines.every(isWord);
  const labelled = couldBeWords && !hasPlainLabels(lines) ? undefined : withLabels(lines, vocabulary);
  if (labelled && couldBeWords) {
    notify(`${takenFor('a word and its label', lines[0])}; for whole lines, give the words as a JSON list`);
  }
  const entries = labelled ?? lines.map((line) => toEntry(line, vocabulary, line.accepted));
  const padded = entries.find(({ word }) => vocabulary.isText && /^\s|\s$/.test(word.join('')));
  if (padded)
    notify(`${padded.place}: the space around ${excerpt(padded.word.join(''))} is kept as part of the word`);
  return entries;
}

function takenFor(what: string, { number, text }: Line): string {
  return `line ${number}: ${excerpt(text)} is taken for ${what}`;
}

/** The lines that are neither comments nor headings such as `# rejected`. */
function underHeadings(lines: readonly Line[], vocabulary: Vocabulary, notify: Notify): HeadedLine[] {
  const kept: HeadedLine[] = [];
  const told = new Set<string>();
  const tell = (what: string, line: Line): void => {
    if (told.size < told.add(what).size) notify(takenFor(what, line));
  };
  const labels = lines.map(({ text }) => headingLabel(text));
  // In real text a bare `valid` may be a word, unless it opens the file and its opposite follows.
  const comeInPairs = labels.at(0) !== undefined && labels.includes(!labels[0]) && labels.at(1) === undefined;
  const isHeading = (text: string): boolean => {
    const isBare = /^\s*\p{L}{5,}(\s+\p{L}{3,})*\s*$/u.test(text);
    if (!vocabulary.fits(text)) return isBare || MARKED_HEADING.test(text);
    return (
      vocabulary.isText &&
      (SPACED_COMMENT.test(text) || /^\[.*\]$|:$/.test(text.trim()) || (isBare && comeInPairs))
    );
  };

  let accepted: boolean | undefined;
  for (const [i, line] of lines.entries()) {
    const label = labels[i];
    const isWord = (): boolean => vocabulary.fits(line.text);
    if (label !== undefined && isHeading(line.text)) {
      accepted = label;
      if (isWord()) tell('a heading that labels the words under it', line);
    } else if (
      COMMENT.test(line.text) &&
      (!isWord() || (vocabulary.isText && SPACED_COMMENT.test(line.text)))
    ) {
      if (mentionsLabel(line.text))
        tell('a comment; to label the words under it, write "# accepted" or "# rejected"', line);
      else if (isWord()) tell('a comment', line);
    } else kept.push({ ...line, accepted });
  }
  return kept;
}

/** Every line ends in a label that is spelled out, or has a sign and a space before it. */
function hasPlainLabels(lines: readonly Line[]): boolean {
  const endsInLabel = ({ text }: Line): boolean =>
    labelOf(/\s(\p{L}{2,})\s*$/u.exec(text.slice(-20))?.[1] ?? '') !== undefined;
  return lines.length > 1 && (lines.every(endsInLabel) || lines.every(({ text }) => /^[+-] \S/.test(text)));
}

function toEntry({ text, number }: Line, vocabulary: Vocabulary, accepted?: boolean): Entry {
  return { word: vocabulary.split(text), accepted, place: `line ${number}` };
}

/** Prose, as opposed to a word with a slip in it: several words, and mostly foreign symbols. */
function isTitle(text: string, vocabulary: Vocabulary): boolean {
  const symbols = vocabulary.split(text);
  const foreign = symbols.filter((symbol) => !vocabulary.has(symbol));
  return (
    /\p{L}{3}/u.test(text) &&
    /\S\s+\S/.test(text) &&
    2 * foreign.length > symbols.length &&
    !splitLabel(text, LABELLED_LINES[1])
  );
}

/** The words and their labels, if every line has both in the same form. */
function withLabels(lines: readonly Line[], vocabulary: Vocabulary): Entry[] | undefined {
  for (const form of LABELLED_LINES) {
    const entries = lines.flatMap((line) => {
      const split = splitLabel(line.text, form);
      return split && vocabulary.fits(split.text)
        ? [toEntry({ ...line, ...split }, vocabulary, split.accepted)]
        : [];
    });
    if (entries.length === lines.length) return entries;
  }
  return undefined;
}

function splitLabel(line: string, form: RegExp): { text: string; accepted: boolean } | undefined {
  const { word = '', label = '' } = form.exec(line.trim().replace(/\s+/g, ' '))?.groups ?? {};
  const accepted = labelOf(label);
  return accepted === undefined ? undefined : { text: word, accepted };
}
