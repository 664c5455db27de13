import { randomUUID } from 'node:crypto';
import { closeSync, fstatSync, ftruncateSync, openSync, readSync, unlinkSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { messageOf } from '../../automata/errors.js';
import { TeacherError } from '../teacher-error.js';

/**
 * A file with no name, for a program's standard streams. Node's pipes are sockets, which a program cannot open as
 * `/dev/stdin` or `/dev/stderr`.
 */
export class ScratchFile {
  readonly descriptor: number;

  /** With `input` it is to be read from its start, and otherwise to be added to. */
  constructor(input?: string) {
    this.descriptor = openNameless(input === undefined ? 'ax+' : 'wx+');
    const bytes = Buffer.from(input ?? '');
    for (let done = 0; done < bytes.length;) done += writeSync(this.descriptor, bytes, done, undefined, done);
  }

  get size(): number {
    return fstatSync(this.descriptor).size;
  }

  /** Drops all but the first bytes. */
  cutTo(bytes: number): void {
    if (this.size > bytes) ftruncateSync(this.descriptor, bytes);
  }

  read(mostBytes: number): string {
    const buffer = Buffer.alloc(Math.min(mostBytes, this.size));
    return buffer.toString('utf8', 0, readSync(this.descriptor, buffer, 0, buffer.length, 0));
  }

  close(): void {
    closeSync(this.descriptor);
  }
}

/** A container with a read-only root still has `/dev/shm`. */
function openNameless(flags: string): number {
  let cause: unknown;
  for (const folder of [tmpdir(), '/dev/shm']) {
    const path = join(folder, `residua-${randomUUID()}`);
    try {
      const descriptor = openSync(path, flags, 0o600);
      unlinkSync(path);
      return descriptor;
    } catch (error) {
      cause ??= error;
    }
  }
  throw new TeacherError(`a program needs a temporary file (see TMPDIR): ${messageOf(cause)}`);
}
