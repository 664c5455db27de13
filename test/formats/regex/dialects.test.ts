import { expect, test } from 'vitest';
import { compileRegex } from '../../../formats/regex/compile.js';
import { textAcceptor } from '../../support/regex.js';

const VERBOSE = '\n  [0-9]+   # whole part\n  (\\.[0-9]+)?  # fraction (if any';

function noticesOn(pattern: string, alphabet?: string[]) {
  const notices: string[] = [];
  compileRegex({ pattern, alphabet }, (notice) => notices.push(notice));
  return notices.join('\n');
}

test.each([
  [{ pattern: '(?i)yes' }, 'YES', 'no'],
  [{ pattern: '^(?is)a.b$' }, 'A\nB', 'ab'],
  [{ pattern: 'a(?#not b)c' }, 'ac', 'abc'],
  [{ pattern: '[(?#]a[)]' }, '#a)', '('],
  [{ pattern: VERBOSE, flags: 'x' }, '3.5', '3.'],
  [{ pattern: `(?x)${VERBOSE}` }, '3.5', ' 3'],
  [{ pattern: `/${VERBOSE}/x` }, '3', ''],
  [{ pattern: 'a\\ b [ #] \\# c', flags: 'xu' }, 'a b##c', 'ab##c'],
  [{ pattern: '/api/x' }, '/api/x', 'api'],
])('%j accepts %j, and not %j', (source, accepted, rejected) => {
  expect([accepted, rejected].map(textAcceptor(compileRegex(source)))).toEqual([true, false]);
});

test('a fault is placed in the pattern as it was given', () => {
  expect(() => compileRegex({ pattern: '(?x) a  (b' })).toThrow('position 9');
  expect(() => compileRegex({ pattern: 'a(?i)b' })).toThrow(/group at position 3.*\(\?i:…\)/);
});

test.each([
  [`${VERBOSE})`, /flag x/],
  ['\\d+  # digits', /flag x/],
  ['a{,3}', /\{,3\} at position 2.*write \{0,3\}/],
  ['a{1, 3}', /write \{1,3\}/],
  ['[^]]+', /\[\^\] at position 1 .*write \\\]/],
  ['[]a]', /\[\] at position 1/],
  ['[a-z&&[^aeiou]]+', /need the v flag/],
  ['[a-z-[aeiou]]', /need the v flag/],
  ['[a-z[0-9]]', /need the v flag/],
  ['a^b', /language is empty/],
])('%j gets a note', (pattern, notice) => {
  expect(noticesOn(pattern)).toMatch(notice);
});

test.each(['a{0,3}', '[^]', '\\{,3}', '[&|]', '[[\\]]', '/[[a-z]&&[^a]]/v', 'apt #\\d+', '\\[[^\\]]*]'])(
  '%j gets none',
  (pattern) => expect(noticesOn(pattern)).toBe(''),
);

test('a language that the alphabet leaves empty is pointed out', () => {
  expect(noticesOn('\\d', ['a'])).toMatch(/no word over this alphabet/);
});
