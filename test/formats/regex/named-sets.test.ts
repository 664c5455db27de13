import { expect, test } from 'vitest';
import { ALL_CHARACTERS, intersect } from '../../../automata/words/char-set.js';
import { parseClass } from '../../../formats/regex/class-reader.js';
import { writeClass } from '../../../formats/regex/class-writer.js';
import { compileRegex } from '../../../formats/regex/compile.js';
import { shortRegex } from '../../../formats/regex/print.js';
import { compare } from '../../../formats/text/compare.js';

test.each([
  '\\s',
  '\\S',
  '[^\\S ]',
  '[^\\s@]',
  '\\p{L}',
  '\\P{L}',
  '[\\p{Nd}_a-f]',
  '[^\\P{L}A-Za-z]',
  '[^\\p{L}\\p{Nd}\\-]',
  '[\\p{L}\\p{M}]',
  '\\p{sc=Greek}',
])('the class %s is written by its names', (source) => {
  expect(writeClass(intersect(parseClass(source), ALL_CHARACTERS))).toBe(source);
});

test.each([
  '/\\p{Lu}\\p{Ll}+( \\p{Lu}\\p{Ll}+)*/u',
  '/[a-z][\\p{L}\\p{Nd}_]*/u',
  '/\\+?\\p{Nd}{3}-\\p{Nd}{4}/u',
  '/(?![a-z])[\\p{L}\\p{Nd}]/u',
])('%s has a short regex', (pattern) => {
  const nfa = compileRegex({ pattern });
  expect(compare(compileRegex({ pattern: shortRegex(nfa)! }), nfa).equal).toBe(true);
});
