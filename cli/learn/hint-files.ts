import { readdir, readFile, realpath, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { InputError } from '../../automata/errors.js';
import { counted } from '../../automata/figures.js';
import { decodeText } from '../../formats/common/decode.js';
import { whyFileFailed } from '../../library/file-failure.js';
import { notice } from '../output.js';

const MEGABYTE = 2 ** 20;
const MOST = { fileBytes: MEGABYTE, bytes: 8 * MEGABYTE, entries: 5000 };
const MOST_NOTES = 5;

/** The texts of the files at these paths and below them, in a fixed order. Nothing is run. */
export async function readHintFiles(paths: readonly string[]): Promise<string[]> {
  const reader = new HintReader();
  for (const path of paths) {
    await stat(path).catch((error: unknown) => {
      throw new InputError(`--hints ${path}: cannot read: ${whyFileFailed(error)}`, { cause: error });
    });
    await reader.visit(path);
  }
  const { texts, skipped, isFull } = reader;
  for (const text of skipped.slice(0, MOST_NOTES)) notice(`note: skipped the hint ${text}`);
  if (skipped.length > MOST_NOTES)
    notice(`note: skipped ${counted(skipped.length - MOST_NOTES, 'more file')}`);
  if (isFull) {
    notice(
      `note: hints end at ${MOST.bytes / MEGABYTE} MB or ${counted(MOST.entries, 'file')}, ` +
        'and the rest were skipped. Name the files that matter',
    );
  } else if (texts.length === 0) notice('note: --hints found no text to read');
  return texts;
}

class HintReader {
  readonly texts: string[] = [];
  readonly skipped: string[] = [];
  /** By real path, so that links cannot lead round in a circle. */
  readonly #seen = new Set<string>();
  #bytes = 0;

  get isFull(): boolean {
    return this.#bytes > MOST.bytes || this.#seen.size > MOST.entries;
  }

  async visit(path: string): Promise<void> {
    try {
      const real = await realpath(path);
      if (this.isFull || this.#seen.has(real)) return;
      this.#seen.add(real);
      const entry = await stat(real);
      if (entry.isDirectory()) await this.#visitFolder(path);
      else if (!entry.isFile()) this.skipped.push(`${path}, which is not a regular file`);
      else if (entry.size > MOST.fileBytes) this.skipped.push(`${path}, which is too large: over 1 MB`);
      else this.#add(path, await readFile(real));
    } catch (error) {
      this.skipped.push(`${path}: ${whyFileFailed(error)}`);
    }
  }

  async #visitFolder(folder: string): Promise<void> {
    // Pieces of hints are sent to the system, and hidden files such as .env hold secrets.
    const names = (await readdir(folder)).filter((name) => !name.startsWith('.') && name !== 'node_modules');
    for (const name of names.sort()) await this.visit(join(folder, name));
  }

  #add(path: string, bytes: Uint8Array): void {
    const text = textOf(bytes);
    if (text === undefined) this.skipped.push(`${path}, which is binary`);
    else {
      this.texts.push(text);
      this.#bytes += bytes.length;
    }
  }
}

function textOf(bytes: Uint8Array): string | undefined {
  try {
    return decodeText(bytes);
  } catch {
    return undefined;
  }
}
