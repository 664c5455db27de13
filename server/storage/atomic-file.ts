import { open, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';

type Content = string | Uint8Array | AsyncIterable<Uint8Array>;

let written = 0;

/**
 * Replaces a file so that a crash leaves the old content or the new, never a mixture. When this resolves, the
 * new content is on the disk. Keeps the file's permissions, and writes through a symbolic link.
 */
export async function writeFileAtomically(path: string, content: Content): Promise<void> {
  const existing = await stat(path).catch(() => undefined);
  // A device or a pipe, such as /dev/stdout, must be written to and not replaced.
  if (existing && !existing.isFile()) return writeFile(path, content);

  const target = existing ? await realpath(path) : path;
  await replaceFile(target, content, {
    draft: `${target}.${process.pid}-${written++}.tmp`,
    mode: existing?.mode,
  });
}

/** Writes and syncs `draft`, which must be in the same folder, and renames it to `path`. */
export async function replaceFile(
  path: string,
  content: Content,
  { draft, mode }: { draft: string; mode: number | undefined },
): Promise<void> {
  try {
    await writeFile(draft, content, { mode, flush: true });
    await renameDurably(draft, path);
  } catch (error) {
    await rm(draft, { force: true }).catch(() => undefined);
    throw error;
  }
}

export async function renameDurably(from: string, to: string): Promise<void> {
  await rename(from, to);
  await syncFolder(dirname(to));
}

/** Makes the creation, renaming or removal of the folder's entries survive a power cut. */
export async function syncFolder(path: string): Promise<void> {
  // Windows cannot open a folder for syncing.
  if (process.platform === 'win32') return;
  const folder = await open(path, 'r');
  try {
    await folder.sync();
  } finally {
    await folder.close();
  }
}
