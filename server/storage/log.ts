import { constants, createReadStream } from 'node:fs';
import { type FileHandle, open, stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import { messageOf } from '../../automata/errors.js';
import { syncFolder } from './atomic-file.js';
import { checkFormat, damaged, FILE_MODE, isMissing, writing } from './files.js';
import { Serial } from './serial.js';

const NEWLINE = 0x0a;
const CHUNK_BYTES = 1 << 16;
const READ_BYTES = 1 << 19;

/** Records as a log holds them. Done apart from `appendLines`, it spares the server's thread the work. */
export function toLines(records: readonly unknown[]): string {
  return records.map((record) => `${JSON.stringify(record)}\n`).join('');
}

/**
 * An append-only file of JSON records, one a line, below a line that names the format. A last line without
 * its line end was never acknowledged: readers skip it, and the next append cuts it off.
 * One process may write while others read. No file stays open between calls.
 */
export class Log<T> {
  readonly #writes = new Serial();
  /** The length of the acknowledged lines, once known. */
  #bytes: number | undefined;

  constructor(
    readonly path: string,
    private readonly format: string,
    private readonly isRecord: (value: unknown) => boolean = () => true,
  ) {}

  /** All records, oldest first; none if there is no file. Throws at a damaged line. */
  async read(): Promise<T[]> {
    const records: T[] = [];
    let number = 0;
    try {
      for await (const lines of this.#lines()) {
        for (const line of lines) {
          number++;
          const value: unknown = JSON.parse(line);
          if (number === 1) checkFormat(value, this.format);
          else if (this.isRecord(value)) records.push(value as T);
          else throw new Error('it is not a record of this log');
        }
      }
    } catch (error) {
      if (!isMissing(error)) throw damaged(this.path, `line ${number || 1}: ${messageOf(error)}`);
    }
    return records;
  }

  /** The records as they are stored, unparsed, in batches that are not empty. */
  async *recordLines(): AsyncGenerator<string[]> {
    if ((await this.size()) === 0) return;
    let passed = 0;
    for await (const lines of this.#lines()) {
      const records = passed === 0 ? lines.slice(1) : lines;
      passed += lines.length;
      if (records.length > 0) yield records;
    }
  }

  /** The length of the file, which tells whether the log has grown. */
  async size(): Promise<number> {
    return (await stat(this.path).catch(() => undefined))?.size ?? 0;
  }

  /** Resolves once the records are on the disk. If it rejects, none of them is kept. */
  append(records: readonly T[]): Promise<void> {
    return this.appendLines(toLines(records));
  }

  async appendLines(lines: string): Promise<void> {
    if (lines === '') return;
    await this.#edit(async (file, bytes) => {
      const data = Buffer.from(bytes === 0 ? this.#header + lines : lines);
      try {
        await file.appendFile(data);
        await file.datasync();
        if (bytes === 0) await syncFolder(dirname(this.path));
      } catch (error) {
        await file.truncate(bytes);
        throw error;
      }
      return bytes + data.length;
    });
  }

  /** Drops all but the first `count` records. Meant for logs of what can be worked out again. */
  keepFirst(count: number): Promise<void> {
    return this.#edit(async (file) => {
      let bytes = 0;
      let wanted = count === 0 ? 0 : count + 1;
      for await (const lines of this.#lines()) {
        for (const line of lines.slice(0, wanted)) bytes += Buffer.byteLength(line) + 1;
        wanted -= lines.length;
        if (wanted <= 0) break;
      }
      await file.truncate(bytes);
      return bytes;
    });
  }

  /** Runs `edit` on the mended file. It takes the file's length and gives the new one. */
  #edit(edit: (file: FileHandle, bytes: number) => Promise<number>): Promise<void> {
    return this.#writes.run(() =>
      writing(this.path, async () => {
        const file = await open(
          this.path,
          constants.O_RDWR | constants.O_CREAT | constants.O_APPEND,
          FILE_MODE,
        );
        try {
          const { size } = await file.stat();
          if (this.#bytes === undefined || this.#bytes > size) this.#bytes = await endOfLastLine(file, size);
          if (size > this.#bytes) await file.truncate(this.#bytes);
          this.#bytes = await edit(file, this.#bytes);
        } finally {
          await file.close();
        }
      }),
    );
  }

  get #header(): string {
    return toLines([{ format: this.format }]);
  }

  /** The whole lines, in batches. */
  async *#lines(): AsyncGenerator<string[]> {
    let rest = '';
    let count = 0;
    const chunks = createReadStream(this.path, { encoding: 'utf8', highWaterMark: READ_BYTES });
    for await (const chunk of chunks as AsyncIterable<string>) {
      const lines = chunk.split('\n');
      lines[0] = rest + lines[0];
      rest = lines.pop() ?? '';
      count += lines.length;
      yield lines;
    }
    // A power cut can leave zeros where nothing was synced.
    if (count === 0 && !this.#header.startsWith(rest.replace(/\0+$/, '')))
      checkFormat(undefined, this.format);
  }
}

async function endOfLastLine(file: FileHandle, size: number): Promise<number> {
  const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
  for (let end = size; end > 0; end -= CHUNK_BYTES) {
    const start = Math.max(0, end - CHUNK_BYTES);
    const { bytesRead } = await file.read(chunk, 0, end - start, start);
    const at = chunk.subarray(0, bytesRead).lastIndexOf(NEWLINE);
    if (at >= 0) return start + at + 1;
  }
  return 0;
}
