import { atField, InputError } from '../../automata/errors.js';
import { parseExactly, parseKeepingDigits } from '../../formats/common/exact-json.js';
import { parseJson } from '../../formats/common/json-text.js';
import type {
  Described,
  ReplyTest,
  StepDescription,
  TeacherDescription,
} from '../../teachers/description.js';
import { linesOf, pointerOf, readPairs, readPart, readRequestLine, readStatuses } from './notation.js';
import type { StepDraft, SystemDraft, TestDraft } from './system-draft.js';

/** Throws an `InputError` that points at a field beneath `at`, as the server would. */
export function systemTeacher(draft: SystemDraft, at = '/teacher'): TeacherDescription {
  return atField(at, () => descriptionOf(draft));
}

/** A description says by itself that it has outputs. A configured one must be told. */
export function outputsSetting({ style, outputs }: SystemDraft): true | undefined {
  return (style === 'named' && outputs) || undefined;
}

/** The control for each JSON Pointer that an error may name. */
export function systemPlaces(
  { style, steps, outputs }: SystemDraft,
  at = '/teacher',
): Record<string, string> {
  const judging = outputs
    ? { '/output': 'output' }
    : {
        '/accept': 'accept',
        '/accept/json': 'accept json',
        '/reject': 'reject',
        '/reject/json': 'reject json',
      };
  const ofSteps = steps.map(({ name }, i) => [pointerOf(['steps', name.trim()]), `step ${i}`] as const);
  const places = {
    named: { '': 'named' },
    json: { '': 'description' },
    regex: { '': 'pattern' },
    http: { '': 'url', '/headers': 'headers' },
    request: { '': 'url', '/request/headers': 'headers', '/request/body': 'body', ...judging },
    steps: {
      '': 'base',
      '/headers': 'headers',
      '/reset': 'reset',
      '/steps': 'step 0',
      ...Object.fromEntries(ofSteps),
      ...judging,
    },
  }[style];
  return Object.fromEntries(Object.entries(places).map(([pointer, control]) => [at + pointer, control]));
}

function descriptionOf(draft: SystemDraft): TeacherDescription {
  const { style, method, body, rest } = draft;
  if (style === 'named') return { type: 'named', name: draft.named };
  if (style === 'regex') return { type: 'regex', pattern: required(draft.pattern, 'type a pattern') };
  // The server checks the description, and says what is wrong with it.
  if (style === 'json') return parseKeepingDigits(draft.description, parseJson) as TeacherDescription;
  const url = required((style === 'steps' ? draft.base : draft.url).trim(), 'give the address of the system');
  const headers = atField(style === 'request' ? '/request/headers' : '/headers', () =>
    readPairs(draft.headers, 'write each header as “Name: value”'),
  );
  if (style === 'http') return { type: 'http', url, headers, ...rest };
  if (style === 'steps')
    return { type: 'steps', url, headers, ...stepsOf(draft), ...judgingOf(draft), ...rest };
  const request = { method, url, headers, ...(method !== 'GET' && body !== '' && { body }) };
  return { type: 'request', request, ...judgingOf(draft), ...rest };
}

function required(text: string, advice: string): string {
  if (text === '') throw new InputError(advice);
  return text;
}

function stepsOf({
  reset,
  steps,
  isolated,
}: SystemDraft): Pick<Described<'steps'>, 'reset' | 'steps' | 'isolated'> {
  const start = atField('/reset', () => stepOf(reset));
  const filled = steps.filter(({ name, request }) => (name + request).trim() !== '');
  if (filled.length === 0) throw new InputError('give at least one step', { field: '/steps' });
  const names = filled.map(({ name }) => name.trim());
  const entries = names.map((name, i) =>
    atField(pointerOf(['steps', name]), () => {
      if (names.indexOf(name) < i) throw new InputError('two steps have this name');
      return [required(name, 'give this step a name'), stepOf(filled[i])] as const;
    }),
  );
  return { reset: start, steps: Object.fromEntries(entries), isolated: isolated || undefined };
}

function stepOf({ request, body, captures }: StepDraft): string | StepDescription {
  const line = required(request.trim(), 'give a method and a path, such as POST /login');
  const parts = readPairs(captures, 'write each value to keep as “name: place”');
  if (body === '' && !parts) return line;
  const capture =
    parts && Object.fromEntries(Object.entries(parts).map(([name, part]) => [name, readPart(part)]));
  return { ...readRequestLine(line), body: body || undefined, capture };
}

function judgingOf(draft: SystemDraft): Pick<Described<'request'>, 'accept' | 'reject' | 'output'> {
  if (draft.outputs) {
    const output = linesOf(draft.output).map(readPart);
    if (output.length === 0)
      throw new InputError('name a part of the reply, such as status', { field: '/output' });
    return { output };
  }
  return {
    accept: atField('/accept', () => replyTest(draft.accept)),
    reject: atField('/reject', () => replyTest(draft.reject)),
  };
}

function replyTest({ status, text, json }: TestDraft): ReplyTest {
  const statuses = readStatuses(status);
  const test = {
    ...(statuses.length > 0 && { status: statuses }),
    ...(text !== '' && { contains: text }),
    ...(json.trim() !== '' && { json: atField('/json', () => parseExactly(json, parseJson)) }),
  };
  if (Object.keys(test).length === 0) throw new InputError('give a status, a test on the body, or both');
  return test;
}
