import { CHUNK_BYTES, chunksOf, type FileSource } from './file-source.js';

/** Reads a stream of bytes in portions of the reader's choosing. */
export class ByteReader {
  readonly #chunks: AsyncGenerator<Uint8Array>;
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
      const { buffer, byteOffset, length } = next.value;
      size += length;
      parts.push(Buffer.from(buffer, byteOffset, length));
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
