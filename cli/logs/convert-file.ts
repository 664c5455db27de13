import { stat } from 'node:fs/promises';
import { InputError } from '../../automata/errors.js';
import { whyFileFailed } from '../../library/file-failure.js';
import { ByteReader } from '../../library/logs/byte-reader.js';
import type { FileSource } from '../../library/logs/file-source.js';
import { writeFileAtomically } from '../../server/storage/atomic-file.js';
import { interruption } from '../interruption.js';
import { checkWritable, notice } from '../output.js';
import { statusLine } from '../progress.js';
import { naming, print, sourceOf } from './streams.js';

/** Streams a file through `pack` or `unpack`, with a progress line. A file is written whole or not at all. */
export async function convertFile(
  convert: (file: FileSource) => AsyncIterable<Uint8Array>,
  verb: 'packed' | 'unpacked',
  input: string,
  output = '-',
): Promise<void> {
  await checkWritable(output);
  const [from, to] = await Promise.all(
    [input, output].map(async (path) => (path === '-' ? undefined : stat(path).catch(() => undefined))),
  );
  if (from?.isFile() && from.ino === to?.ino && from.dev === to.dev) {
    throw new InputError(`${output} is the file that is being read; write to another`);
  }

  // On a terminal, the progress line would write over the text.
  const show = output === '-' && process.stdout.isTTY ? undefined : statusLine();
  let [read, written, shown] = [0, 0, ''];
  const sizes = (): string => `${verb} ${showSize(read)} into ${showSize(written)}`;
  const reader = new ByteReader(sourceOf(input));
  async function* measured(): AsyncGenerator<Uint8Array> {
    for await (const chunk of reader.rest()) {
      read += chunk.length;
      yield chunk;
    }
  }
  async function* converted(signal?: AbortSignal): AsyncGenerator<Uint8Array> {
    const chunks = naming(input, convert(measured()));
    for (;;) {
      const next = await unlessAborted(chunks.next(), signal);
      if (next.done) return;
      written += next.value.length;
      const line = from?.size ? `${Math.floor((100 * read) / from.size)}%, ${sizes()}` : sizes();
      if (read > 0 && line !== shown) show?.((shown = line));
      yield next.value;
    }
  }

  if (output !== '-') await save(converted(interruption()), output);
  else if (!(await print(converted()))) return;
  if (show && (output !== '-' || process.stderr.isTTY)) notice(sizes());
}

async function save(chunks: AsyncIterable<Uint8Array>, path: string): Promise<void> {
  try {
    await writeFileAtomically(path, chunks);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).errno === undefined) throw error;
    throw new InputError(`cannot write ${path}: ${whyFileFailed(error)}`, { cause: error });
  }
}

/** A pipe may stay silent for ever, so Ctrl-C does not wait for it. */
function unlessAborted<T>(work: Promise<T>, signal?: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal?.reason as Error);
    if (signal?.aborted) abort();
    signal?.addEventListener('abort', abort);
    void work.then(resolve, reject).finally(() => signal?.removeEventListener('abort', abort));
  });
}

function showSize(bytes: number): string {
  const power = Math.min(4, Math.floor(Math.log10(bytes || 1) / 3));
  return power === 0 ? `${bytes} B` : `${(bytes / 1000 ** power).toFixed(1)} ${'kMGT'[power - 1]}B`;
}
