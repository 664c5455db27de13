import { open } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { InputError, messageOf } from '../../automata/errors.js';
import { FILE_MODE, makeFolder } from './files.js';

// The package has no types.
const { tryLock } = createRequire(import.meta.url)('fs-native-extensions') as {
  tryLock: (descriptor: number) => boolean;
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
  if (tryLock(file.fd)) return () => file.close();
  await file.close();
  throw new InputError(
    `the data folder ${folder} is locked: it is in use by another Residua. Stop that one, or give another --data`,
  );
}
