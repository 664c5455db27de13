import { Option } from 'commander';
import { InputError, LimitError } from '../../automata/errors.js';
import type { Piece } from '../../automata/search/slp.js';
import type { FileSource } from '../../library/logs/file-source.js';
import { type OddEnding, readLog } from '../../library/logs/pieces.js';
import { nameOf } from '../file-name.js';
import { notice } from '../output.js';

export function crlfOption(): Option {
  return new Option('--crlf', 'a carriage return at the end of a line is not part of it');
}

export function sourceOf(path: string): FileSource {
  if (path !== '-') return path;
  if (process.stdin.readableEnded) throw new InputError('"-" can be given only once');
  return process.stdin;
}

/** Passes on what is read from a file. Errors gain the file's name. */
export async function* naming<T>(path: string, items: AsyncIterable<T>): AsyncGenerator<T> {
  try {
    yield* items;
  } catch (error) {
    if (error instanceof InputError || error instanceof LimitError) {
      error.message = `${nameOf(path)}: ${error.message}`;
    }
    throw error;
  }
}

const ENDING_NOTES: Record<OddEnding, string> = {
  crlf: 'lines end in a carriage return, which is part of them unless you give --crlf',
  cr: "only a line feed ends a line, and this has carriage returns instead. Pass it through tr '\\r' '\\n'",
};

export function openLog(path: string, crlf = false): AsyncIterable<Piece> {
  const note = (ending: OddEnding): void => {
    if (!crlf || ending !== 'crlf') notice(`note: ${nameOf(path)}: ${ENDING_NOTES[ending]}`);
  };
  return naming(path, readLog(sourceOf(path), note));
}

/** Writes to standard output no faster than it is read. False if the reader has left, as `head` does. */
export async function print(chunks: AsyncIterable<Uint8Array>): Promise<boolean> {
  for await (const chunk of chunks) {
    if (await new Promise((done) => process.stdout.write(chunk, done))) return false;
  }
  return true;
}
