import { atField, InputError } from '../automata/errors.js';
import { type Alphabet, TEXT, toAlphabet } from '../automata/words/word.js';
import type { AskingSettings } from './asking.js';
import type { TeacherDescription } from './description.js';

export interface ShownReply {
  readonly status: number;
  readonly headers: Readonly<Record<string, string | string[] | undefined>>;
  readonly body: string;
}

/** What opening a teacher needs besides its description. */
export interface TeacherContext extends AskingSettings {
  readonly alphabet?: Alphabet;
  /** Asks for a machine, with the default parts where the description names none. */
  readonly outputs?: boolean;
  /** The teachers that the operator's config offers by name. */
  readonly named?: Readonly<Record<string, TeacherDescription>>;
  /** Set when the description came through the API: it reaches few hosts, runs nothing and reads no secret. */
  readonly untrusted?: { readonly allowHosts: readonly string[] };
  /** Is shown each HTTP reply, before it is judged. */
  readonly onReply?: (reply: ShownReply) => void;
  /** Hears of troubles that do not stop the run. */
  readonly notify?: (message: string) => void;
}

/** The sorted alphabet of a teacher that cannot tell its own, or `TEXT` if it is given none. */
export function alphabetOf(context: TeacherContext): Alphabet {
  return (context.alphabet ?? TEXT) === TEXT ? TEXT : requireAlphabet(context);
}

/** The same, for one that cannot be asked about text. */
export function requireAlphabet({ alphabet = [] }: TeacherContext): Alphabet {
  if (alphabet.length > 0) return atField('/alphabet', () => toAlphabet(alphabet));
  throw new InputError('this teacher needs an alphabet (on the command line, --alphabet a,b or --chars ab)', {
    field: '/alphabet',
  });
}

const DESCRIBABLE = [
  'alphabet',
  'join',
  'within',
  'concurrency',
  'repeat',
  'retries',
  'timeoutMs',
  'rate',
] as const;

/** Of the settings that both a description and a context may hold, those that are set. */
export function settingsOf(holder: TeacherDescription | TeacherContext): TeacherContext {
  const entries = DESCRIBABLE.map((key) => [key, (holder as TeacherContext)[key]] as const);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined && value !== TEXT));
}

/** The context, with the description's own settings wherever it has none. */
export function withSettingsOf(description: TeacherDescription, context: TeacherContext): TeacherContext {
  return { ...context, ...settingsOf(description), ...settingsOf(context) };
}
