import { isList, isObject } from './json-text.js';

/** A JSON number that JavaScript would write with other digits, such as a 64-bit id. It survives being stored. */
interface ExactNumber {
  readonly $number: string;
}

const NUMBER = /^(-?)(0|[1-9]\d*)(?:\.(\d+))?(?:[eE]([+-]?\d+))?$/;
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;
/** The fields of a teacher's description that hold the user's own JSON. */
const FREE_FIELDS = ['body', 'json'];

function isExactNumber(value: unknown): value is ExactNumber {
  if (!isObject(value) || typeof value.$number !== 'string') return false;
  return NUMBER.test(value.$number) && Object.keys(value).length === 1;
}

/** `JSON.parse`, but a number that would lose its digits becomes `{"$number": "…"}`. */
export function parseExactly(text: string, parse: (text: string) => unknown = JSON.parse): unknown {
  const rounded = parse(text);
  const marked = text.replace(STRING_OR_NUMBER, (token) =>
    token.startsWith('"') || String(Number(token)) === token ? token : `{"$number":"${token}"}`,
  );
  return marked.length === text.length ? rounded : parse(marked);
}

/** Parses a document that may hold a teacher's description, exactly in the bodies that it sends and expects. */
export function parseKeepingDigits(text: string, parse: (text: string) => unknown = JSON.parse): unknown {
  if (!FREE_FIELDS.some((field) => text.includes(`"${field}"`))) return parse(text);
  return withRoundedNumbers(parseExactly(text, parse), FREE_FIELDS);
}

/** The value as `JSON.parse` would have read it, except under the fields named. */
export function withRoundedNumbers(value: unknown, except: readonly string[] = []): unknown {
  return mapLeaves(value, (leaf) => (isExactNumber(leaf) ? Number(leaf.$number) : leaf), except);
}

/** The value with each `bigint` as JSON can hold it. */
export function withMarkedBigints(value: unknown): unknown {
  return mapLeaves(value, (leaf) => (typeof leaf === 'bigint' ? { $number: String(leaf) } : leaf), []);
}

/** What is unchanged stays the very same, and so does what lies too deep to be let in. */
function mapLeaves(
  value: unknown,
  map: (leaf: unknown) => unknown,
  except: readonly string[],
  room = 256,
): unknown {
  if (typeof value !== 'object' || value === null || isExactNumber(value) || room === 0) return map(value);
  const before = Object.entries(value as Record<string, unknown>);
  const after = before.map(([key, member]) =>
    except.includes(key) ? member : mapLeaves(member, map, except, room - 1),
  );
  if (after.every((member, at) => member === before[at][1])) return value;
  return isList(value) ? after : Object.fromEntries(before.map(([key], at) => [key, after[at]]));
}

/** Undoes `parseExactly`. */
export function stringifyExactly(value: unknown): string {
  return JSON.stringify(value).replace(/\{"\$number":"([^"\\]*)"\}/g, (found, digits: string) =>
    NUMBER.test(digits) ? digits : found,
  );
}

/** Equal numbers have equal keys, however they are written. Anything but a number has none. */
export function numberKey(value: unknown): string | undefined {
  const written = typeof value === 'number' ? String(value) : isExactNumber(value) ? value.$number : '';
  const parts: Partial<string[]> | null = NUMBER.exec(written);
  if (!parts) return undefined;
  const [, sign = '', whole = '', fraction = '', exponent = '0'] = parts;
  const digits = (whole + fraction).replace(/^0+/, '');
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  const power = Number(exponent) - fraction.length + digits.length - end;
  return end === 0 ? '0' : `${sign}${digits.slice(0, end)}e${power}`;
}
