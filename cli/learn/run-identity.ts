import { createHash, scryptSync } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import type { OutputKind } from '../../automata/machines/machine.js';
import type { Alphabet } from '../../automata/words/word.js';
import { withRoundedNumbers } from '../../formats/common/exact-json.js';
import type { TeacherDescription } from '../../teachers/description.js';
import { HIDDEN, variablesIn, withoutCredentials } from '../../teachers/redact.js';
import { mayNameSecret } from '../../teachers/secrets/signs.js';

/** All that decides what an answer means. Answers are reused only by a run that has the same subject. */
export interface Subject {
  readonly teacher: TeacherDescription;
  readonly alphabet: Alphabet;
  readonly outputs?: OutputKind | undefined;
  readonly join?: string | undefined;
  readonly repeat?: number | undefined;
}

/** These change how a teacher is asked, or which words, but not what it answers. */
const MANNER = ['concurrency', 'retries', 'timeoutMs', 'rate', 'within', 'proxy', 'tls'];

/** Another argument that names a file may be one that the program writes. */
const SCRIPT = /\.([cm]?[jt]s|(ba|z)?sh|py|rb|pl|php|lua|awk|sed|tcl|r|jar|wasm|ps1)$/i;

function essenceOf(subject: Subject): Subject {
  const teacher = Object.entries(subject.teacher).filter(([key]) => !MANNER.includes(key));
  return JSON.parse(JSON.stringify({ ...subject, teacher: Object.fromEntries(teacher) })) as Subject;
}

/**
 * Tells subjects apart by all but their credentials, and by the content of the programs that they run. The digest
 * is slow to make, since it may cover a secret that was not recognised. It is stored: to change what goes into it, even
 * what counts as a credential, takes a new format of run.
 */
export async function fingerprintOf(subject: Subject): Promise<string> {
  const { teacher, ...rest } = essenceOf(subject);
  const programs = await Promise.all(programsOf(teacher).map(digestOfFile));
  const text = JSON.stringify([withoutCredentials(teacher), rest, programs], inKeyOrder);
  const settings = variablesIn(withoutCredentials(teacher))
    .sort()
    .filter((name) => !mayNameSecret(name))
    .map((name) => process.env[name]);
  return scryptSync(text + JSON.stringify(settings), 'residua-run', 16).toString('hex');
}

function inKeyOrder(_key: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([left], [right]) => (left < right ? -1 : 1)));
}

function programsOf(teacher: TeacherDescription): string[] {
  if (teacher.type === 'module') return [teacher.path];
  const argv = ('argv' in teacher && teacher.argv) || [];
  // The script of `sh -c` names its programs too.
  const words = new Set([...argv, ...argv.flatMap((argument) => argument.split(/[\s;|&()'"]+/))]);
  return [...words].filter((word) => SCRIPT.test(word) || /[/\\]/.test(word) || argv.indexOf(word) === 1);
}

/** Of a script or an executable file. Anything else has none. */
async function digestOfFile(path: string): Promise<string | undefined> {
  const found = await stat(path).catch(() => undefined);
  if (!found?.isFile() || !(SCRIPT.test(path) || found.mode & 0o111)) return undefined;
  const hash = createHash('sha256');
  await pipeline(createReadStream(path), hash).catch(() => undefined);
  return hash.digest('hex');
}

/** Whether this may be the subject that a `residua-run/1` names, which hid some values and digested others. */
export function fitsFirstFormat(stored: unknown, subject: Subject): boolean {
  return fits(stored, withRoundedNumbers(essenceOf(subject)));
}

function fits(stored: unknown, given: unknown): boolean {
  if (typeof stored === 'string' && typeof given === 'string') {
    const digest = createHash('sha256').update(given).digest('hex').slice(0, 8);
    return (
      [given, HIDDEN, digest].includes(stored) || (stored.includes(HIDDEN) && patternOf(stored).test(given))
    );
  }
  if (typeof stored !== 'object' || typeof given !== 'object' || !stored || !given) return stored === given;
  const members = new Map(Object.entries(given));
  const entries = Object.entries(stored);
  return entries.length === members.size && entries.every(([key, member]) => fits(member, members.get(key)));
}

/** What was hidden is a parameter's value, a JSON string, or a URL's credentials. */
function patternOf(stored: string): RegExp {
  const hiddenAfter = (text: string): string =>
    text.endsWith('=') ? '[^&#]*' : text.endsWith('"') ? String.raw`(?:[^"\\]|\\.)*` : '[^/?#]*';
  const parts = stored.split(HIDDEN).map((part) => part.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
  return new RegExp(`^${parts.reduce((pattern, part) => pattern + hiddenAfter(pattern) + part)}$`);
}
