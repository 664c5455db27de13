import { type Command, InvalidArgumentError } from 'commander';
import { charactersOf, toAlphabet } from '../automata/words/word.js';
import type { TeacherContext } from '../teachers/context.js';
import type { AskingSettings } from '../teachers/asking.js';
import type { TeacherDescription } from '../teachers/description.js';
import { collect, positiveNumber, settingRange } from './arguments.js';
import { addReadOptions } from './input.js';
import { notice } from './output.js';
import { describeTeacher, type TeacherFlags } from './teacher-flags.js';

export interface TeacherOptions extends TeacherFlags, Omit<AskingSettings, 'timeoutMs'> {
  readonly alphabet?: string[];
  readonly chars?: string;
  readonly timeout?: number;
  readonly outputs?: boolean;
}

type AddOption = (flags: string, help: string, parse?: (text: string, earlier?: string[]) => unknown) => void;

function adderFor(command: Command, without: readonly string[] = []): AddOption {
  return (flags, help, parse = String) => {
    if (without.includes(flags.split(' ')[0])) return;
    if (flags.includes('<'))
      command.option<unknown>(flags, help, (text, earlier) => parse(text, earlier as string[] | undefined));
    else command.option(flags, help);
  };
}

/** Adds the flags that choose a teacher and say how to ask it, but for those that the command cannot use. */
export function addTeacherOptions(command: Command, without: readonly string[] = []): Command {
  const add = adderFor(command, without);
  command.optionsGroup('Teacher (choose one):');
  add('--regex <pattern>', 'a JavaScript regex that the whole word must match');
  add('--flags <flags>', "  the regex's flags, such as i");
  add('--partial', '  the regex may match any part of the word');
  add('--automaton <file>', 'an automaton, in any format that is read');
  add('--human', 'you, in the terminal');
  add(
    '--curl <command>',
    'a request as a browser copies it, or - to paste it; it holds {word} or the first --example',
  );
  add('--accept <statuses>', '  the statuses that accept (default: 2xx)', parseStatuses);
  add('--reject <statuses>', '  those that reject (default: 400,422)', parseStatuses);
  add('--http <url>', 'an endpoint for batches of words; repeat it for replicas', collect);
  add(
    '--header <header>',
    "  such as 'Authorization: Bearer ${TOKEN}', filled from the environment",
    collect,
  );
  add('--command <command>', 'a program that exits 0 to accept {word} and 1 to reject it; no shell is used');
  add('--lines <command>', 'a program with state that answers each line of input with one line');
  add('--tcp <host:port>', 'a socket that does so');
  add('--reset <line>', '  the line that resets either (default: start it or connect afresh)');
  add('--reset-replies', '  that line is answered');
  add('--module <file>', 'an ES module whose default export is (word) => boolean');
  add('--queue <name>', 'the workers on this queue');
  add('--redis <url>', "  the queue's Redis, such as redis://localhost:6379");
  add('--teacher <file>', 'a JSON description of any teacher, such as an HTTP request for each word');

  command.optionsGroup('Reaching it over HTTP:');
  add('--proxy <url>', 'an HTTP proxy (or set NODE_USE_ENV_PROXY=1 for HTTPS_PROXY and the like)');
  add('--cacert <file>', 'a further certificate authority to trust, in PEM');
  add('--cert <file>', 'a client certificate, in PEM');
  add('--key <file>', '  its key, unless that file holds it');
  return addAskingOptions(command);
}

/** Adds only the flags that say how to ask. */
export function addAskingOptions(command: Command): Command {
  const add = adderFor(command);
  command.optionsGroup('Asking the teacher:');
  add('--alphabet <symbols>', 'the symbols, such as login,pay or ["a", ","]', parseSymbols);
  add('--chars <characters>', 'the symbols, when each is one character, such as 01.');
  add('--within <class>', "with no alphabet, the characters that may be sent, such as '[ -~]'");
  add('--outputs', 'learn what the system answers, as a Mealy or Moore machine');
  add(
    '--join <text>',
    'what stands between symbols in {word} (default: nothing for characters, else a space)',
  );
  add(
    '--concurrency <n>',
    'requests at once (default: 8 for HTTP, 1 for a module)',
    settingRange('concurrency'),
  );
  add('--repeat <n>', 'ask each word at least n times, and take the vote', settingRange('repeat'));
  add('--timeout <ms>', 'how long to wait for one reply (default: 10000)', settingRange('timeoutMs'));
  add('--retries <n>', 'how often to try again after a fault (default: 20)', settingRange('retries'));
  add('--rate <n>', 'the most requests in a second', positiveNumber);
  return addReadOptions(command.optionsGroup('Options:'));
}

export async function teacherFromOptions(
  options: TeacherOptions,
): Promise<{ description: TeacherDescription; context: TeacherContext }> {
  return { description: await describeTeacher(options), context: contextFromOptions(options) };
}

export function contextFromOptions(options: TeacherOptions): TeacherContext {
  const { alphabet, chars, within, outputs, join, concurrency, repeat, timeout, retries, rate } = options;
  const symbols = [...(alphabet ?? []), ...charactersOf(chars ?? '')];
  const range = /[a-z]-[a-z]|[A-Z]-[A-Z]|\d-\d/.exec(chars ?? '')?.[0];
  if (range) notice(`note: in --chars, ${range} is three characters; for a range, use --within '[${range}]'`);
  return {
    alphabet: (alphabet ?? chars) === undefined ? undefined : toAlphabet(symbols),
    within,
    outputs,
    join,
    concurrency,
    repeat,
    timeoutMs: timeout,
    retries,
    rate,
    notify: (message) => notice(`note: ${message}`),
  };
}

function parseStatuses(text: string): number[] {
  if (/^[2-5]\d\d(\s*,\s*[2-5]\d\d)*$/.test(text)) return text.split(',').map(Number);
  throw new InvalidArgumentError('Expected HTTP statuses, such as 400,404.');
}

function parseSymbols(text: string): string[] {
  const symbols = /^\[\s*"/.test(text) ? parseList(text) : text.split(',').map((part) => part.trim() || part);
  if (!symbols.includes('')) return symbols;
  throw new InvalidArgumentError(
    'A symbol is empty. To have a comma as a symbol, write a JSON list: ["a", ","].',
  );
}

function parseList(text: string): string[] {
  try {
    const list = JSON.parse(text) as unknown[];
    if (list.every((symbol) => typeof symbol === 'string')) return list;
  } catch {
    // Reported below, like a list of something else.
  }
  throw new InvalidArgumentError('Expected a JSON list of strings, such as ["a", ","].');
}
