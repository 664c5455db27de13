import type { Notify } from '../options.js';
import { excerpt, type Line } from '../common/source-text.js';
import { isWordHeading } from './columns.js';
import { type Entry, labelOf, type Vocabulary } from './vocabulary.js';

/** `abba yes`, `abba: yes`, `yes abba` and `+abba`. */
const LABELLED_LINES = [
  /^(?<word>.+) (?<label>\S+)$/,
  /^(?<word>.+)(?::| [-=]>) (?<label>\S+)$/,
  /^(?<label>\S+) (?<word>.+)$/,
  /^(?<label>[+-])(?<word>.*)$/,
];

/** One word a line. Only what cannot be a word is taken for a comment, a heading or a label. */
export function readLines(text: string, vocabulary: Vocabulary, notify: Notify): Entry[] {
  const isWord = (line: Line): boolean => vocabulary.fits(line.text);
  const all = text
    .split('\n')
    .map((line, i) => ({ text: line, number: i + 1 }))
    .filter((line) => /\S/.test(line.text) && !(line.text.startsWith('#') && !isWord(line)));
  const heading = all.slice(0, 5).findIndex((line) => isWordHeading(line.text) && !isWord(line));
  const lines = all.slice(heading + 1);

  if (lines.length > 1 && !isWord(lines[0]) && isTitle(lines[0].text, vocabulary)) {
    const [title] = lines.splice(0, 1);
    notify(`line ${title.number}: ${excerpt(title.text)} is taken for a title`);
  }
  const labelled = lines.every(isWord) ? undefined : withLabels(lines, vocabulary);
  return labelled ?? lines.map((line) => toEntry(line, vocabulary));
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
    !splitLabel(text, LABELLED_LINES[0])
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
