import { InputError } from '../automata/errors.js';
import { isTooDeep, MAX_JSON_DEPTH } from '../formats/common/json-text.js';
import { type Alphabet, showAlphabet } from '../automata/words/word.js';
import type { TeacherFunction } from './black-box/function.js';
import { withVoting } from './black-box/voting.js';
import { settingsOf, type TeacherContext, withSettingsOf } from './context.js';
import type { Described, TeacherDescription, TeacherType } from './description.js';
import type { Teacher } from './teacher.js';

export type { TeacherContext, TeacherFunction };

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
  module: async () => (await import('./black-box/module.js')).openModule,
  queue: async () => (await import('./queue/queue-teacher.js')).openQueue,
};

const OPERATOR_ONLY: readonly TeacherType[] = ['command', 'module', 'queue'];

interface Resolved {
  readonly description: Exclude<TeacherDescription, { type: 'named' }>;
  readonly context: TeacherContext;
}

/** The caller closes the teacher. An `InputError`'s field is `/alphabet` or lies under `/teacher`. */
export async function openTeacher(
  source: TeacherDescription | TeacherFunction,
  context: TeacherContext,
): Promise<Teacher> {
  if (typeof source !== 'function') return openResolved(await resolve(source, context));
  const { openFunction } = await import('./black-box/function.js');
  return withVoting(openFunction(source, context), context.repeat);
}

/** Like `openTeacher`, but one that has no alphabet, from the context or of its own, gets the fallback. */
export async function openWithFallback(
  source: TeacherDescription | TeacherFunction,
  context: TeacherContext,
  fallback: () => Alphabet,
): Promise<Teacher> {
  try {
    return await openTeacher(source, context);
  } catch (error) {
    if (context.alphabet || !(error instanceof InputError) || error.field !== '/alphabet') throw error;
    return openTeacher(source, { ...context, alphabet: fallback() });
  }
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
  return checker(TeacherHolderSchema)({ teacher }).teacher;
}

async function openResolved({ description, context }: Resolved): Promise<Teacher> {
  if (description.type === 'human') {
    throw new InputError('this needs a teacher that answers by itself, not a person', {
      field: '/teacher/type',
    });
  }
  const open = (await OPENERS[description.type]()) as Opener<Automatic>;
  const teacher = await open(description, context);
  return teacher.language ? teacher : withVoting(teacher, context.repeat);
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
  const { named = {}, notify } = context;
  if (!Object.hasOwn(named, name)) {
    const names = Object.keys(named).join(', ') || 'none';
    throw new InputError(`no teacher is named ${JSON.stringify(name)}; the server's config offers ${names}`, {
      field: '/teacher/name',
    });
  }
  const fixed = settingsOf(named[name]);
  const asked = settingsOf(context);
  if (fixed.alphabet === undefined) return resolve(named[name], { ...asked, ...fixed, notify });
  if (asked.alphabet?.some((symbol) => !fixed.alphabet?.includes(symbol))) {
    throw new InputError(`this teacher takes only the symbols ${showAlphabet(fixed.alphabet)}`, {
      field: '/alphabet',
    });
  }
  return resolve(named[name], { ...asked, ...fixed, alphabet: asked.alphabet, join: fixed.join, notify });
}
