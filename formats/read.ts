import { InputError } from '../automata/errors.js';
import { Nfa } from '../automata/nfa/nfa.js';
import { isEmpty } from '../automata/words/enumerate.js';
import { type Behaviour, readJson, toAcceptor } from './behaviour.js';
import { describeValue, isList } from './common/json-text.js';
import { checkLimit } from './common/limits.js';
import {
  type BehaviourOptions,
  LABEL_READINGS,
  MACHINE_KINDS,
  type Notify,
  READ_FORMATS,
  type ReadFormat,
  type ReadOptions,
} from './options.js';
import { recognise } from './recognise.js';
import { countOf, withoutBom, withPlainLineEnds } from './common/source-text.js';

type Reader = (text: string, notify: Notify, options: BehaviourOptions) => Behaviour;

/** Each reader is loaded when it is first used. */
const READERS: Record<ReadFormat, () => Promise<Reader>> = {
  json: () => Promise.resolve(readJson),
  dot: async () => (await import('./dot/read.js')).readDot,
  jff: async () => (await import('./jflap/read.js')).readJflap,
  mata: async () => (await import('./mata/read.js')).readMata,
  timbuk: async () => (await import('./timbuk.js')).readTimbuk,
  ba: async () => (await import('./ba.js')).readBa,
};

/** What each transition has one of. Counting these refuses a huge file far sooner than parsing it would. */
const TRANSITION_MARKS: Record<ReadFormat, string> = {
  json: '[',
  dot: '->',
  jff: '<from>',
  mata: '\n',
  timbuk: '->',
  ba: '->',
};

const EMPTY_LANGUAGE = 'the language is empty';

interface ReadFile {
  readonly format: ReadFormat;
  /** The choices that the reader made where the file left room. */
  readonly notices: string[];
}

/** For those who need an acceptor: a drawn machine is read as its traces, and a machine's JSON is refused. */
export async function readAutomaton(
  text: string,
  options: ReadOptions = {},
): Promise<ReadFile & { readonly nfa: Nfa }> {
  const { behaviour, ...file } = await readBehaviour(text, { ...options, outputs: false });
  return { nfa: toAcceptor(behaviour), ...file };
}

/** Throws an `InputError` or a `LimitError`, whatever the text. */
export async function readBehaviour(
  text: string,
  options: BehaviourOptions = {},
): Promise<ReadFile & { readonly behaviour: Behaviour }> {
  checkLimit('bytes', text.length);
  checkOptions(options);
  const { format, body } = recognise(withPlainLineEnds(withoutBom(text)), options.format);
  checkLimit('transitions', countOf(TRANSITION_MARKS[format], body));
  const notices: string[] = [];
  const read = await READERS[format]();
  const behaviour = read(body, (notice) => notices.push(notice), options);
  const isTold = notices.some((notice) => notice.includes(EMPTY_LANGUAGE));
  if (behaviour instanceof Nfa && !isTold && isEmpty(behaviour))
    notices.push(`no word is accepted: ${EMPTY_LANGUAGE}`);
  return { behaviour, format, notices };
}

/** Callers in plain JavaScript have no types to hold them. */
function checkOptions(options: ReadOptions): void {
  const choices = { format: READ_FORMATS, labels: LABEL_READINGS, machine: MACHINE_KINDS };
  for (const [name, allowed] of Object.entries<readonly string[]>(choices)) {
    const value = options[name as keyof typeof choices];
    if (value === undefined || allowed.includes(value)) continue;
    throw new InputError(`${name} must be one of ${allowed.join(', ')}, not ${describeValue(value)}`);
  }
  for (const name of ['initial', 'accepting'] as const) {
    if (!isList(options[name] ?? [])) throw new InputError(`${name} must be a list of state names`);
  }
}
