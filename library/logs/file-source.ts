import { open } from 'node:fs/promises';
import { InputError } from '../../automata/errors.js';
import { whyFileFailed } from '../file-failure.js';

/** A file's path, its bytes, or a stream of them. */
export type FileSource = string | URL | Uint8Array | AsyncIterable<Uint8Array>;

export const CHUNK_BYTES = 1 << 20;
/** More than the usual block of a packed file, so that the next is there when one has been searched. */
const AHEAD_BYTES = 1 << 22;

// Not typed as Buffer: users load these declarations, and may not have Node's.
export async function* chunksOf(source: FileSource): AsyncGenerator<Uint8Array> {
  try {
    for await (const chunk of iterableOf(source)) {
      if (!(chunk instanceof Uint8Array))
        throw new InputError('expected a stream of bytes, with no encoding set');
      yield chunk;
    }
  } catch (error) {
    if ((error as NodeJS.ErrnoException).errno === undefined) throw error;
    throw new InputError(`cannot read: ${whyFileFailed(error)}`, { cause: error });
  }
}

function iterableOf(source: FileSource): AsyncIterable<unknown> | Iterable<unknown> {
  if (typeof source === 'string' || source instanceof URL) return fileChunks(source);
  if (source instanceof Uint8Array) return [source];
  if (Symbol.asyncIterator in Object(source)) return source;
  throw new InputError('expected the path of a file, its bytes, or a stream of them');
}

/** Leaner than a read stream, which shows in a search that takes a fifth of a second. */
async function* fileChunks(path: string | URL): AsyncGenerator<Buffer> {
  const file = await open(path);
  const read = async (size: number): Promise<Buffer> => {
    const { buffer, bytesRead } = await file.read(Buffer.allocUnsafe(size), 0, size, null);
    return buffer.subarray(0, bytesRead);
  };
  try {
    // A pipe is not read ahead: it may never answer, and could then not be closed.
    const readsAhead = (await file.stat()).isFile();
    for (let chunk = await read(CHUNK_BYTES); chunk.length > 0;) {
      const ahead = readsAhead ? read(AHEAD_BYTES) : undefined;
      ahead?.catch(() => undefined);
      yield chunk;
      chunk = await (ahead ?? read(CHUNK_BYTES));
    }
  } finally {
    await file.close();
  }
}
