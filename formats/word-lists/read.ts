import { InputError } from '../../automata/errors.js';
import type { Classes } from '../../automata/nfa/nfa.js';
import { type Alphabet, charactersOf, showWord, TEXT, wordKey } from '../../automata/words/word.js';
import { checkLimit } from '../common/limits.js';
import type { Notify, WordListFormat } from '../options.js';
import { excerpt, lineAt, withoutBom, withoutCodeFence, withPlainLineEnds } from '../common/source-text.js';
import { looksLikeAbbadingo, readAbbadingo } from './abbadingo.js';
import { looksLikeJson, readJsonList } from './json.js';
import { readLines } from './lines.js';
import { type Entry, type ListedWord, Vocabulary } from './vocabulary.js';

export interface WordListOptions {
  /** By default it is recognised from the content. */
  readonly format?: WordListFormat | undefined;
  /** With these, words may be real text. They are returned as written. */
  readonly classes?: Classes | undefined;
  readonly notify?: Notify | undefined;
}

/** The words of a file in order, each checked against the alphabet unless that is `TEXT`, with its label if it has one. */
export async function readWordList(
  source: string,
  alphabet: Alphabet,
  { format, classes, notify = () => undefined }: WordListOptions = {},
): Promise<ListedWord[]> {
  checkLimit('bytes', source.length);
  const text = withoutCodeFence(withPlainLineEnds(withoutBom(source)));
  checkLimit('lines in a word list', lineAt(text, text.length - 1));
  const vocabulary = new Vocabulary(alphabet, classes);
  const { looksLikeTable, readTable } = await import('./spreadsheet.js');

  const recognise = (): WordListFormat => {
    if (looksLikeJson(text, vocabulary)) return 'json';
    if (looksLikeAbbadingo(text)) return 'abbadingo';
    return looksLikeTable(text, vocabulary) ? 'csv' : 'lines';
  };
  const read = { json: readJsonList, abbadingo: readAbbadingo, csv: readTable, lines: readLines }[
    format ?? recognise()
  ];
  let listed = read(text, vocabulary, notify);
  if (alphabet === TEXT)
    listed = listed.map((entry) => ({ ...entry, word: charactersOf(entry.word.join('')) }));
  const entries = withoutKnownRejects(listed, vocabulary, notify);
  check(entries, vocabulary);
  if (entries.length === 0) notify('there are no words in this list');
  return entries.map(({ word, accepted }) => (accepted === undefined ? { word } : { word, accepted }));
}

/** Real text that is labelled rejected, and has a character in no class, is labelled rightly and teaches nothing. */
function withoutKnownRejects(entries: Entry[], vocabulary: Vocabulary, notify: Notify): Entry[] {
  if (vocabulary.classes === undefined) return entries;
  const isKnown = ({ word, accepted }: Entry): boolean =>
    accepted === false && !word.every((symbol) => vocabulary.has(symbol));
  const known = entries.filter(isKnown);
  if (known.length > 0) {
    notify(
      `${known[0].place}: rejected words with a character that no accepted word has (${known.length} in all) are left out`,
    );
  }
  return entries.filter((entry) => !isKnown(entry));
}

function check(entries: readonly Entry[], vocabulary: Vocabulary): void {
  const labelled = new Map<string, Entry>();
  for (const entry of entries) {
    const { word, accepted, place } = entry;
    const fault = vocabulary.fault(word);
    if (fault !== undefined) throw new InputError(`${place}: ${fault}`);
    if (accepted === undefined) continue;
    const key = wordKey(word);
    const earlier = labelled.get(key) ?? entry;
    if (earlier.accepted !== accepted) {
      const shown = excerpt(showWord(word, vocabulary.alphabet));
      throw new InputError(`${place}: ${shown} has the opposite label earlier (${earlier.place})`);
    }
    labelled.set(key, earlier);
  }
}
