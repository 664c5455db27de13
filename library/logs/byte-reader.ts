import { open } from 'node:fs/promises';
import { InputError } from '../../automata/errors.js';
import { whyFileFailed } from '../file-failure.js';

/** A file's path, its bytes, or a stream of them. */
export type FileSource = string | URL | Uint8Array | AsyncIterable<Uint8Array>;

const CHUNK_BYTES = 1 << 20;
/** More than the usual block of a packed file, so that the next is there when one has been searched. */
const AHEAD_BYTES = 1 << 22;

/** Reads a stream of bytes in portions of the reader's choosing. */
export class ByteReader {
  readonly #chunks: AsyncGenerator<Buffer>;
  #ahead: Buffer = Buffer.alloc(0);

  constructor(source: FileSource) {
    this.#chunks = chunksOf(source);
  }

  /** The next `count` bytes, or fewer at the end. */
  async take(count: number): Promise<Buffer> {
    const taken = (await this.peek(count)).subarray(0, count);
    this.#ahead = this.#ahead.subarray(taken.length);
    return taken;
  }

  /** At least `count` of the bytes to come, or all that are left. */
  async peek(count: number): Promise<Buffer> {
    const parts = this.#ahead.length > 0 ? [this.#ahead] : [];
    for (let size = this.#ahead.length; size < count;) {
      const next = await this.#chunks.next();
      if (next.done) break;
      size += next.value.length;
      parts.push(next.value);
    }
    return (this.#ahead = parts.length === 1 ? parts[0] : Buffer.concat(parts));
  }

  /** All that is left, as it arrives. */
  async *rest(): AsyncGenerator<Buffer> {
    while ((await this.peek(1)).length > 0) yield await this.take(CHUNK_BYTES);
  }

  async close(): Promise<void> {
    await this.#chunks.return(undefined);
  }
}

async function* chunksOf(source: FileSource): AsyncGenerator<Buffer> {
  try {
    for await (const chunk of iterableOf(source)) {
      if (!(chunk instanceof Uint8Array))
        throw new InputError('expected a stream of bytes, with no encoding set');
      yield Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length);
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
