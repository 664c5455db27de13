import { execFileSync } from 'node:child_process';
import { closeSync, constants, mkdtempSync, openSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export interface Pipe {
  readonly read: number;
  readonly write: number;
}

/**
 * Pipes for a program's input and output. Node's own are sockets, which Linux does not let a program open as
 * `/dev/stdin` or `/dev/stdout`. Without `mkfifo` or a temporary folder there are none, and Node's have to do.
 */
export function realPipes(): { input: Pipe; output: Pipe } | undefined {
  if (process.platform !== 'linux') return undefined;
  let folder: string | undefined;
  try {
    folder = mkdtempSync(join(tmpdir(), 'residua-'));
    const [input, output] = [join(folder, 'input'), join(folder, 'output')];
    execFileSync('mkfifo', [input, output], { stdio: 'ignore' });
    return { input: openEnds(input), output: openEnds(output) };
  } catch {
    return undefined;
  } finally {
    if (folder) rmSync(folder, { recursive: true, force: true });
  }
}

function openEnds(path: string): Pipe {
  // Opening one end waits for the other, unless this holds both.
  const both = openSync(path, constants.O_RDWR);
  try {
    return { read: openSync(path, constants.O_RDONLY), write: openSync(path, constants.O_WRONLY) };
  } finally {
    closeSync(both);
  }
}
