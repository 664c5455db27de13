import { InputError } from '../../automata/errors.js';
import type { TeacherContext } from '../context.js';
import type { Captured } from '../replies/capture.js';

export interface Value extends Captured {
  /** The URL that gave it, which a relative reference starts from. */
  readonly base?: string;
}

/** The value of each placeholder, which is written in full: `{word}`, `{cart}`, `${TOKEN}`. */
export type Values = ReadonlyMap<string, Value>;

export type Escape = (text: string, offset: number, value: Value) => string;

export const PLACEHOLDER = /\$\{(?:env:)?([A-Za-z_]\w*)\}|\{\w+\}/g;

/** Fills in one pass, so that a word which looks like a placeholder stays a word. Unknown ones stay too. */
export function fill(template: string, values: Values, escape: Escape = (text) => text): string {
  return template.replace(PLACEHOLDER, (found, _variable, offset: number) => {
    // In "${word}" the dollar is only a dollar.
    const placeholder = values.has(found) ? found : found.replace(/^\$/, '');
    const value = values.get(placeholder);
    return value === undefined
      ? found
      : found.slice(0, -placeholder.length) + escape(value.text, offset, value);
  });
}

/** The environment's value for each `${NAME}` in the requests, but for those that are `taken` placeholders. */
export function readSecrets(requests: unknown, taken: readonly string[], context: TeacherContext): Values {
  const secrets = new Map<string, Value>();
  for (const [found, variable] of JSON.stringify(requests).matchAll(PLACEHOLDER)) {
    if (!variable || taken.includes(found.slice(1))) continue;
    if (context.untrusted) {
      throw new InputError(
        `${found}: a teacher from the API cannot read the server's environment; the operator can offer it as a named teacher`,
        { field: '/teacher' },
      );
    }
    const secret = Object.hasOwn(process.env, variable) ? process.env[variable]?.trim() : undefined;
    if (!secret)
      throw new InputError(`the environment variable ${variable} is not set`, { field: '/teacher' });
    secrets.set(found, { text: secret });
  }
  return secrets;
}
