import { messageOf } from '../../automata/errors.js';
import { readAutomaton } from '../../formats/read.js';
import { readWordList } from '../../formats/word-lists/read.js';
import { GUESSED_ENCODING, readText } from './read-text.js';
import type { Symbols, WordList, WordListFile } from './word-list-file.js';

async function read({ file, format, encoding }: WordListFile, symbols: Symbols): Promise<WordList> {
  const { alphabet, classes } =
    'text' in symbols ? (await readAutomaton(symbols.text, symbols.options)).nfa : symbols;
  const { text, guessed } = await readText(file, encoding);
  const notices = guessed ? [GUESSED_ENCODING] : [];
  const words = await readWordList(text, alphabet, {
    format,
    classes,
    notify: (notice) => notices.push(notice),
  });
  return { words, notices };
}

addEventListener('message', ({ data }: MessageEvent<Parameters<typeof read>>) => {
  read(...data).then(
    // The page parses JSON faster than it takes in as many objects.
    (list) => postMessage(JSON.stringify(list)),
    (error: unknown) => postMessage(new Error(messageOf(error))),
  );
});
