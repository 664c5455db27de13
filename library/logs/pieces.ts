import { crc32 } from 'node:zlib';
import { InputError, LimitError } from '../../automata/errors.js';
import { expand } from '../../automata/search/expand.js';
import { endsInsideLine } from '../../automata/search/line-search.js';
import { NEWLINE, type Piece } from '../../automata/search/slp.js';
import { isGzip, whyNotLines } from '../../formats/logs/not-lines.js';
import { isPacked, readPacked } from '../../formats/logs/packed.js';
import { isRePair, readRePair } from '../../formats/logs/re-pair.js';
import { ByteReader } from './byte-reader.js';
import type { FileSource } from './file-source.js';

/** Enough to tell the kinds of file apart. */
const HEAD_BYTES = 128;
const CARRIAGE_RETURN = 13;
/** A Re-Pair file is one grammar, which must be in memory whole. */
const MAX_RE_PAIR_BYTES = 2 ** 28;

/** The grammars of a packed or Re-Pair file, or `undefined` for any other. */
export async function grammarsOf(reader: ByteReader): Promise<AsyncIterable<Piece> | Piece[] | undefined> {
  const head = await headOf(reader);
  if (isPacked(head)) return readPacked((count) => reader.take(count), crc32);
  if (!isRePair(head)) return undefined;
  const bytes = await reader.take(MAX_RE_PAIR_BYTES + 1);
  if (bytes.length > MAX_RE_PAIR_BYTES) throw new LimitError('a Re-Pair file may have at most 256 MiB');
  return [readRePair(bytes)];
}

/** Does not wait for more than a line of text, so that a log which is being written is searched as it grows. */
async function headOf(reader: ByteReader): Promise<Buffer> {
  const first = await reader.peek(12);
  const isText = first.includes(NEWLINE) && !first.subarray(0, 12).includes(0);
  return (isText ? first : await reader.peek(HEAD_BYTES)).subarray(0, HEAD_BYTES);
}

async function* piecesOf(source: FileSource, mayBeGzip = true): AsyncGenerator<Piece> {
  const reader = new ByteReader(source);
  try {
    const head = await headOf(reader);
    // A Re-Pair file begins with a length, which may happen to look like gzip's signature.
    if (mayBeGzip && isGzip(head) && (head[2] === 8 || !isRePair(head))) {
      const { gunzip } = await import('./gunzip.js');
      yield* piecesOf(gunzip(reader.rest()), false);
    } else yield* (await grammarsOf(reader)) ?? reader.rest();
  } finally {
    await reader.close();
  }
}

/** How a file's lines seem to end, if not in a line feed alone. */
export type OddEnding = 'crlf' | 'cr';

/** The text of a plain, gzip, packed or Re-Pair file, with a newline after its last line. */
export async function* readLog(
  source: FileSource,
  onOddEnding?: (ending: OddEnding) => void,
): AsyncGenerator<Piece> {
  let isInsideLine: boolean | undefined;
  for await (const piece of piecesOf(source)) {
    if (isInsideLine === undefined) {
      const [head = new Uint8Array()] = expand(piece);
      const problem = whyNotLines(head);
      if (problem !== undefined) throw new InputError(problem);
      const lineEnd = head.indexOf(NEWLINE);
      if (head[lineEnd - 1] === CARRIAGE_RETURN) onOddEnding?.('crlf');
      if (lineEnd === -1 && head.subarray(0, -1).includes(CARRIAGE_RETURN)) onOddEnding?.('cr');
    }
    isInsideLine = endsInsideLine(piece) ?? isInsideLine;
    yield piece;
  }
  if (isInsideLine) yield Uint8Array.of(NEWLINE);
}
