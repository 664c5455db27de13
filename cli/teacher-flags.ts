import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { InputError } from '../automata/errors.js';
import { parseJson } from '../formats/common/json-text.js';
import { toAnyModel } from '../formats/behaviour.js';
import { parseKeepingDigits } from '../formats/common/exact-json.js';
import type { TeacherDescription } from '../teachers/description.js';
import { checkTeacher } from '../teachers/open.js';
import { splitCommand } from './command-words.js';
import { loadBehaviour, parseFile, type ReadFlags } from './input.js';
import { notice } from './output.js';

/** Each of these chooses a teacher. */
interface Choices {
  regex: string;
  automaton: string;
  human: true;
  http: string[];
  curl: string;
  command: string;
  lines: string;
  tcp: string;
  module: string;
  queue: string;
  teacher: string;
}

export interface TeacherFlags extends Readonly<Partial<Choices>>, ReadFlags {
  readonly flags?: string;
  readonly partial?: true;
  readonly header?: readonly string[];
  readonly redis?: string;
  readonly accept?: number[];
  readonly reject?: number[];
  readonly reset?: string;
  readonly resetReplies?: true;
  readonly proxy?: string;
  readonly cacert?: string;
  readonly cert?: string;
  readonly key?: string;
  /** Of a command that learns or checks. The first shows where the word stands in a curl command. */
  readonly example?: readonly string[];
}

type Describer<Flag extends keyof Choices> = (
  value: Choices[Flag],
  flags: TeacherFlags,
) => TeacherDescription | Promise<TeacherDescription>;

const DESCRIBERS: { [Flag in keyof Choices]: Describer<Flag> } = {
  regex: (pattern, { flags, partial }) => ({ type: 'regex', pattern, flags, partial }),
  automaton: async (file, flags) => ({
    type: 'automaton',
    automaton: toAnyModel(await loadBehaviour(file, flags)),
  }),
  human: () => ({ type: 'human' }),
  http: (url, { header = [] }) => ({
    type: 'http',
    url,
    headers: Object.fromEntries(header.map(parseHeader)),
  }),
  curl: describePasted,
  command: (line) => ({ type: 'command', argv: argvOf(line, 'command') }),
  lines: (line, { reset, resetReplies }) => ({
    type: 'lines',
    argv: argvOf(line, 'lines'),
    reset,
    resetReplies,
  }),
  tcp: (address, { reset, resetReplies }) => ({ type: 'lines', address, reset, resetReplies }),
  module: (path) => ({ type: 'module', path }),
  queue: (queue, { redis }) => {
    if (redis === undefined)
      throw new InputError('--queue needs --redis URL, such as redis://localhost:6379');
    return { type: 'queue', queue, redis };
  },
  teacher: readDescription,
};

/** The teachers' flags that each further flag goes with. */
const COMPANIONS = {
  flags: ['regex'],
  partial: ['regex'],
  header: ['http'],
  redis: ['queue'],
  accept: ['curl'],
  reject: ['curl'],
  reset: ['lines', 'tcp'],
  resetReplies: ['lines', 'tcp'],
};

const SHELL_OPERATOR = /^(\|\|?|&&?|;|<|\d?>>?|2>&1)$/;

export async function describeTeacher(flags: TeacherFlags): Promise<TeacherDescription> {
  const all = Object.keys(DESCRIBERS) as (keyof Choices)[];
  const chosen = all.filter((flag) => flags[flag] !== undefined);
  if (chosen.length === 0) {
    throw new InputError(
      'choose a teacher, such as --regex, --curl, --command or --teacher; --help lists them',
    );
  }
  if (chosen.length > 1) throw new InputError(`choose one teacher, not --${chosen.join(' and --')}`);
  const [flag] = chosen;
  for (const [companion, owners] of Object.entries(COMPANIONS)) {
    if (!owners.includes(flag) && flags[companion as keyof typeof COMPANIONS] !== undefined) {
      const written = companion.replace(/[A-Z]/, (capital) => `-${capital.toLowerCase()}`);
      throw new InputError(`--${written} goes with --${owners.join(' or --')}, not with --${flag}`);
    }
  }
  return withNetwork(await (DESCRIBERS[flag] as Describer<keyof Choices>)(flags[flag] ?? '', flags), flags);
}

function withNetwork(
  description: TeacherDescription,
  { proxy, cacert, cert, key }: TeacherFlags,
): TeacherDescription {
  const files = Object.entries({ ca: cacert, cert, key }).filter(([, file]) => file !== undefined);
  if (proxy === undefined && files.length === 0) return description;
  if (description.type !== 'http' && description.type !== 'request' && description.type !== 'steps')
    throw new InputError('--proxy, --cacert, --cert and --key go with a teacher that is asked over HTTP');
  return {
    ...description,
    ...(proxy !== undefined && { proxy }),
    ...(files.length > 0 && { tls: { ...description.tls, ...Object.fromEntries(files) } }),
  };
}

async function describePasted(command: string, flags: TeacherFlags): Promise<TeacherDescription> {
  const { describeCurl } = await import('../formats/curl/describe.js');
  const text = command === '-' ? await parseFile(command, flags, (pasted) => pasted) : command;
  const { description, notices } = describeCurl(text, flags.example?.[0]);
  for (const message of notices) notice(`note: ${message}`);
  const unless = (usual: number[], taken: number[] = []): number[] =>
    usual.filter((status) => !taken.includes(status));
  return {
    ...description,
    accept: { status: flags.accept ?? unless(description.accept.status, flags.reject) },
    reject: { status: flags.reject ?? unless(description.reject.status, flags.accept) },
  };
}

function parseHeader(header: string): [name: string, value: string] {
  const colon = header.indexOf(':');
  if (colon < 1) throw new InputError("--header must have the form 'Name: value'");
  return [header.slice(0, colon).trim(), header.slice(colon + 1).trim()];
}

function argvOf(line: string, flag: string): string[] {
  const argv = splitCommand(line);
  if (argv.length === 0) throw new InputError(`--${flag} is empty`);
  const operator = argv.find((argument) => SHELL_OPERATOR.test(argument));
  if (operator) notice(`note: the command runs without a shell, so ${operator} is an ordinary argument`);
  return argv;
}

async function readDescription(file: string, flags: ReadFlags): Promise<TeacherDescription> {
  const description = await parseFile(file, flags, (text) =>
    checkTeacher(parseKeepingDigits(text, parseJson)),
  );
  const beside = (path: string): string => {
    const near = resolve(dirname(file), path);
    return existsSync(near) ? near : path;
  };
  if (description.type === 'module') return { ...description, path: beside(description.path) };
  if (!('tls' in description && description.tls)) return description;
  const tls = { ...description.tls };
  for (const field of ['ca', 'cert', 'key'] as const) if (tls[field]) tls[field] = beside(tls[field]);
  return { ...description, tls };
}
