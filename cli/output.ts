import { access, constants, stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import { InputError } from '../automata/errors.js';
import { whyFileFailed } from '../library/file-failure.js';
import { writeFileAtomically } from '../server/storage/atomic-file.js';

export function printLine(text = ''): void {
  process.stdout.write(`${text}\n`);
}

let hasPrintedJson = false;

/** The one document that `--json` promises on standard output. */
export function printJson(document: unknown): void {
  hasPrintedJson = true;
  printLine(JSON.stringify(document));
}

/** Keeps that promise for a command that could not tell. */
export function printFailure(reason: string): void {
  if (!hasPrintedJson) printJson({ error: reason, verdict: { kind: 'unfinished', reason } });
}

/** Says something on standard error, over any progress line. */
export function notice(text: string): void {
  process.stderr.write(`${process.stderr.isTTY ? '\r\x1b[K' : ''}${text}\n`);
}

/** Writes a command's product to `file`, atomically, or else to standard output. */
export async function emit(text: string, file?: string): Promise<void> {
  const content = text.endsWith('\n') ? text : `${text}\n`;
  if (file === undefined || file === '-') process.stdout.write(content);
  else await explainFailure(file, writeFileAtomically(file, content));
}

/** For use before long work, so that a mistyped path does not cost its result. */
export async function checkWritable(file: string): Promise<void> {
  const existing = await stat(file).catch(() => undefined);
  if (existing?.isDirectory()) throw new InputError(`cannot write ${file}: it is a folder`);
  if (file !== '-') await explainFailure(file, access(existing ? file : dirname(file), constants.W_OK));
}

async function explainFailure(file: string, writing: Promise<void>): Promise<void> {
  try {
    await writing;
  } catch (error) {
    throw new InputError(`cannot write ${file}: ${whyFileFailed(error)}`, { cause: error });
  }
}
