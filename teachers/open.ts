import { atField, InputError } from '../automata/errors.js';
import { withMarkedBigints } from '../formats/common/exact-json.js';
import { isTooDeep, MAX_JSON_DEPTH } from '../formats/common/json-text.js';
import { type Alphabet, letterReader, separatorOf, showAlphabet, TEXT } from '../automata/words/word.js';
import type { MealySystem, MooreFunction, TeacherFunction } from './black-box/function.js';
import { withVoting } from './black-box/voting.js';
import { settingsOf, type TeacherContext, withSettingsOf } from './context.js';
import type { Described, TeacherDescription, TeacherType } from './description.js';
import { knownBehaviour, type Teacher } from './teacher.js';

export type { MealySystem, MooreFunction, TeacherContext, TeacherFunction };

/** A function gives outputs, and not yes or no, when the context asks for them. */
export type TeacherSource = TeacherDescription | MooreFunction | MealySystem;

type Opener<Type extends TeacherType> = (
  description: Described<Type>,
  context: TeacherContext,
) => Teacher | Promise<Teacher>;

type Automatic = Exclude<TeacherType, 'human' | 'named'>;

/** Each is loaded only when it is used. Opening asks nothing and connects to nothing. */
const OPENERS: { [Type in Automatic]: () => Promise<Opener<Type>> } = {
  regex: async () => (await import('./exact.js')).openRegex,
  automaton: async () => (await import('./exact.js')).openAutomaton,
  http: async () => (await import('./http/batch-teacher.js')).openHttp,
  request: async () => (await import('./http/request-teacher.js')).openRequest,
  steps: async () => (await import('./http/steps-teacher.js')).openSteps,
  command: async () => (await import('./black-box/command.js')).openCommand,
  lines: async () => (await import('./lines/lines-teacher.js')).openLines,
  module: async () => (await import('./black-box/module.js')).openModule,
  queue: async () => (await import('./queue/queue-teacher.js')).openQueue,
};

const OPERATOR_ONLY: readonly TeacherType[] = ['command', 'lines', 'module', 'queue'];

const HAVE_AN_ALPHABET: readonly TeacherType[] = ['regex', 'automaton', 'steps'];

interface Resolved {
  readonly description: Exclude<TeacherDescription, { type: 'named' }>;
  readonly context: TeacherContext;
}

/** The caller closes the teacher. An `InputError`'s field is a setting, such as `/alphabet`, or lies under `/teacher`. */
export function openTeacher(source: TeacherSource, context: TeacherContext): Promise<Teacher> {
  return openWithFallback(source, context, () => TEXT);
}

/** Like `openTeacher`, but one that has no alphabet, from the context or of its own, gets the fallback. */
export async function openWithFallback(
  source: TeacherSource,
  given: TeacherContext,
  fallback: () => Alphabet,
): Promise<Teacher> {
  const withAlphabet = (context: TeacherContext): TeacherContext =>
    context.alphabet ? context : { ...context, alphabet: fallback() };
  if (typeof source === 'function' || isSystem(source)) {
    const { openFunction, openSystem } = await import('./black-box/function.js');
    const context = withAlphabet(given);
    const teacher =
      typeof source === 'function' ? openFunction(source, context) : openSystem(source, context);
    return withVoting(teacher, context.repeat);
  }
  const { description, context } = await resolve(source, given);
  const hasItsOwn = HAVE_AN_ALPHABET.includes(description.type);
  return openResolved({ description, context: hasItsOwn ? context : withAlphabet(context) });
}

/** Whether a teacher is the library's `{ reset, step }` object, and not a description. */
export function isSystem(source: unknown): source is MealySystem {
  const { reset, step } = Object(source) as Partial<Record<string, unknown>>;
  return typeof reset === 'function' || typeof step === 'function';
}

/** Checks a description against the schema, which is loaded only now. */
export async function checkTeacher(teacher: unknown): Promise<TeacherDescription> {
  const [{ checker }, { TeacherHolderSchema }] = await Promise.all([
    import('../formats/common/schema-checker.js'),
    import('./description.js'),
  ]);
  if (isTooDeep(teacher)) {
    throw new InputError(`the teacher's description is nested more than ${MAX_JSON_DEPTH} deep`, {
      field: '/teacher',
    });
  }
  return checker(TeacherHolderSchema)({ teacher: withMarkedBigints(teacher) }).teacher;
}

async function openResolved({ description, context }: Resolved): Promise<Teacher> {
  if (description.type === 'human') {
    throw new InputError('this needs a teacher that answers by itself, not a person', {
      field: '/teacher/type',
    });
  }
  const open = (await OPENERS[description.type]()) as Opener<Automatic>;
  const teacher = await open(description, context);
  if (context.outputs && !teacher.outputs) {
    await teacher.close?.();
    throw new InputError(`this ${description.type} teacher answers only yes or no, so it gives no machine`, {
      field: '/teacher/type',
    });
  }
  return knownBehaviour(teacher) ? teacher : withVoting(teacher, context.repeat);
}

async function resolve(source: TeacherDescription, context: TeacherContext): Promise<Resolved> {
  // Loading the schema would take longer than learning a small regex or automaton does.
  const isExact =
    source.type === 'automaton' || (source.type === 'regex' && typeof source.pattern === 'string');
  const description = isExact ? source : await checkTeacher(source);
  if (description.type === 'named') return resolveNamed(description.name, context);
  if (context.untrusted && OPERATOR_ONLY.includes(description.type)) {
    throw new InputError(
      `the API refuses ${description.type} teachers: the operator can offer one in the server's config, ` +
        'to be used as {"type": "named", "name": …}',
      { field: '/teacher/type' },
    );
  }
  return { description, context: withSettingsOf(description, context) };
}

/** The operator's teacher is trusted, and what the operator has set, a request cannot change. */
function resolveNamed(name: string, context: TeacherContext): Promise<Resolved> {
  const { named = {}, notify, outputs } = context;
  if (!Object.hasOwn(named, name)) {
    const names = Object.keys(named).join(', ') || 'none';
    throw new InputError(`no teacher is named ${JSON.stringify(name)}; the server's config offers ${names}`, {
      field: '/teacher/name',
    });
  }
  const fixed = settingsOf(named[name]);
  const asked = settingsOf(context);
  if (fixed.alphabet === undefined && fixed.within !== undefined) return resolveWithin(named[name], context);
  if (fixed.alphabet === undefined) return resolve(named[name], { ...asked, ...fixed, notify, outputs });
  if (asked.alphabet?.some((symbol) => !fixed.alphabet?.includes(symbol))) {
    throw new InputError(`this teacher takes only the symbols ${showAlphabet(fixed.alphabet)}`, {
      field: '/alphabet',
    });
  }
  return resolve(named[name], {
    ...asked,
    ...fixed,
    alphabet: asked.alphabet,
    join: fixed.join,
    notify,
    outputs,
  });
}

/** The operator's `within` binds an alphabet and a separator too, or a request could send what it likes. */
async function resolveWithin(description: TeacherDescription, context: TeacherContext): Promise<Resolved> {
  const { requireSendable, sendable } = await import('./black-box/spelling.js');
  const { notify, outputs } = context;
  const settings = { ...settingsOf(context), ...settingsOf(description), notify, outputs };
  const characters = sendable(settings);
  const { alphabet = [], join = separatorOf(alphabet) } = settings;
  for (const text of [...alphabet, join])
    atField('/alphabet', () => requireSendable(letterReader(TEXT)([text]), characters));
  return resolve(description, settings);
}
