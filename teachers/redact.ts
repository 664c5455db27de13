import type { TeacherDescription } from './description.js';

const HIDDEN = '***';
const HARMLESS_HEADER = /^(accept|content-type)$/i;
const SECRET_NAME = /key|token|secret|pass|auth|signature/i;
/** Such as `{word}` or `Bearer ${TOKEN}`, which name a value and do not hold it. */
const PLACEHOLDER = /^(Bearer |Basic )?\$?\{[\w:]+\}$/;

/** A description that is fit to show: header values, passwords in URLs and fields named like secrets are hidden. */
export function redact(description: TeacherDescription): TeacherDescription {
  if (description.type === 'regex' || description.type === 'automaton') return description;
  return redactValue(description, []) as TeacherDescription;
}

/** Whether a description holds a secret, or names one in the environment. */
export function hasSecrets(description: TeacherDescription): boolean {
  const text = JSON.stringify(description);
  return text.includes('${') || text !== JSON.stringify(redact(description));
}

/** Hides the credentials of a URL, and the values of parameters that are named like secrets. */
export function redactText(text: string): string {
  return text
    .replace(/(?<=:\/\/)[^/?#]*@/, `${HIDDEN}@`)
    .replace(/(?<=^|[?&])([\w.-]+)=([^&#]*)/g, (pair, name: string, value: string) =>
      SECRET_NAME.test(name) && !PLACEHOLDER.test(value) ? `${name}=${HIDDEN}` : pair,
    );
}

function redactValue(value: unknown, path: readonly string[]): unknown {
  if (typeof value === 'string') {
    if (path[0] === 'alphabet' || PLACEHOLDER.test(value)) return value;
    return isSecretPlace(path) ? HIDDEN : redactText(value);
  }
  if (Array.isArray(value)) return value.map((item) => redactValue(item, path));
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, redactValue(item, [...path, key])]),
  );
}

function isSecretPlace(path: readonly string[]): boolean {
  const name = path.at(-1) ?? '';
  if (path.at(-2) === 'headers') return !HARMLESS_HEADER.test(name);
  return (path.includes('body') || path.includes('form')) && SECRET_NAME.test(name);
}
