import { type ChildProcess, spawn } from 'node:child_process';
import { InputError } from '../../automata/errors.js';
import { TeacherError } from '../teacher-error.js';
import { excerpt, Fault } from './fault.js';
import { ScratchFile } from './scratch-file.js';
import { WORD_PLACEHOLDER } from './spelling.js';

const KEPT_STDERR = 2000;
/** How often the files that a program writes are looked at, so that it cannot fill the disk. */
export const WATCH_EVERY_MS = 100;

const LASTING_FAILURES: Partial<Record<string, string>> = {
  ENOENT: 'was not found',
  EACCES: 'is not executable',
  E2BIG: 'cannot take so long a word as an argument; leave out {word} to send it on standard input',
};

type Stream = 'ignore' | 'pipe' | number;

export interface Ending {
  /** The exit status, or the name of the signal that killed it. */
  readonly status: number | string;
  /** How it ended and what it complained of, for a message. */
  readonly account: string;
}

export function checkArgv(argv: readonly string[]): void {
  if (argv[0] !== '' && !argv[0].includes(WORD_PLACEHOLDER) && !argv.join('').includes('\0')) return;
  throw new InputError('a command must start with a fixed program name, and hold no NUL character', {
    field: '/teacher/argv',
  });
}

/** One run of a program, with no shell. */
export class Program {
  readonly child: ChildProcess;
  /** Rejects if the program could not start. */
  readonly ended: Promise<Ending>;

  /** `hide` takes the secrets out of what the program says. */
  constructor(
    [name, ...args]: readonly string[],
    stdin: Stream,
    stdout: Stream,
    hide: (text: string) => string,
  ) {
    const stderr = new ScratchFile();
    try {
      // Its own process group: a time-out ends its children too, and Ctrl-C cannot turn into an exit status of 1.
      this.child = spawn(name, args, {
        stdio: [stdin, stdout, stderr.descriptor],
        detached: process.platform !== 'win32',
      });
    } catch (error) {
      stderr.close();
      throw startFailure(name, error);
    }
    const watch = setInterval(() => stderr.cutTo(KEPT_STDERR), WATCH_EVERY_MS).unref();
    this.ended = new Promise<Ending>((resolve, reject) => {
      this.child.on('error', (error) => reject(startFailure(name, error)));
      this.child.on('exit', (code, signal) => {
        const how = signal ? `was killed by ${signal}` : `exited with status ${String(code)}`;
        const complaint = excerpt(hide(stderr.read(KEPT_STDERR)));
        resolve({
          status: signal ?? code ?? 0,
          account: `the command ${name} ${how}${complaint && `: ${complaint}`}`,
        });
      });
    }).finally(() => {
      clearInterval(watch);
      this.child.removeAllListeners('exit');
      stderr.close();
    });
  }

  /** Ends it and its children at once. */
  kill(): void {
    try {
      if (this.child.pid !== undefined) process.kill(-this.child.pid, 'SIGKILL');
    } catch {
      this.child.kill('SIGKILL');
    }
  }
}

function startFailure(name: string, error: unknown): Error {
  const { code = '' } = error as NodeJS.ErrnoException;
  const lasting = LASTING_FAILURES[code];
  return lasting
    ? new TeacherError(`the command ${name} ${lasting}`)
    : new Fault(`the command ${name} could not start: ${code}`);
}
