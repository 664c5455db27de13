import { createReadStream } from 'node:fs';
import { type Command, Option } from 'commander';
import { InputError, LimitError } from '../automata/errors.js';
import { decodeText } from '../formats/common/decode.js';
import { checkLimit } from '../formats/common/limits.js';
import { LABEL_READINGS, MACHINE_KINDS, READ_FORMATS, type BehaviourOptions } from '../formats/options.js';
import { type Behaviour, toAcceptor } from '../formats/behaviour.js';
import type { Nfa } from '../automata/nfa/nfa.js';
import { whyFileFailed } from '../library/file-failure.js';
import { collect } from './arguments.js';
import { notice } from './output.js';

export interface ReadFlags extends BehaviourOptions {
  readonly encoding?: string | undefined;
}

const REGEX_PREFIX = 'regex:';

/** Adds the flags that `loadAutomaton` and `parseFile` take, unless the command has them. */
export function addReadOptions(command: Command): Command {
  const options = [
    new Option('--format <format>', 'the format of an automaton file (default: by content)').choices(
      READ_FORMATS,
    ),
    new Option('--encoding <name>', 'the encoding of a file that is not Unicode, such as windows-1251'),
    new Option('--initial <state>', 'a start state, for a DOT or JFLAP file that marks none').argParser(
      collect,
    ),
    new Option('--accepting <state>', 'an accepting state, or "all", likewise').argParser(collect),
    new Option('--labels <reading>', 'what an edge label such as "a,b" means').choices(LABEL_READINGS),
    new Option('--machine <kind>', 'what a DOT file shows').choices(MACHINE_KINDS),
  ];
  if (command.options.some((option) => option.long === '--labels')) return command;
  for (const option of options) command.addOption(option.helpGroup('Reading files:'));
  return command;
}

/** Adds `--outputs`, which `loadBehaviour` takes. Where a command always reads a machine, it is only tolerated. */
export function addOutputsOption(command: Command, { implied = false } = {}): Command {
  const option = new Option('--outputs', 'read a drawn Mealy or Moore machine as one, not as its traces');
  return command.addOption(option.helpGroup('Reading files:').hideHelp(implied));
}

/** The pattern of an argument `regex:PATTERN`. Any other names a file. */
export function patternIn(argument: string): string | undefined {
  return argument.startsWith(REGEX_PREFIX) ? argument.slice(REGEX_PREFIX.length) : undefined;
}

/** The acceptor that an argument names: a file, `-` for standard input, or `regex:PATTERN`. */
export function loadAutomaton(argument: string, flags: ReadFlags = {}): Promise<Nfa> {
  return load(argument, { ...flags, outputs: false }, toAcceptor);
}

/** Likewise, or a machine: that of a JSON file, or with `--outputs` that of a drawing. */
export function loadBehaviour(argument: string, flags: ReadFlags = {}): Promise<Behaviour> {
  return load(argument, flags, (behaviour) => behaviour);
}

async function load<T>(argument: string, flags: ReadFlags, narrow: (behaviour: Behaviour) => T): Promise<T> {
  const pattern = patternIn(argument);
  if (pattern !== undefined) {
    const { regexAsModel } = await import('../formats/regex/compile.js');
    return narrow(regexAsModel(pattern, (text) => notice(`note: ${text}`)));
  }
  const { readBehaviour } = await import('../formats/read.js');
  return parseFile(argument, flags, async (text, notify) => {
    const { behaviour, notices } = await readBehaviour(text, flags);
    for (const message of notices) notify(message);
    return narrow(behaviour);
  });
}

/** Hands `parse` the text of a file, or of standard input for `-`. Errors and notices gain the file's name. */
export async function parseFile<T>(
  path: string,
  { encoding }: Pick<ReadFlags, 'encoding'>,
  parse: (text: string, notify: (message: string) => void) => T | Promise<T>,
): Promise<T> {
  const name = path === '-' ? 'standard input' : path;
  const notify = (message: string): void => notice(`note: ${name}: ${message}`);
  try {
    return await parse(decodeText(await readBytes(path), encoding, notify), notify);
  } catch (error) {
    if (error instanceof InputError || error instanceof LimitError)
      error.message = `${name}: ${error.message}`;
    throw error;
  }
}

async function readBytes(path: string): Promise<Uint8Array> {
  if (path === '-' && process.stdin.readableEnded) throw new InputError('"-" can be given only once');
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of (path === '-'
      ? process.stdin
      : createReadStream(path)) as AsyncIterable<Buffer>) {
      checkLimit('bytes', (size += chunk.length));
      chunks.push(chunk);
    }
  } catch (error) {
    if (error instanceof LimitError) throw error;
    const { code } = error as NodeJS.ErrnoException;
    const hint =
      code === 'ENOENT' && /[*+?|([]/.test(path) ? ` (for a pattern, write ${REGEX_PREFIX}PATTERN)` : '';
    throw new InputError(`cannot read: ${whyFileFailed(error)}${hint}`, { cause: error });
  }
  return Buffer.concat(chunks);
}
