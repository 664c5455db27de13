import { expect, test } from 'vitest';
import { quoteText, showsPlainly } from '../../../automata/words/word.js';

test.each([
  ['\ufeff0', '"\\ufeff0"'],
  ['a\u00a0b\u200b', '"a\\u00a0b\\u200b"'],
  ['\x7f\x85\u2028\n', '"\\u007f\\u0085\\u2028\\n"'],
  ['\u0301e\u0301', '"\\u0301e\u0301"'],
  ['\u{e0041}', '"\\udb40\\udc41"'],
])('%j is quoted so that it can be seen, and is still JSON', (text, quoted) => {
  expect([quoteText(text), JSON.parse(quoteText(text)), showsPlainly(text)]).toEqual([quoted, text, false]);
});

test('what can be seen stays as it is', () => {
  expect([quoteText('é 語😀'), showsPlainly('é 語😀')]).toEqual(['"é 語😀"', true]);
});
