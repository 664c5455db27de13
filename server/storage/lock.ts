import { spawnSync } from 'node:child_process';
import { open } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { InputError, messageOf } from '../../automata/errors.js';
import { FILE_MODE, makeFolder } from './files.js';

/** Locks an open file for as long as it stays open. Gives undefined if this system lacks the means. */
type Lock = (descriptor: number) => boolean | undefined;

/** The addon has no build for musl, and so none for Alpine. */
const byAddon: Lock = (descriptor) => {
  try {
    const addon = createRequire(import.meta.url)('fs-native-extensions') as { tryLock: Lock };
    return addon.tryLock(descriptor);
  } catch {
    return undefined;
  }
};

/** BusyBox and util-linux have this program. The lock belongs to the open file, and so outlives it. */
const byFlock: Lock = (descriptor) => {
  if (process.platform !== 'linux') return undefined;
  const { status, stderr } = spawnSync('flock', ['-n', '3'], {
    stdio: ['ignore', 'ignore', 'pipe', descriptor],
    env: { PATH: `/usr/bin:/bin:${process.env.PATH ?? ''}` },
  });
  if (status === 0) return true;
  return status === 1 && stderr.length === 0 ? false : undefined;
};

/**
 * Makes the folder if need be, and takes it for this process. The system frees the lock however the process
 * ends, so none is ever stale. Gives the function that releases it.
 */
export async function lockFolder(folder: string): Promise<() => Promise<void>> {
  const file = await makeFolder(folder)
    .then(() => open(join(folder, 'lock'), 'a', FILE_MODE))
    .catch((error: unknown) => {
      throw new InputError(`cannot use the data folder ${folder}: ${messageOf(error)}`);
    });
  // The two kinds do not see each other, so both are taken: another process may have only one.
  const first = byAddon(file.fd);
  const locks = [first, first !== false && byFlock(file.fd)];
  if (locks.includes(true) && !locks.includes(false)) return () => file.close();
  await file.close();
  throw new InputError(
    locks.includes(false)
      ? `the data folder ${folder} is locked: it is in use by another Residua. Stop that one, or give another --data`
      : `cannot lock the data folder ${folder}: its file system has no locks, or the program flock is not installed`,
  );
}
