import { describe, expect, test } from 'vitest';
import { LimitError } from '../../../automata/errors.js';
import { charRange } from '../../../automata/words/char-set.js';
import { runLearning } from '../../../engine/loop.js';
import { TestPlan } from '../../../engine/oracles/testing/plan.js';
import { readingOf } from '../../../engine/oracles/testing/reading.js';
import { fromMachineModel } from '../../../formats/machine-json.js';
import { fromModel } from '../../../formats/model-json.js';
import { differences, learnText, textTeacher } from './support.js';

const CLOCK = /^([01]\d|2[0-3]):[0-5]\d$/;

describe('classes', () => {
  test.each([
    [CLOCK, '14:30'],
    [/^#[\da-f]{3}$/i, '#0af'],
    [/^\p{L}+(\s\p{L}+)*$/u, 'Ann Lee'],
    [/^\p{Nd}{2}$/u, '42'],
    [/^\p{Lu}\p{Ll}*$/u, 'Ann'],
    [/^[^@\s]+@.+$/u, 'a@b'],
    [/^\d+\n?$/, '1'],
    [/^k+$/iu, 'k'],
    [/^[а-яё]+$/, 'да'],
    [/^[\u4e00-\u9fa5]{2}$/, '中文'],
  ])('%s is learned exactly, over all of Unicode', async (regex, example) => {
    expect(differences((await learnText(regex, { examples: [example] })).model, regex)).toEqual([]);
  });

  test('the model does not depend on the learner, the seed or the example', async () => {
    const { model } = await learnText(CLOCK, { examples: ['14:30'] });
    expect((await learnText(CLOCK, { examples: ['23:59'], algorithm: 'nl', seed: 5 })).model).toEqual(model);
    expect((await learnText(CLOCK, { algorithm: 'lstar' })).model).toEqual(model);
  });

  test('only carried characters are sent, and the verdict names the others', async () => {
    const { model, verdict } = await learnText(/^.+$/su, {}, { carries: charRange(1, 0x7f) });
    expect(differences(model, /^[^\0\x80-\u{10ffff}]+$/u)).toEqual([]);
    expect(verdict.guarantee).toMatch(/\[\^\\x01-\\x7f\] were left out/);
  });
});

describe('a limit on length', () => {
  const SLUG = /^[a-z]+(-[a-z\d]+)*$/;

  test.each([20, 254, 4096])('of %i is set aside as maxLength', async (limit) => {
    const { model } = await learnText((text) => text.length <= limit && SLUG.test(text), {
      examples: ['a-b'],
    });
    expect(model.maxLength).toBe(limit);
    expect(differences({ ...model, maxLength: undefined }, SLUG)).toEqual([]);
  });

  test('is found where the system counts bytes', async () => {
    const { model } = await learnText((text) => Buffer.byteLength(text) <= 40 && !text.includes(' '));
    expect([model.maxLength, model.states]).toEqual([40, 1]);
  });

  test('is not taken from equal limits on two parts', async () => {
    const regex = /^a{1,15}-b{1,15}$/;
    const { model } = await learnText(regex, { examples: ['a-b'] });
    expect(differences(model, regex)).toEqual([]);
  });

  test('on parts, too long to count, ends the run with its cause and the forms so far', async () => {
    const teacher = textTeacher(/^[a-z]{1,200}@[a-z]{1,300}$/);
    const outcome = await runLearning({ teacher, settings: { examples: ['a@b'] } });
    expect(outcome.error).toBeInstanceOf(LimitError);
    expect(outcome.error.message).toMatch(/limits the length of parts/);
    expect(differences({ ...outcome.result.model, maxLength: undefined }, /^[a-z]+@[a-z]+$/)).toEqual([]);
    expect(teacher.asked.length).toBeLessThan(3000);
  });
});

describe('forms that the example does not show', () => {
  test.each([
    ['another separator', /^\d\d(:\d\d:|~\d\d~)\d\d$/, '10:20:30'],
    ['brackets', /^(\d+|\{\d+\})$/, '1'],
    ['a uniform word', /^([a-f]{3}-[1-4]{3}|fff-fff)$/, 'abc-123'],
    ['an ordinary string', /^(\d+|localhost)$/, '1'],
  ])('%s', async (_, regex, example) => {
    expect(differences((await learnText(regex, { examples: [example] })).model, regex)).toEqual([]);
  });

  test('keywords raise a doubt, and hints find the others', async () => {
    const regex = /^(apple|quince):\d+(stone)?$/;
    const alone = await learnText(regex, { examples: ['apple:1'] });
    expect(alone.notices).toEqual([expect.stringMatching(/"apple".*--hints/)]);
    const hints = [`const FRUITS = ['apple', 'quince']; const unit = /stone$/; const other = /^wrong\\d$/;`];
    const helped = await learnText(regex, { examples: ['apple:1'], hints });
    expect([differences(helped.model, regex), helped.notices]).toEqual([[], undefined]);
  });
});

test('the verdict shows a regex and a word of each form, which the system accepted', async () => {
  const teacher = textTeacher(/^-?\d+(\.\d+)?$/);
  const { result } = await runLearning({ teacher });
  expect(result.verdict.forms).toEqual(['1', '-1', '1.1']);
  expect(teacher.asked).toEqual(expect.arrayContaining(result.verdict.forms));
  expect(differences(result.model, new RegExp(result.verdict.regex))).toEqual([]);
  expect(result.notices).toBeUndefined();
});

test('a resumed run retraces its rounds, and asks nothing twice', async () => {
  const settings = { examples: ['14:30'] };
  const rounds = async (teacher, facts, onFact?) => {
    const seen = [];
    const onRound = ({ standing, hypothesis }) => seen.push([standing.round, hypothesis.alphabet.join('')]);
    return { ...(await runLearning({ teacher, settings, facts, onFact, onRound })), seen };
  };
  const facts = [];
  const whole = await rounds(textTeacher(CLOCK), [], (fact) => facts.push(fact));
  expect(whole.seen.map(([round]) => round)).toEqual(whole.seen.map((_, index) => index + 1));

  const idle = await rounds(textTeacher(CLOCK, { failAfter: 0 }), facts);
  expect([idle.result.model, idle.seen]).toEqual([whole.result.model, whole.seen]);
  for (const kept of [40, 300, 1500]) {
    const teacher = textTeacher(CLOCK);
    const stored = new Set(facts.slice(0, kept).map(({ word }) => word.join('')));
    expect((await rounds(teacher, facts.slice(0, kept))).result.model).toEqual(whole.result.model);
    expect(teacher.asked.filter((text) => stored.has(text))).toEqual([]);
  }
});

test('a check asks only what learning passed, with or without its hints and examples', async () => {
  const teacher = textTeacher((text) => text.length <= 60 && /^[\p{L}_]+(\.\d+)*$/u.test(text));
  const { result } = await runLearning({ teacher, settings: { examples: ['ü.1'], hints: ['"a_b.7" /x+/'] } });
  const asked = new Set(teacher.asked);
  const words = [...new TestPlan(fromModel(result.model), {}, 'checking', teacher).words()];
  expect(words.length).toBeGreaterThan(500);
  expect(words.map((word) => String.fromCodePoint(...word)).filter((text) => !asked.has(text))).toEqual([]);
});

test('a system that nests stops soon, with the cause and its last hypothesis', async () => {
  const teacher = textTeacher((text: string) => {
    let depth = 0;
    return (
      /^[()]*$/.test(text) && [...text].every((sign) => (depth += sign === '(' ? 1 : -1) >= 0) && depth === 0
    );
  });
  const { error, result } = await runLearning({ teacher, settings: { examples: ['(())'] } });
  expect(error).toBeInstanceOf(LimitError);
  expect(error.message).toContain('matches each "(" with a later ")"');
  expect(result.verdict.kind).toBe('unfinished');
  expect(result.model.states).toBeLessThan(100);
});

test('counts that agree only modulo something are not taken for nesting', async () => {
  const agree = (text: string) =>
    /^a*b*$/.test(text) && (text.length - 2 * (text + 'b').indexOf('b')) % 9 === 0;
  expect((await learnText(agree, { examples: ['ab'] })).model.states).toBe(18);
});

describe('a validator that says why', () => {
  const why = (text: string): string => {
    if (text.length > 200) return 'too_long';
    if (/[^a-z\d]/.test(text)) return 'bad_character';
    return text.length < 4 ? 'too_short' : /^0/.test(text) ? 'leading_zero' : 'ok';
  };

  test('is learned as a Moore machine, and a far limit is reported', async () => {
    const { machine, notices } = await learnText(why, { examples: ['abcd'] }, { outputs: 'moore' });
    const reading = readingOf(fromMachineModel(machine), textTeacher(why));
    for (const text of ['', 'a1z', '0', '0abc', '90210', 'abcdÉ', 'ab😀', 'Abcd']) {
      expect(reading.answerTo(Array.from(text, (character) => character.codePointAt(0)))).toBe(why(text));
    }
    expect([machine.states, machine.alphabet.length]).toEqual([10, 3]);
    expect(notices).toEqual([expect.stringContaining('more than 200 characters')]);
  });
});
