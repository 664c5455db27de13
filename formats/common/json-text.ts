import { InputError, messageOf } from '../../automata/errors.js';
import { excerpt, lineAt, withoutBom } from './source-text.js';

/** `JSON.parse`, with an `InputError` that gives the line. */
export function parseJson(source: string): unknown {
  const text = withoutBom(source);
  try {
    return JSON.parse(text);
  } catch (error) {
    const cause = messageOf(error).replace(/ in JSON| at position \d+.*|, (\.\.\.)?".*/gs, '');
    const line = lineAt(text, errorOffset(text, messageOf(error)));
    throw new InputError(`line ${line}: not valid JSON: ${cause}`, { cause: error });
  }
}

/** Undefined if the text is not JSON. */
export function tryParseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** V8 gives either a position, or the ten characters on each side of it. */
function errorOffset(text: string, message: string): number {
  const near = /, (\.\.\.)?"(.*)"(?:\.\.\.)? is not valid JSON$/s.exec(message);
  if (near === null) return Number(/at position (\d+)/.exec(message)?.[1] ?? text.trimEnd().length);
  const token = /^Unexpected token '(.)'/s.exec(message)?.[1] ?? '';
  return near[1] ? text.indexOf(near[2]) + 10 : near[2].indexOf(token);
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function isList(value: unknown): value is readonly unknown[] {
  return Array.isArray(value);
}

export function isName(value: unknown): value is string | number {
  return typeof value === 'string' || typeof value === 'number';
}

/** The object with its keys in lower case. */
export function fieldsOf(object: Record<string, unknown>): Record<string, unknown> {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [key.toLowerCase(), value]));
}

/** A JSON value for use in a message. */
export function describeValue(value: unknown): string {
  if (typeof value === 'string') return excerpt(value);
  if (isList(value)) return `a list of ${value.length}`;
  if (typeof value === 'number' || typeof value === 'boolean' || value === null) return String(value);
  return value === undefined ? 'nothing' : 'an object';
}

/** An error at a JSON Pointer, which the message gives too. */
export function fieldError(field: string, message: string): InputError {
  return new InputError(`at ${field}: ${message}`, { field });
}

export function expected(field: string, what: string, found: unknown): InputError {
  return fieldError(field, `expected ${what}, found ${describeValue(found)}`);
}

/** The most levels of JSON that a request or a teacher's description may have. */
export const MAX_JSON_DEPTH = 64;

export function isTooDeep(value: unknown, room = MAX_JSON_DEPTH): boolean {
  if (typeof value !== 'object' || value === null) return false;
  const members: unknown[] = Array.isArray(value) ? value : Object.values(value);
  return room === 0 || members.some((member) => isTooDeep(member, room - 1));
}

/** One step of a JSON Pointer. */
export function pointerTo(key: string): string {
  return `/${key.replaceAll('~', '~0').replaceAll('/', '~1')}`;
}
