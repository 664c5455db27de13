import { parseExactly, stringifyExactly } from '../../formats/common/exact-json.js';
import { isList, isObject, tryParseJson } from '../../formats/common/json-text.js';
import type { Replies } from '../../server/schemas/problem.js';
import type { Capture } from '../../teachers/description.js';
import { hidesSecret, linesOf, pointerOf, readStatuses, writePart, writeStatuses } from './notation.js';
import type { SystemDraft, TestDraft } from './system-draft.js';

export type Reply = Replies[number];
type Test = Omit<TestDraft, 'status'>;

/** Something in a reply that can tell answers apart. */
export interface Part {
  readonly name: string;
  readonly value: string;
  readonly output: Capture;
  /** What a reply with this part passes. A header has none, and the status an empty one. */
  readonly test?: Test;
  /** What a reply with the opposite value passes, if the value is true or false. */
  readonly opposite?: Test;
}

const MAX_PARTS = 40;
const MAX_DEPTH = 8;
const LONGEST_TEXT = 200;
const NO_TEST: Test = { text: '', json: '' };

export function statusPart({ status }: Reply): Part {
  return { name: 'status', value: String(status), output: 'status', test: NO_TEST };
}

export function headerParts({ headers }: Reply): Part[] {
  return Object.entries(headers).map(([name, value]) => ({ name, value, output: { header: name } }));
}

/** The first values of a JSON body, or the first lines of any other. */
export function bodyParts({ body }: Reply): Part[] {
  const isJson = /^\s*[[{]/.test(body) && tryParseJson(body) !== undefined;
  const parts = isJson ? valueParts(parseExactly(body), [], (value) => value) : lineParts(linesOf(body));
  // What stands for a secret is not what the system sends.
  return parts.filter(({ value }) => !hidesSecret(value)).slice(0, MAX_PARTS);
}

function lineParts(lines: readonly string[]): Part[] {
  return lines
    .filter(({ length }) => length <= LONGEST_TEXT)
    .map((line) => ({
      name: 'text',
      value: line,
      output: lines.length === 1 ? { json: '' } : { matches: line.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&') },
      test: { ...NO_TEST, text: line },
    }));
}

/** `within` gives the least JSON that has a value at this place. A test must keep the length of a list. */
function valueParts(value: unknown, keys: readonly string[], within: (value: unknown) => unknown): Part[] {
  if (keys.length > MAX_DEPTH) return [];
  const text = stringifyExactly(value);
  const members = /^[[{]/.test(text) ? Object.entries(value as object).slice(0, MAX_PARTS) : [];
  if (members.length > 0) {
    const around = (key: string, inner: unknown): unknown =>
      isList(value)
        ? value.map((item, i) => (String(i) === key ? inner : isObject(item) ? {} : item))
        : { [key]: inner };
    return members.flatMap(([key, member]) =>
      valueParts(member, [...keys, key], (inner) => within(around(key, inner))),
    );
  }
  const place = keys.every((key) => /^[\w-]+$/.test(key)) ? keys.join('.') : pointerOf(keys);
  const testOf = (expected: unknown): Test => ({ ...NO_TEST, json: stringifyExactly(within(expected)) });
  const opposite = typeof value === 'boolean' ? testOf(!value) : undefined;
  return [{ name: place || 'body', value: text, output: { json: place }, test: testOf(value), opposite }];
}

export function isOutput({ output }: SystemDraft, part: Part): boolean {
  return linesOf(output).includes(writePart(part.output));
}

/** Adds a part to the output, or takes it out again. */
export function toggleOutput(draft: SystemDraft, part: Part): Partial<SystemDraft> {
  const [lines, line] = [linesOf(draft.output), writePart(part.output)];
  return {
    output: (lines.includes(line) ? lines.filter((each) => each !== line) : [...lines, line]).join('\n'),
  };
}

/** Changes the tests so that a reply with this status and this part has this meaning. */
export function takeAsTest(
  draft: SystemDraft,
  status: number,
  part: Part,
  accepted: boolean,
): Partial<SystemDraft> {
  const [own, other] = accepted ? (['accept', 'reject'] as const) : (['reject', 'accept'] as const);
  const chosen = { ...withStatus(draft[own], status, true), ...part.test };
  if (part.output === 'status') {
    const rival = draft[other];
    return { [own]: chosen, [other]: rival.text || rival.json ? rival : withStatus(rival, status, false) };
  }
  // A system that says in its body whether a word is good most often says both with one status.
  const rival = status < 300 ? withStatus(draft[other], status, true) : draft[other];
  const isTaken = rival.text === chosen.text && rival.json === chosen.json;
  return { [own]: chosen, [other]: { ...rival, ...(part.opposite ?? (isTaken && NO_TEST)) } };
}

function withStatus(test: TestDraft, status: number, isListed: boolean): TestDraft {
  const others = typedStatuses(test).filter((each) => each !== status);
  return { ...test, status: writeStatuses([...others, ...(isListed ? [status] : [])].sort()) };
}

/** The field may have been changed since the reply came, and be half typed. */
function typedStatuses({ status }: TestDraft): number[] {
  try {
    return readStatuses(status);
  } catch {
    return [];
  }
}
