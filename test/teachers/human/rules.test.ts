import { expect, it } from 'vitest';
import { RuleBook } from '../../../teachers/human/rules.js';
import { allWords } from '../../support/automata.js';

const alphabet = ['a', 'b'];

it.each([
  [{ kind: 'prefix', word: [...'aab'] }, /^aab/],
  [{ kind: 'suffix', word: [...'aba'] }, /aba$/],
  [{ kind: 'contains', word: [...'bab'] }, /bab/],
  [{ kind: 'regex', pattern: 'a*b?' }, /^a*b?$/],
])('covers the words that %j names', (rule, pattern) => {
  const book = new RuleBook(alphabet, [{ ...rule, accepted: true }]);
  for (const word of allWords([0, 1], 6)) {
    expect(book.ruleFor(word) !== undefined).toBe(
      pattern.test(word.map((letter) => alphabet[letter]).join('')),
    );
  }
});

it('refuses a rule that disagrees with another, and names a word', () => {
  const book = new RuleBook(alphabet, [{ kind: 'prefix', word: ['b'], accepted: false }]);
  expect(() => book.add({ kind: 'suffix', word: ['a'], accepted: true })).toThrow(
    'this rule and the rule "whatever starts with "b" is rejected" disagree on "ba"',
  );
  expect(book.ruleFor([0])).toBeUndefined();
});

it.each([
  [{ kind: 'prefix', word: ['x'] }, '/word'],
  [{ kind: 'contains', word: [] }, '/word'],
  [{ kind: 'regex', pattern: '(' }, '/pattern'],
  [{ kind: 'regex' }, '/pattern'],
])('places the fault in %j', (rule, field) => {
  expect(() => new RuleBook(alphabet, [{ ...rule, accepted: true }])).toThrow(
    expect.objectContaining({ field }),
  );
});
