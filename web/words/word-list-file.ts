import type { Legend } from '../../formats/pictures/legend.js';
import type { ReadOptions, WordListFormat } from '../../formats/options.js';
import type { Word } from '../../automata/words/word.js';

/** An uploaded word list, with the user's say on whatever its content leaves open. */
export interface WordListFile {
  file: File;
  format?: WordListFormat | undefined;
  encoding?: string | undefined;
}

/** The symbols that words are made of, or the text of an automaton that has them. */
export type Symbols = Legend | { text: string; options: ReadOptions };

export interface WordList {
  words: { word: Word; accepted?: boolean }[];
  /** Choices that the reader made for the user. */
  notices: string[];
}

/** Reads in a worker, since a long list takes seconds. */
export function readWordListFile(
  list: WordListFile,
  symbols: Symbols,
  signal?: AbortSignal,
): Promise<WordList> {
  const worker = new Worker(new URL('./word-list-worker.ts', import.meta.url), { type: 'module' });
  signal?.addEventListener('abort', () => worker.terminate());
  return new Promise<WordList>((resolve, reject) => {
    worker.onerror = () => reject(new Error('the list could not be read; reloading the page may help'));
    worker.onmessage = ({ data }: MessageEvent<string | Error>) =>
      typeof data === 'string' ? resolve(JSON.parse(data) as WordList) : reject(data);
    worker.postMessage([list, symbols]);
  }).finally(() => worker.terminate());
}
