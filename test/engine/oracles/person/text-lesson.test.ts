import { expect, it } from 'vitest';
import { fromModel } from '../../../../formats/model-json.js';
import { compileRegex } from '../../../../formats/regex/compile.js';
import { compare } from '../../../../formats/text/compare.js';
import { findSuspects } from '../../../../engine/oracles/person/suspects.js';
import { Statements } from '../../../../engine/oracles/person/testimony.js';
import { impliedByChange } from '../../../../engine/oracles/person/text-lesson.js';
import { acceptsText, textLesson } from '../../../support/person.js';

const CODE = /[A-Z]{2}-\d{4}/;
const CLOCK = /([01]\d|2[0-3]):[0-5]\d/;
const texts = (words) => words.map((word) => word.join(''));

it.each([
  [CODE, ['AB-1234', 'XY-0071'], ['QQ-9990'], ['Q-9990', 'QQ-999', 'qq-9990', 'ÄB-1234']],
  [CLOCK, ['09:30', '14:05'], ['23:59', '00:00'], ['24:00', '12:60', '9:30']],
  [/[a-z]=\d(&[a-z]=\d)*/, ['p=2', 'x=1&s=5'], ['a=1&b=2&c=3&d=4'], ['a=1&', 'a=1b=2']],
  [/[а-џ]+-\d/, ['дом-1', 'улица-7'], ['я-0'], ['a-0', 'дом-']],
])('teaches %s in thirty answers, with no invented word', async (pattern, examples, good, bad) => {
  const { teachAll, turn } = textLesson(examples);
  const bill = await teachAll(pattern);
  expect(bill).toMatchObject({ taught: true, invented: 0 });
  expect(bill.answers).toBeLessThanOrEqual(30);
  const { model, stats } = await turn();
  expect([...good, ...bad].filter((text) => acceptsText(model, text))).toEqual(good);
  expect(stats.membershipQueries).toBe(examples.length + bill.answers + bill.guesses - 1);
});

it('asks about words like the examples, and guesses as soon as it promised', async () => {
  const { turn, say } = textLesson(['AB-1234', 'XY-0071']);
  let question = await turn();
  expect(question.words[0].join('')).toMatch(/^[A-Z]+-\d+$/);
  expect(question.guessWithin).toBeLessThanOrEqual(6);
  for (let left = question.guessWithin; left > 0 && question.kind === 'membership'; left--) {
    question = await say(question.words[0], /^[A-Z]{2}-\d{4}$/.test(question.words[0].join('')));
  }
  expect(question).toMatchObject({ description: '2 capitals, a dash, 4 digits', regex: '[A-Z]{2}-\\d{4}' });
});

it('shows the edge of a range that the examples do not reach', async () => {
  const { samples, hypothesis } = await textLesson(['09:30', '11:05']).turn({ hurry: true });
  const isTime = (text) => new RegExp(`^${CLOCK.source}$`).test(text);
  expect(texts(samples.accepted).every((text) => acceptsText(hypothesis, text))).toBe(true);
  expect(texts(samples.rejected).some((text) => acceptsText(hypothesis, text))).toBe(false);
  const shown = texts([...samples.accepted, ...samples.rejected]);
  expect(shown.filter((text) => isTime(text) !== acceptsText(hypothesis, text))).not.toEqual([]);
});

it('makes every change that it offers', async () => {
  const { turn, testimony } = textLesson(['AB-12', 'XY-71']);
  const changes = (await turn({ hurry: true })).parts.flatMap((part) =>
    part.changes.filter((_, at) => at % 2 === 0),
  );
  expect(new Set(changes.map(({ effect }) => effect))).toEqual(new Set(['wider', 'narrower']));
  for (const { pattern } of changes) {
    const implied = impliedByChange(new Statements(testimony), pattern);
    const { hypothesis } = await turn({ hurry: true, asides: [{ kind: 'change', implied, time: 0 }] });
    const difference = compare(fromModel(hypothesis), compileRegex({ pattern }));
    expect(difference, pattern).toMatchObject({ equal: true });
  }
});

it('obeys rules, and an answer over a rule', async () => {
  const { turn, say, testimony } = textLesson(['AB-1234', 'XY-0071']);
  testimony.rules.push(
    { kind: 'prefix', word: ['Z'], accepted: false },
    { kind: 'regex', pattern: 'n/a|\\?+', accepted: true },
  );
  await say('ZZ-0000', true, 'correction');
  const { hypothesis, samples } = await turn({ hurry: true });
  const words = ['AB-1234', 'ZZ-0000', 'n/a', '???', 'ZZ-0001'];
  expect(words.filter((text) => acceptsText(hypothesis, text))).toEqual(words.slice(0, 4));
  expect(texts([...samples.accepted, ...samples.rejected]).filter((text) => text.startsWith('Z'))).toEqual(
    [],
  );
});

it('keeps within the characters that it was given', async () => {
  const { hypothesis, samples } = await textLesson(['mail-1', 'deck-7', 'jig-3'], {
    within: '[a-m\\d-]',
  }).turn({
    hurry: true,
  });
  expect(['glad-1', 'gnad-1'].map((text) => acceptsText(hypothesis, text))).toEqual([true, false]);
  expect(texts([...samples.accepted, ...samples.rejected]).join('')).toMatch(/^[a-m\d-]+$/);
});

it('drops an approval that a later answer contradicts', async () => {
  const { turn, say, approve } = textLesson(['AB-1234', 'XY-0071']);
  expect(await approve((await turn({ hurry: true })).hypothesis)).toMatchObject({
    verdict: { kind: 'approved' },
  });
  expect((await say('AB-12345-X', true)).kind).not.toBe('none');
});

it.each([
  [/b*(ab*ab*)*/, ['aa', 'abab', 'b']],
  [/[ab]*a[ab]/, ['ab', 'baa']],
])('still teaches %s, which has no everyday shape', async (pattern, examples) => {
  expect(await textLesson(examples).teachAll(pattern)).toMatchObject({ taught: true });
});

it.each([true, false])(
  'suspects a yes to 2.5 among prices, and no typed word (contradicted: %s)',
  async (isContradicted) => {
    const { say, turn, testimony } = textLesson(['12.50', '3.99', 'free']);
    for (const text of ['0.75', '104.00', '2.5']) await say(text, true);
    for (const text of ['12.505', '12']) await say(text, false);
    if (isContradicted) await say('7.1', false, 'counterexample');
    const { hypothesis } = await turn({ hurry: true });
    const suspects = await findSuspects(fromModel(hypothesis), testimony);
    expect(texts(suspects.map(({ word }) => word))).toEqual(['2.5']);
  },
);
