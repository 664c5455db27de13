import { expect, test } from 'vitest';
import { contains } from '../../../automata/words/char-set.js';
import { TEXT } from '../../../automata/words/word.js';
import { openWithFallback } from '../../../teachers/open.js';
import { ask, byStatus, open, serveSystem, wordIn } from '../../support/black-boxes.js';

const PROBES = ['\0', '\n', '\t', ' ', ';', 'a', '\x7f', 'é', '😀', '\ud800'];
const carried = ({ carries }: { carries?: readonly number[] }) =>
  PROBES.filter((character) => contains(carries!, character.codePointAt(0)!)).join('');
const openText = (source, context = {}) => open(source, { alphabet: undefined, ...context });

test.each([
  [{ url: '/?w={word}' }, '\0\n\t ;a\x7fé😀', wordIn],
  [{ url: '/', body: { w: '{word}' } }, '\0\n\t ;a\x7fé😀', ({ body }) => JSON.parse(body).w],
  [{ url: '/', headers: { w: '{word}' } }, ';aé', ({ headers }) => headers.w],
  [{ url: '/', headers: { w: '<{word}>' } }, '\t ;aé', ({ headers }) => headers.w.slice(1, -1)],
  [{ url: '/', headers: { cookie: 'w={word}' } }, 'a', ({ headers }) => headers.cookie.slice(2)],
])('%j carries %j, and each arrives unchanged', async (request, expected, read) => {
  const system = await serveSystem(() => 200);
  const teacher = await openText(byStatus({ ...request, url: system.url + request.url }), { concurrency: 1 });
  expect(teacher.alphabet).toBe(TEXT);
  expect(carried(teacher)).toBe(expected);
  await ask(teacher, [...expected]);
  expect(system.heard.map(read)).toEqual([...expected]);
});

test.each([
  [['test', '{word}'], '\n\t ;a\x7fé😀'],
  [['cat'], '\0\n\t ;a\x7fé😀'],
  [['grep', 'a'], '\t ;a\x7fé😀'],
])('the command %j carries %j', async (argv, expected) => {
  expect(carried(await openText({ type: 'command', argv }))).toBe(expected);
});

test('within cuts what is carried, and nothing else is ever sent', async () => {
  const heard: string[][] = [];
  const teacher = await openText((word) => heard.push(word) > 0, { within: '[a😀]' });
  expect(await ask(teacher, ['a😀'])).toEqual([true]);
  await expect(ask(teacher, ['ab'])).rejects.toThrow('"b" is outside --within');
  expect(heard).toEqual([['a', '😀']]);
  await expect(openText(() => true, { within: 'a-z' })).rejects.toMatchObject({ field: '/within' });
});

test("a request cannot get around a named teacher's within or alphabet", async () => {
  const command = { type: 'command', argv: ['test', '{word}'] };
  const named = { text: { ...command, within: '[a-z]' }, listed: { ...command, alphabet: ['a'] } };
  const openNamed = (name, context) => openText({ type: 'named', name }, { named, ...context });
  expect(carried(await openNamed('text', { within: '[^]' }))).toBe('a');
  await expect(openNamed('text', { alphabet: ['-'] })).rejects.toThrow('cannot be sent');
  await expect(openNamed('text', { join: '-' })).rejects.toThrow('cannot be sent');
  expect((await openNamed('listed', { alphabet: TEXT })).alphabet).toEqual(['a']);
});

test('the fallback serves only a teacher with no alphabet', async () => {
  const alphabetOf = async (source) => (await openWithFallback(source, {}, () => ['x'])).alphabet;
  expect(await alphabetOf(() => true)).toEqual(['x']);
  expect(await alphabetOf({ type: 'command', argv: ['true'] })).toEqual(['x']);
  expect(await alphabetOf({ type: 'command', argv: ['true'], alphabet: ['y'] })).toEqual(['y']);
  expect(await alphabetOf({ type: 'regex', pattern: 'z' })).toEqual(['z']);
});
