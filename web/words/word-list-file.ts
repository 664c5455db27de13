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

export async function readWordListFile(
  { file, format, encoding }: WordListFile,
  { alphabet, classes }: Legend,
): Promise<{ word: Word; accepted?: boolean }[]> {
  const { readWordList } = await import('../../automata/formats/word-list.js');
  const { text } = await readText(file, encoding);
  return readWordList(text, alphabet, { format, classes });
}
