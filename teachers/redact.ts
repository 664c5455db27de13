import { isDeepStrictEqual } from 'node:util';
import { InputError } from '../automata/errors.js';
import type { TeacherDescription } from './description.js';

const HIDDEN = '***';
const HARMLESS_HEADER = /^(accept|content-type)$/i;
const SECRET_NAME = /key|token|secret|pass|auth|signature|cookie/i;
/** Such as `{word}` or `Bearer ${TOKEN}`, which name a value and do not hold it. */
const PLACEHOLDER = /^(Bearer |Basic )?\$?\{[\w:]+\}$/;

/** What stands for the value of a header whose name does not tell whether it is a secret. */
type Mask = (value: string) => string;

/** A description that is fit to show: header values, passwords in URLs and fields named like secrets are hidden. */
export function redact(description: TeacherDescription, mask: Mask = () => HIDDEN): TeacherDescription {
  if (description.type === 'regex' || description.type === 'automaton') return description;
  return redactValue(description, [], mask) as TeacherDescription;
}

/** `given`, or undefined if it only sends `stored` back as it was shown. No `***` ever replaces a secret. */
export function replacementFor(
  stored: TeacherDescription,
  given: TeacherDescription | undefined,
): TeacherDescription | undefined {
  const shown = redact(stored);
  if (!given || isDeepStrictEqual(given, shown)) return undefined;
  if (![shown, given].every((description) => JSON.stringify(description).includes(HIDDEN))) return given;
  throw new InputError(`${HIDDEN} only stands for a secret: a changed teacher needs its secrets in full`, {
    field: '/teacher',
  });
}

/** Whether a description holds a secret, or names one in the environment. */
export function hasSecrets(description: TeacherDescription): boolean {
  const text = JSON.stringify(description);
  return text.includes('${') || text !== JSON.stringify(redact(description));
}

/** Hides the credentials of a URL, and the parameters and JSON members that are named like secrets. */
export function redactText(text: string): string {
  const hide = (pair: string, lead: string, name: string, value: string): string =>
    SECRET_NAME.test(name) && !PLACEHOLDER.test(value) ? lead + HIDDEN : pair;
  return text
    .replace(/(?<=:\/\/)[^/?#]*@/, `${HIDDEN}@`)
    .replace(/(?<=^|[?&])(([\w.-]+)=)([^&#]*)/g, hide)
    .replace(/("([\w.-]+)"\s*:\s*")((?:[^"\\]+|\\.)*)/g, hide);
}

function redactValue(value: unknown, path: readonly string[], mask: Mask): unknown {
  if (typeof value === 'string') return redactString(value, path, mask);
  if (Array.isArray(value)) return value.map((item) => redactValue(item, path, mask));
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, redactValue(item, [...path, key], mask)]),
  );
}

function redactString(value: string, path: readonly string[], mask: Mask): string {
  if (path[0] === 'alphabet' || PLACEHOLDER.test(value)) return value;
  const name = path.at(-1) ?? '';
  const isHeader = path.at(-2) === 'headers';
  if ((isHeader || path.includes('body') || path.includes('form')) && SECRET_NAME.test(name)) return HIDDEN;
  return isHeader && !HARMLESS_HEADER.test(name) ? mask(value) : redactText(value);
}
