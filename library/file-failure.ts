import { getSystemErrorMap } from 'node:util';
import { messageOf } from '../automata/errors.js';

/** Why a file could not be read or written, without its name. */
export function whyFileFailed(error: unknown): string {
  const { errno = 0, code } = error as NodeJS.ErrnoException;
  return code === 'EISDIR' ? 'it is a folder' : (getSystemErrorMap().get(errno)?.[1] ?? messageOf(error));
}
