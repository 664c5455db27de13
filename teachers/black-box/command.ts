import { type ChildProcess, spawn } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { basename } from 'node:path';
import { InputError } from '../../automata/errors.js';
import { TEXT, type Word } from '../../automata/words/word.js';
import { alphabetOf, type TeacherContext } from '../context.js';
import type { Described } from '../description.js';
import { TeacherError } from '../teacher-error.js';
import type { Teacher } from '../teacher.js';
import type { Attempt } from './asker.js';
import { blackBoxTeacher } from './black-box.js';
import { excerpt, Fault } from './fault.js';
import { requireWellFormed, WORD_PLACEHOLDER, wordSpeller } from './spelling.js';
import { within } from './time.js';

/** These see no line at all in empty input, so without a line break they would misjudge the empty word. */
const LINE_READERS = /^([ef]?grep|rg|[gm]?awk|sed)$/;
const KEPT_STDERR = 2000;
/** A program may exit while a child of its own keeps standard error open. */
const STDERR_GRACE_MS = 100;

const LASTING_FAILURES: Partial<Record<string, string>> = {
  ENOENT: 'was not found',
  EACCES: 'is not executable',
  E2BIG: 'cannot take so long a word as an argument; leave out {word} to send it on standard input',
};

export function openCommand({ argv, newline }: Described<'command'>, context: TeacherContext): Teacher {
  const [program, ...templates] = argv;
  if (program === '' || program.includes(WORD_PLACEHOLDER) || argv.join('').includes('\0')) {
    throw new InputError('a command must start with a fixed program name, and hold no NUL character', {
      field: '/teacher/argv',
    });
  }
  const inArguments = templates.some((template) => template.includes(WORD_PLACEHOLDER));
  const ending = (newline ?? LINE_READERS.test(basename(program))) ? '\n' : '';
  const { spell, carries } = wordSpeller(context, (text) => {
    if (inArguments && text.includes('\0')) throw new InputError('an argument cannot hold a NUL character');
    requireWellFormed(text);
    if (ending && !inArguments && alphabetOf(context) === TEXT && /[\n\0]/.test(text))
      throw new InputError('it would end the line');
  });

  async function answer([word]: readonly Word[], attempt: Attempt): Promise<boolean[]> {
    const text = spell(word);
    const args = templates.map((template) => template.split(WORD_PLACEHOLDER).join(text));
    try {
      return [await run(program, args, inArguments ? undefined : text + ending, attempt)];
    } catch (error) {
      const { code = '', message } = error as NodeJS.ErrnoException;
      const lasting = LASTING_FAILURES[code];
      throw lasting
        ? new TeacherError(`the command ${program} ${lasting}`)
        : new Fault(
            `the command ${program} ${error instanceof Fault ? message : `could not start: ${code}`}`,
          );
    }
  }
  return blackBoxTeacher({ concurrency: Math.min(8, availableParallelism()), carries, answer }, context);
}

function run(program: string, args: string[], input: string | undefined, attempt: Attempt): Promise<boolean> {
  const child = spawn(program, args, {
    stdio: [input === undefined ? 'ignore' : 'pipe', 'ignore', 'pipe'],
    // Its own process group: a time-out ends its children too, and Ctrl-C cannot turn into an exit status of 1.
    detached: process.platform !== 'win32',
  });
  // A program may well decide without reading all of its input.
  child.stdin?.on('error', () => undefined).end(input);
  return within(attempt, verdictOf(child), () => kill(child));
}

function verdictOf(child: ChildProcess): Promise<boolean> {
  let stderr = '';
  child.stderr?.setEncoding('utf8').on('data', (text: string) => {
    if (stderr.length < KEPT_STDERR) stderr += text;
  });
  return new Promise<boolean>((resolve, reject) => {
    child.on('error', reject).on('exit', (status, signal) => {
      if (status === 0 || status === 1) {
        resolve(status === 0);
        return;
      }
      const ending = signal ? `was killed by ${signal}` : `exited with status ${String(status)}`;
      const fail = (): void => reject(new Fault(stderr.trim() ? `${ending}: ${excerpt(stderr)}` : ending));
      child.on('close', fail);
      setTimeout(fail, STDERR_GRACE_MS).unref();
    });
  }).finally(() => child.stderr?.destroy());
}

function kill(child: ChildProcess): void {
  try {
    if (child.pid !== undefined) process.kill(-child.pid, 'SIGKILL');
  } catch {
    child.kill('SIGKILL');
  }
}
