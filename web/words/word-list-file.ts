import type { Legend } from '../../automata/formats/legend.js';
import type { WordListFormat } from '../../automata/formats/options.js';
import type { Word } from '../../automata/word.js';
import { readText } from '../ui/text-file.js';

/** An uploaded word list, with the user's say on whatever its content leaves open. */
export interface WordListFile {
  file: File;
  format?: WordListFormat | undefined;
  encoding?: string | undefined;
}

export interface WordList {
  words: { word: Word; accepted?: boolean }[];
  /** Choices that the reader made for the user. */
  notices: string[];
}

export async function readWordListFile(
  { file, format, encoding }: WordListFile,
  { alphabet, classes }: Legend,
): Promise<WordList> {
  const { readWordList } = await import('../../automata/formats/word-list.js');
  const { text, guessed } = await readText(file, encoding);
  const notices = guessed ? ['it is not UTF-8, and was read as Windows-1252'] : [];
  const words = await readWordList(text, alphabet, {
    format,
    classes,
    notify: (notice) => notices.push(notice),
  });
  return { words, notices };
}
