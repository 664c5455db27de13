import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { describeCurl } from '../../formats/curl/describe.js';
import { acceptanceJudge } from '../../teachers/http/judge.js';
import { redact, replacementFor } from '../../teachers/redact.js';
import { Outputs } from '../../teachers/replies/outputs.js';
import { asJson, draftOf } from '../../web/system/draft-of.js';
import { bodyParts, statusPart, takeAsTest, toggleOutput } from '../../web/system/reply-parts.js';
import { EMPTY_SYSTEM } from '../../web/system/system-draft.js';
import { systemTeacher } from '../../web/system/system-teacher.js';

const URL = 'http://localhost/?q={word}';
const TESTS = { accept: { status: 200 }, reject: { status: [400, 422] } };
const example = (name: string) => JSON.parse(readFileSync(`examples/shop/${name}.json`, 'utf8'));
const sent = (draft) => JSON.parse(JSON.stringify(systemTeacher(draft)));
const replyOf = (status: number, body: string) => ({ status, headers: {}, body });

test.each([
  ['request', { type: 'request', request: `GET ${URL}`, ...TESTS, timeoutMs: 5 }],
  [
    'request',
    {
      type: 'request',
      request: { url: URL },
      output: ['status', 'a.b', { json: 'status' }, { header: 'x' }],
    },
  ],
  ['request', describeCurl(`curl http://localhost/ --json '{"a": "b"}'`, 'b').description],
  ['steps', example('teacher')],
  ['steps', example('machine')],
  ['json', { type: 'request', request: { url: [URL, `${URL}&b`] }, ...TESTS }],
  ['json', { type: 'request', request: { url: URL, body: { a: 1 } }, ...TESTS }],
  ['json', { type: 'request', request: URL, ...TESTS, accept: { matches: 'ok' } }],
  ['json', { type: 'request', request: URL, output: [{ header: 'x', decode: 'url' }] }],
])('a description opens in the form "%s", which leaves nothing out: %j', (style, teacher) => {
  const draft = draftOf(teacher);
  expect(draft.style).toBe(style);
  expect(Object.keys(sent(draft)).sort()).toEqual(Object.keys(teacher).sort());
  if (style === 'json') expect(sent(draft)).toEqual(teacher);
});

test('the box for JSON follows the fields, until something is typed there', () => {
  const draft = { ...draftOf(example('machine')), base: 'http://localhost:1' };
  expect(JSON.parse(asJson(draft).description).url).toBe(draft.base);
  expect(asJson({ ...draft, description: '{"half' })).toEqual({});
});

test.each([
  `GET ${URL}&api_key=hunter2`,
  { url: `${URL}&api_key=hunter2` },
  { url: URL, headers: { authorization: 'Bearer hunter2' } },
])('an edit keeps the secret of %j', (request) => {
  const stored = { type: 'request', request, ...TESTS };
  const edited = { ...sent(draftOf(redact(stored))), timeoutMs: 5 };
  expect(JSON.stringify(edited)).not.toContain('hunter2');
  expect(JSON.stringify(replacementFor(stored, edited))).toContain('hunter2');
});

test.each([
  ['status', replyOf(201, ''), replyOf(422, '')],
  ['valid', replyOf(200, '{"valid":true}'), replyOf(200, '{"valid":false}')],
  [
    'r.1.code',
    replyOf(200, '{"r":[{"id":1},{"code":"ok"}]}'),
    replyOf(200, '{"r":[{"id":2},{"code":"no"}]}'),
  ],
  ['/a.b', replyOf(200, '{"a.b":9007199254740993}'), replyOf(200, '{"a.b":9007199254740992}')],
  ['text', replyOf(200, 'good\n'), replyOf(200, 'bad\n')],
])('a click on %s tells two replies apart, as a test and as an output', (name, good, bad) => {
  const part = [statusPart(good), ...bodyParts(good)].find((each) => each.name === name);
  const draft = { ...EMPTY_SYSTEM, url: URL };
  const judge = acceptanceJudge(sent({ ...draft, ...takeAsTest(draft, good.status, part, true) }));
  expect([good, bad].map((reply) => judge(reply, undefined).value)).toEqual([true, false]);

  const machine = { ...draft, outputs: true, output: '' };
  const read = new Outputs().reader(sent({ ...machine, ...toggleOutput(machine, part) }).output);
  expect(read(good, good)).toBe(part.value.replaceAll('"', ''));
  expect(read(bad, bad)).not.toBe(read(good, good));
});
