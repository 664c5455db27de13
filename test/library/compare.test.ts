import { expect, test } from 'vitest';
import { compare, learnMachine, TeacherError } from '../../index.js';
import { pinCheck, shop, SHOP_INPUTS } from '../support/shop.js';

const matching = (pattern: RegExp) => (word: string[]) => pattern.test(word.join(''));
const spelled = ({ witnesses }) => witnesses.map(({ word, left }) => (left ? '<' : '>') + word.join(''));

test('equal systems are the same, and each is asked the same words', async () => {
  const asked = [new Set(), new Set()];
  const [left, right] = asked.map(
    (set) => (word: string[]) => (set.add(word.join('')), /^\d{3}$/.test(word.join(''))),
  );
  const report = await compare({ left, right, examples: ['123'] });
  expect(report).toMatchObject({
    same: true,
    witnesses: [],
    verdict: { kind: 'tested', tests: asked[0].size },
  });
  expect(asked[1]).toEqual(asked[0]);
});

test('gives the shortest disagreement of each kind, in both directions', async () => {
  const report = await compare({
    left: matching(/^\+?\d{2,3}$/),
    right: matching(/^\d{2,3}[ %]?$/),
    examples: ['12'],
  });
  expect(
    spelled(report)
      .map((text) => text.replace(/\d/g, '0'))
      .sort(),
  ).toEqual(['<+00', '>00 ', '>00%']);
});

test('two regexes are compared exactly, and a regex leads to a form that no example shows', async () => {
  expect(await compare({ left: /a+/, right: /aa*/ })).toMatchObject({
    same: true,
    verdict: { kind: 'exact' },
  });
  const report = await compare({ left: /\d+|quux~/, right: matching(/^\d+$/), examples: ['1'] });
  expect(spelled(report)).toEqual(['<quux~']);
});

test('systems that are not regular are compared within the budget', async () => {
  const parses = (text: string) => {
    try {
      return (JSON.parse(text), true);
    } catch {
      return false;
    }
  };
  const left = (word: string[]) => parses(word.join(''));
  const right = (word: string[]) => parses(word.join('').replace(/(?<=\d),]/g, ']'));
  const report = await compare({ left, right, examples: ['[1,2]'], maxQueries: 8000 });
  expect(spelled(report)[0]).toMatch(/^>\[\d,]$/);
  expect(report.verdict.tests).toBeLessThanOrEqual(8000);
  expect(report.verdict.guarantee).toContain('within its budget');
});

test('machines disagree once for each pair of outputs', async () => {
  const mealy = await compare({ left: shop(), right: shop({ paid: '200' }), alphabet: SHOP_INPUTS });
  expect(mealy.witnesses).toEqual([{ word: ['login', 'pay'], left: '201', right: '200' }]);
  const right = (word: string[]) => (word.length === 3 ? pinCheck([...word, '0']) : pinCheck(word));
  const moore = await compare({ left: pinCheck, right, outputs: true, examples: ['1234'] });
  expect(moore.witnesses).toEqual([
    { word: expect.objectContaining({ length: 3 }), left: '422 too_short', right: '200' },
  ]);
});

test('says which system failed, and when nothing was accepted', async () => {
  const right = () => Promise.reject(new Error('down'));
  const error = await compare({ left: () => true, right, retries: 0 }).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(TeacherError);
  expect(error.message).toMatch(/^the right system: .*down/);
  const { notices } = await compare({ left: () => false, right: () => false });
  expect(notices).toEqual([expect.stringContaining('--example')]);
});

test('a model of named steps lends them to a function', async () => {
  const transitions = [
    [0, 'login', 1],
    [1, 'pay', 1],
  ];
  const automaton = { alphabet: ['login', 'pay'], states: 2, initial: [0], accepting: [1], transitions };
  const right = (word: string[]) => /^login( pay)*$/.test(word.join(' '));
  const report = await compare({ left: { type: 'automaton', automaton }, right });
  expect(report).toMatchObject({ same: true, alphabet: ['login', 'pay'] });
});

test('a machine over classes is compared on their other members too', async () => {
  const sort = (digits: RegExp) => (word: string[]) => (digits.test(word.join('')) ? 'digits' : 'other');
  const { machine } = await learnMachine({ teacher: sort(/^\d*$/), examples: ['12'] });
  const left = { type: 'automaton', automaton: machine } as const;
  const { witnesses } = await compare({ left, right: sort(/^[0-68-9]*$/) });
  expect(witnesses).toEqual([{ word: ['7'], left: 'digits', right: 'other' }]);
});
