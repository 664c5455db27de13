import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { InputError } from '../automata/errors.js';
import { parseJson } from '../formats/common/json-text.js';
import { toModel } from '../automata/nfa/model.js';
import type { TeacherDescription } from '../teachers/description.js';
import { checkTeacher } from '../teachers/open.js';
import { splitCommand } from './command-words.js';
import { loadAutomaton, parseFile, type ReadFlags } from './input.js';
import { notice } from './output.js';

/** Each of these chooses a teacher. */
interface Choices {
  regex: string;
  automaton: string;
  human: true;
  http: string[];
  command: string;
  module: string;
  queue: string;
  teacher: string;
}

export interface TeacherFlags extends Readonly<Partial<Choices>>, ReadFlags {
  readonly flags?: string;
  readonly partial?: true;
  readonly header?: readonly string[];
  readonly redis?: string;
}

type Describer<Flag extends keyof Choices> = (
  value: Choices[Flag],
  flags: TeacherFlags,
) => TeacherDescription | Promise<TeacherDescription>;

const DESCRIBERS: { [Flag in keyof Choices]: Describer<Flag> } = {
  regex: (pattern, { flags, partial }) => ({ type: 'regex', pattern, flags, partial }),
  automaton: async (file, flags) => ({
    type: 'automaton',
    automaton: toModel(await loadAutomaton(file, flags)),
  }),
  human: () => ({ type: 'human' }),
  http: (url, { header = [] }) => ({
    type: 'http',
    url,
    headers: Object.fromEntries(header.map(parseHeader)),
  }),
  command: describeCommand,
  module: (path) => ({ type: 'module', path }),
  queue: (queue, { redis }) => {
    if (redis === undefined)
      throw new InputError('--queue needs --redis URL, such as redis://localhost:6379');
    return { type: 'queue', queue, redis };
  },
  teacher: readDescription,
};

/** The teacher's flag that each further flag goes with. */
const COMPANIONS = { flags: 'regex', partial: 'regex', header: 'http', redis: 'queue' } as const;

const SHELL_OPERATOR = /^(\|\|?|&&?|;|<|\d?>>?|2>&1)$/;

export async function describeTeacher(flags: TeacherFlags): Promise<TeacherDescription> {
  const all = Object.keys(DESCRIBERS) as (keyof Choices)[];
  const chosen = all.filter((flag) => flags[flag] !== undefined);
  if (chosen.length === 0) {
    throw new InputError(
      'choose a teacher, such as --regex, --http, --command or --teacher; --help lists them',
    );
  }
  if (chosen.length > 1) throw new InputError(`choose one teacher, not --${chosen.join(' and --')}`);
  const [flag] = chosen;
  for (const [companion, owner] of Object.entries(COMPANIONS)) {
    if (flag !== owner && flags[companion as keyof typeof COMPANIONS] !== undefined) {
      throw new InputError(`--${companion} goes with --${owner}, not with --${flag}`);
    }
  }
  return (DESCRIBERS[flag] as Describer<keyof Choices>)(flags[flag] ?? '', flags);
}

function parseHeader(header: string): [name: string, value: string] {
  const colon = header.indexOf(':');
  if (colon < 1) throw new InputError("--header must have the form 'Name: value'");
  return [header.slice(0, colon).trim(), header.slice(colon + 1).trim()];
}

function describeCommand(line: string): TeacherDescription {
  const argv = splitCommand(line);
  if (argv.length === 0) throw new InputError('--command is empty');
  const operator = argv.find((argument) => SHELL_OPERATOR.test(argument));
  if (operator) notice(`note: the command runs without a shell, so ${operator} is an ordinary argument`);
  return { type: 'command', argv };
}

async function readDescription(file: string, flags: ReadFlags): Promise<TeacherDescription> {
  const description = await parseFile(file, flags, (text) => checkTeacher(parseJson(text)));
  if (description.type !== 'module') return description;
  const beside = resolve(dirname(file), description.path);
  return existsSync(beside) ? { ...description, path: beside } : description;
}
