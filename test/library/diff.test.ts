import { expect, it } from 'vitest';
import { InputError } from '../../automata/errors.js';
import { diff } from '../../library/diff.js';

const AS = { alphabet: ['a'], states: 1, initial: [0], accepting: [0], transitions: [[0, 'a', 0]] };

it.each([
  [AS, /a*/, 'equal', null, null],
  [AS, /a+/, 'shrank', [], null],
  [AS, /a*|b/, 'grew', null, ['b']],
  [/[0-5]+/, /[3-9]+/, 'both', ['0'], ['6']],
  [/[a-z]/i, /[A-Za-z]/, 'equal', null, null],
  [/./, /./u, 'grew', null, ['😀']],
  [/(?!)/, /(?:)/, 'grew', null, []],
])('compares %o with %o', (left, right, relation, onlyLeft, onlyRight) => {
  expect(diff(left, right)).toMatchObject({ equal: relation === 'equal', relation, onlyLeft, onlyRight });
});

it('gives the next words after each witness, as far as there are any', () => {
  expect(diff(/a*/, /a|b|cc/, { more: 2 }).more).toEqual({
    onlyLeft: [[...'aa'], [...'aaa']],
    onlyRight: [[...'cc']],
  });
});

it('reads a wildcard over the symbols of a model, but keeps a symbol that only the regex has', () => {
  const transitions = [
    [0, 'login', 1],
    [1, 'pay', 1],
  ];
  const shop = { alphabet: ['login', 'pay'], states: 2, initial: [0], accepting: [1], transitions };
  expect(diff(shop, /login(?!.*login).*/).equal).toBe(true);
  expect(diff(shop, /login(pay)*/).equal).toBe(true);
  expect(diff(shop, /login( pay| refund)*/)).toMatchObject({
    relation: 'grew',
    onlyRight: ['login', 'refund'],
  });
  expect(diff(/login(pay)*|refund/, shop)).toMatchObject({ relation: 'shrank', onlyLeft: ['refund'] });
});

it('does not build a DFA', () => {
  const { onlyLeft, onlyRight } = diff(/[ab]*a[ab]{30}/, /[ab]*a[ab]{30}|b/);
  expect([onlyLeft, onlyRight]).toEqual([null, ['b']]);
});

it.each([-1, 1.5, Infinity])('refuses %d more examples', (more) => {
  expect(() => diff(/a*/, /b/, { more })).toThrow(InputError);
});
