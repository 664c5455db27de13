import { createContext, Script } from 'node:vm';
import { InputError, messageOf } from '../../automata/errors.js';
import { parseExactly } from '../../formats/common/exact-json.js';
import { TeacherError } from '../teacher-error.js';

/** The most that is read of one reply. */
export const MAX_REPLY_BYTES = 16 * 2 ** 20;
export const TOO_LONG = `over the limit of ${MAX_REPLY_BYTES / 2 ** 20} MiB`;

const MATCH_LIMIT_MS = 1000;

/** The body as JSON with every digit kept, or undefined. */
export function jsonOf({ body }: { readonly body: string }): unknown {
  try {
    return parseExactly(body);
  } catch {
    return undefined;
  }
}

/** A member of a JSON object or list, or undefined. */
export function memberOf(value: unknown, key: string): unknown {
  const isThere = typeof value === 'object' && value !== null && Object.hasOwn(value, key);
  return isThere ? (value as Record<string, unknown>)[key] : undefined;
}

/** Searches a body. A native regex can backtrack for ever, and only a script can be given a time limit. */
export function bodySearch(pattern: string): (body: string) => RegExpExecArray | null {
  const scope = { regex: compileRegex(pattern), body: '' };
  const context = createContext(scope);
  const script = new Script('regex.exec(body)');
  const search = (): unknown => script.runInContext(context, { timeout: MATCH_LIMIT_MS });
  return (body) => {
    scope.body = body.trim();
    try {
      return search() as RegExpExecArray | null;
    } catch {
      throw new TeacherError(`the regex ${pattern} took over ${MATCH_LIMIT_MS} ms on the body of a reply`);
    }
  };
}

function compileRegex(pattern: string): RegExp {
  try {
    return new RegExp(pattern);
  } catch (error) {
    throw new InputError(messageOf(error), { field: '/matches' });
  }
}
