import { expect, test } from 'vitest';
import { diff } from '../../../library/diff.js';
import { subset } from '../../../library/subset.js';

/** One `login` or more. */
const model = {
  alphabet: ['login'],
  states: 2,
  initial: [0],
  accepting: [1],
  transitions: [
    [0, 'login', 1],
    [1, 'login', 1],
  ],
};

test.each([
  [/(login|logout)( \w+)*/, ['logout']],
  [/(login|logout\w*)( \w+)*/, ['logout']],
  [/login( login)*|.* pay/, ['login', 'pay']],
  [/login( login)*|logout exit/, ['logout', 'exit']],
  [/login( login)*|logout [A-Z]+/, ['logout', 'A']],
  [/login( login)*|a b c d e f/, [...'abcdef']],
  [/(login)+|[A-Z]+|quit/, ['quit']],
])('a symbol that %s spells counts', (regex, word) => {
  expect(diff(model, regex)).toMatchObject({ relation: 'grew', onlyRight: word });
  expect(subset(regex, model).witness).toEqual(word);
});

test.each([/login( \w+)*/, /(?!.*pay)login.*/, /log\w+( \S+)*/])(
  'the wildcard of %s ranges over the symbols of the model, and the verdict says so',
  (regex) => {
    const notice = expect.stringContaining('the model\'s symbols only, {"login"}');
    expect(diff(regex, model)).toMatchObject({ equal: true, notice });
    expect(subset(regex, model)).toEqual({ included: true, witness: null, notice });
    expect(subset(model, regex)).toEqual({ included: true, witness: null });
  },
);

test('without a wildcard nothing is left out', () => {
  expect(diff(model, /login( login)*/)).not.toHaveProperty('notice');
});
