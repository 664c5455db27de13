import { expect, test } from 'vitest';
import { NewSessionSchema } from '../../server/schemas/sessions.js';
import { checker } from '../../formats/common/schema-checker.js';
import { EMPTY_DRAFT } from '../../web/home/draft.js';
import { placesOf, toRequest } from '../../web/home/request.js';
import { blame } from '../../web/ui/blame.js';

const SYSTEM = { source: 'system', symbols: 'a b', url: 'http://localhost/?q={word}' };

/** The request as the server gets it, held to the server's schema. */
async function sent(entries: object) {
  const request = await toRequest({ ...EMPTY_DRAFT, ...entries });
  return checker(NewSessionSchema)(JSON.parse(JSON.stringify(request)));
}

test("a person's examples are labelled by the box that they came from", async () => {
  const { examples } = await sent({ symbols: 'ab', examples: 'aa\n\n ab ', nonExamples: 'ε' });
  expect(examples).toEqual([
    { word: 'aa', accepted: true },
    { word: 'ab', accepted: true },
    { word: 'ε', accepted: false },
  ]);
});

test('the fields of an HTTP system make its description and settings', async () => {
  const entries = { method: 'POST', body: '{word}', headers: 'X-Key: a:b\n', acceptText: 'ok' };
  const settings = { tests: '10,000', rate: ' 5 ' };
  expect(await sent({ ...SYSTEM, ...entries, symbols: 'ab cd', unspaced: true, settings })).toMatchObject({
    teacher: {
      type: 'request',
      request: { method: 'POST', url: SYSTEM.url, headers: { 'X-Key': 'a:b' }, body: '{word}' },
      accept: { status: [200], contains: 'ok' },
      reject: { status: [400, 422] },
    },
    alphabet: ['ab', 'cd'],
    join: '',
    tests: 10_000,
    rate: 5,
  });
});

test('what was typed for one teacher does not reach another', async () => {
  const leftOver = { settings: { tests: 'many' }, prefixClosed: true, unspaced: true, nonExamples: 'b' };
  expect(await sent({ source: 'regex', pattern: 'a*', ...leftOver })).toEqual({
    teacher: { type: 'regex', pattern: 'a*', partial: false },
    algorithm: 'nl-lazy',
    examples: [],
  });
});

test.each([
  ['examples', {}],
  ['pattern', { source: 'regex' }],
  ['text', { source: 'automaton', text: ' ' }],
  ['url', { ...SYSTEM, url: ' ' }],
  ['headers', { ...SYSTEM, headers: 'no colon' }],
  ['rejectStatus', { ...SYSTEM, rejectStatus: '4xx' }],
  ['description', { ...SYSTEM, style: 'json', description: '{' }],
  ['tests', { ...SYSTEM, settings: { tests: '1.5' } }],
])('a mistake in %s is shown there', async (control, entries) => {
  const draft = { ...EMPTY_DRAFT, ...entries };
  expect(blame(await toRequest(draft).catch((error) => error), placesOf(draft))).toBe(control);
});
