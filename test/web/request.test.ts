import { expect, test } from 'vitest';
import { NewSessionSchema } from '../../server/schemas/sessions.js';
import { checker } from '../../formats/common/schema-checker.js';
import { EMPTY_DRAFT } from '../../web/home/draft.js';
import { placesOf, toRequest } from '../../web/home/request.js';
import { EMPTY_STEP, EMPTY_SYSTEM, EMPTY_TEST } from '../../web/system/system-draft.js';
import { systemPlaces } from '../../web/system/system-teacher.js';
import { blame } from '../../web/ui/blame.js';

const URL = 'http://localhost/?q={word}';
const withSystem = (entries = {}) => ({
  source: 'system',
  system: { ...EMPTY_SYSTEM, url: URL, ...entries },
});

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
  const entries = {
    method: 'POST',
    body: '{word}',
    headers: 'X-Key: a:b\n',
    accept: { status: '200', text: 'ok', json: '' },
  };
  const settings = { tests: '10,000', rate: ' 0.5 ' };
  expect(await sent({ ...withSystem(entries), symbols: 'ab cd', unspaced: true, settings })).toMatchObject({
    teacher: {
      type: 'request',
      request: { method: 'POST', url: URL, headers: { 'X-Key': 'a:b' }, body: '{word}' },
      accept: { status: [200], contains: 'ok' },
      reject: { status: [400, 422] },
    },
    alphabet: ['ab', 'cd'],
    join: '',
    tests: 10_000,
    rate: 0.5,
  });
});

test('hints and a class of characters go only with text', async () => {
  const entries = { ...withSystem(), within: '[ -~]', hints: 'a', hintFiles: [{ name: 'b.js', text: 'b' }] };
  expect(await sent(entries)).toMatchObject({ within: '[ -~]', hints: ['a', 'b'] });
  expect(Object.keys(await sent({ ...entries, symbols: 'a b' }))).toEqual([
    'teacher',
    'algorithm',
    'alphabet',
    'examples',
  ]);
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
  ['url', withSystem({ url: ' ' })],
  ['headers', withSystem({ headers: 'no colon' })],
  ['reject', withSystem({ reject: { ...EMPTY_TEST, status: '42' } })],
  ['accept json', withSystem({ accept: { ...EMPTY_TEST, json: '{' } })],
  ['description', withSystem({ style: 'json', description: '{' })],
  [
    'step 1',
    withSystem({
      style: 'steps',
      base: URL,
      reset: { ...EMPTY_STEP, request: 'POST /' },
      steps: [EMPTY_STEP, { ...EMPTY_STEP, name: 'a/b' }],
    }),
  ],
  ['tests', { ...withSystem(), settings: { tests: '1.5' } }],
])('a mistake in %s is shown there', async (control, entries) => {
  const draft = { ...EMPTY_DRAFT, ...entries };
  const places = { ...placesOf(draft), ...(draft.source === 'system' && systemPlaces(draft.system)) };
  expect(blame(await toRequest(draft).catch((error) => error), places)).toBe(control);
});
