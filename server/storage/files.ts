import { mkdir, rm } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { messageOf } from '../../automata/errors.js';
import { renameDurably, syncFolder } from './atomic-file.js';

/** The data folder could not be written. The message names the file. */
export class StorageError extends Error {
  override readonly name: string = 'StorageError';
}

/** Stored teachers may hold secrets, so only the owner may read what is stored. */
export const FILE_MODE = 0o600;
const FOLDER_MODE = 0o700;

export function damaged(path: string, reason: string): Error {
  return new Error(`${path} is damaged, and was left as it is: ${reason}`);
}

export function isMissing(error: unknown): boolean {
  return error instanceof Error && 'code' in error && error.code === 'ENOENT';
}

/** Refuses a document, or the first line of a log, that is neither of this `format` nor of the `next`. */
export function checkFormat(stored: unknown, format: string, next = format): void {
  const found = (stored as { format?: unknown } | null)?.format;
  if (found === format || found === next) return;
  throw new Error(
    typeof found === 'string'
      ? `its format is ${found}, and this release reads ${[...new Set([format, next])].join(' and ')}`
      : `it does not declare the format ${format}`,
  );
}

/** Runs `write`, and reports its failure as a `StorageError`. */
export async function writing<T>(path: string, write: () => Promise<T>): Promise<T> {
  try {
    return await write();
  } catch (error) {
    throw new StorageError(`could not write ${path}: ${messageOf(error)}`, { cause: error });
  }
}

export function makeFolder(path: string): Promise<void> {
  return writing(path, async () => {
    const created = await mkdir(path, { recursive: true, mode: FOLDER_MODE });
    if (created !== undefined) await syncFolder(dirname(resolve(path)));
  });
}

export function move(from: string, to: string): Promise<void> {
  return writing(to, () => renameDurably(from, to));
}

export function remove(path: string): Promise<void> {
  return writing(path, () => rm(path, { recursive: true, force: true }));
}
