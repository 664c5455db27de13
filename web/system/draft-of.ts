import { InputError } from '../../automata/errors.js';
import { stringifyExactly } from '../../formats/common/exact-json.js';
import { isList, isObject } from '../../formats/common/json-text.js';
import type {
  Described,
  ReplyTest,
  StepDescription,
  TeacherDescription,
} from '../../teachers/description.js';
import { hidesSecret, readRequestLine, writePairs, writePart, writeStatuses } from './notation.js';
import {
  EMPTY_STEP,
  EMPTY_SYSTEM,
  type StepDraft,
  type SystemDraft,
  type TestDraft,
} from './system-draft.js';
import { systemTeacher } from './system-teacher.js';

const IN_THE_FORM = [
  'type',
  'request',
  'url',
  'headers',
  'reset',
  'steps',
  'isolated',
  'accept',
  'reject',
  'output',
];

/** The form for a description: its fields if they can say all of it, and else its JSON. */
export function draftOf(teacher: TeacherDescription): SystemDraft {
  const rest = Object.fromEntries(Object.entries(teacher).filter(([key]) => !IN_THE_FORM.includes(key)));
  const draft = {
    ...EMPTY_SYSTEM,
    description: JSON.stringify(teacher, null, 2),
    rest,
    ...entriesOf(teacher),
  };
  const described = describedBy(draft);
  return described && meaningOf(described) === meaningOf(teacher)
    ? { ...draft, generated: draft.description }
    : { ...draft, style: 'json' };
}

/** Puts what the fields say into the box for JSON, unless something was typed there. */
export function asJson(draft: SystemDraft): Partial<SystemDraft> {
  const teacher = draft.description === draft.generated && describedBy(draft);
  const description = JSON.stringify(teacher, null, 2);
  return teacher ? { description, generated: description } : {};
}

function entriesOf(teacher: TeacherDescription): Partial<SystemDraft> {
  switch (teacher.type) {
    case 'named':
      return { style: 'named', named: teacher.name, rest: {} };
    case 'regex':
      return { style: 'regex', pattern: teacher.pattern, rest: {} };
    case 'http':
      return { style: 'http', url: String(teacher.url), headers: writePairs(teacher.headers) };
    case 'request': {
      const { method, url, headers, body } = spelledOut(teacher.request);
      return {
        style: 'request',
        method,
        url: String(url),
        headers: writePairs(headers),
        body: bodyText(body),
        ...judgingDraft(teacher),
      };
    }
    case 'steps':
      return {
        style: 'steps',
        base: String(teacher.url ?? ''),
        headers: writePairs(teacher.headers),
        reset: stepDraft('', teacher.reset),
        steps: Object.entries(teacher.steps).map(([name, step]) => stepDraft(name, step)),
        isolated: teacher.isolated ?? false,
        ...judgingDraft(teacher),
      };
    default:
      return { style: 'json' };
  }
}

function spelledOut(source: string | StepDescription): StepDescription & { method: string } {
  const step: StepDescription = typeof source === 'string' ? readRequestLine(source) : source;
  return { ...step, method: step.method ?? (step.body === undefined ? 'GET' : 'POST') };
}

/** A text area would lose the carriage returns of a multipart body. */
function bodyText(body: unknown): string {
  return typeof body === 'string' && !body.includes('\r') ? body : '';
}

function stepDraft(name: string, step: string | StepDescription): StepDraft {
  if (typeof step === 'string') return { ...EMPTY_STEP, name, request: step };
  const { method, url, body, capture } = spelledOut(step);
  return {
    name,
    request: `${method} ${String(url)}`,
    body: bodyText(body),
    captures: writePairs(capture, writePart),
  };
}

function judgingDraft({ accept, reject, output }: Described<'request' | 'steps'>): Partial<SystemDraft> {
  if (output) return { outputs: true, output: output.map(writePart).join('\n') };
  return { accept: testDraft(accept), reject: testDraft(reject) };
}

function testDraft({ status = [], contains = '', json }: ReplyTest = {}): TestDraft {
  return {
    status: writeStatuses([status].flat()),
    text: contains,
    json: json === undefined ? '' : stringifyExactly(json),
  };
}

/** Nothing while the form has a mistake. */
function describedBy(draft: SystemDraft): TeacherDescription | undefined {
  try {
    return systemTeacher(draft);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** The same text for descriptions that differ only in shorthand. */
function meaningOf(teacher: TeacherDescription): string {
  // The server puts a secret back only where its *** was, so a line that holds one has to stay a line.
  const request = (source: string | StepDescription): unknown => {
    if (typeof source === 'string' && hidesSecret(source)) return source;
    const step = spelledOut(source);
    return { ...step, capture: writePairs(step.capture, (part) => JSON.stringify(longPart(part))) };
  };
  const test = (given?: ReplyTest): unknown => given && { ...given, status: [given.status ?? []].flat() };
  const judged = (teacher.type === 'request' || teacher.type === 'steps') && {
    accept: test(teacher.accept),
    reject: test(teacher.reject),
    output: teacher.output?.map(longPart),
  };
  return JSON.stringify(
    sorted({
      ...teacher,
      ...judged,
      ...(teacher.type === 'request' && { request: request(teacher.request) }),
      ...(teacher.type === 'steps' && {
        reset: request(teacher.reset),
        steps: Object.entries(teacher.steps).map(([name, step]) => [name, request(step)]),
        isolated: teacher.isolated ?? false,
      }),
    }),
  );
}

function longPart(part: unknown): unknown {
  return typeof part === 'string' && part !== 'status' ? { json: part } : part;
}

/** With its keys in order, and without an empty set of headers. */
function sorted(value: unknown): unknown {
  if (isList(value)) return value.map(sorted);
  if (!isObject(value)) return value;
  const keys = Object.keys(value).filter((key) => key !== 'headers' || JSON.stringify(value[key]) !== '{}');
  return Object.fromEntries(keys.sort().map((key) => [key, sorted(value[key])]));
}
