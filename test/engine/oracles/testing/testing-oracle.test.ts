import { isIPv4 } from 'node:net';
import { describe, expect, test } from 'vitest';
import { LimitError } from '../../../../automata/errors.js';
import { tryParseJson } from '../../../../formats/common/json-text.js';
import { equivalenceWitness } from '../../../../automata/inclusion/witness.js';
import { compileRegex } from '../../../../formats/regex/compile.js';
import { ownValidators, validatorTargets } from '../../../../bench/small-languages.js';
import { InconsistentTeacherError } from '../../../../teachers/teacher-error.js';
import { runLearning } from '../../../../engine/loop.js';
import { readingOf } from '../../../../engine/oracles/testing/reading.js';
import { shorten } from '../../../../engine/oracles/testing/shorten.js';
import { nfaOf, readTarget } from '../../../support/automata.js';
import { secondLastIsA } from '../../../support/black-boxes.js';
import { spyTeacher } from '../../../support/teachers.js';

const learn = async (teacher, settings = {}) => {
  const outcome = await runLearning({ teacher, settings });
  if (outcome.status !== 'done') throw outcome.error;
  return outcome.result;
};

const hidden = (language) => ({
  alphabet: language.alphabet,
  ask: async (words, receive) => words.forEach((word, index) => receive(index, language.accepts(word))),
});

const validator = (wanted: string) => ownValidators().find(({ name }) => name === wanted);

describe('sparse languages, from one example', () => {
  test('net.isIPv4 gives the exact language, and the same model, for each of 10 seeds', async () => {
    const models = [];
    for (let seed = 1; seed <= 10; seed++) {
      models.push((await learn(spyTeacher('0123456789.', isIPv4), { examples: ['1.2.3.4'], seed })).model);
    }
    expect(models[0].states).toBe(24);
    expect(equivalenceWitness(nfaOf(models[0]), validator('ipv4').language)).toBeNull();
    expect(new Set(models.map((model) => JSON.stringify(model))).size).toBe(1);
  });

  const harder = ['leap date', 'mac address', 'latitude'].map(validator);
  test.each([...validatorTargets(), ...harder])('$name, by both learners', async ({ language, example }) => {
    const lazy = await learn(hidden(language), { examples: [example], algorithm: 'nl-lazy', seed: 1 });
    const eager = await learn(hidden(language), { examples: [example], algorithm: 'nl', seed: 2 });
    expect(equivalenceWitness(nfaOf(lazy.model), language)).toBeNull();
    expect(JSON.stringify(eager.model)).toBe(JSON.stringify(lazy.model));
  });
});

test('tail-20 is learned without its DFA, and the verdict claims no bound', async () => {
  const language = nfaOf(readTarget('scale/tail-20'));
  const { model, verdict, notices } = await learn(hidden(language), { extraStates: 0 });
  expect(equivalenceWitness(nfaOf(model), language)).toBeNull();
  expect(verdict).not.toHaveProperty('extraStates');
  expect(notices).toEqual([expect.stringContaining('--extra-states guarantees nothing')]);
});

test('the seed alone decides which words are asked', async () => {
  const asked = async (seed: number) => {
    const teacher = spyTeacher('ab', secondLastIsA);
    await learn(teacher, { seed, tests: 200 });
    return teacher.asked;
  };
  expect(await asked(1)).toEqual(await asked(1));
  expect(await asked(1)).not.toEqual(await asked(2));
});

describe('the verdict', () => {
  test('counts its tests, within the budget, and claims the levels that it completed', async () => {
    const { verdict, notices } = await learn(spyTeacher('ab', secondLastIsA), { tests: 300, extraStates: 2 });
    expect(verdict).toMatchObject({ kind: 'tested', tests: 300, extraStates: 2 });
    expect(verdict.guarantee).toContain('at most 6 states');
    expect(notices).toBeUndefined();
  });

  test('claims no more than a short budget allowed', async () => {
    const { verdict, notices } = await learn(spyTeacher('ab', secondLastIsA), {
      tests: 300,
      extraStates: 12,
    });
    expect(verdict.extraStates).toBeLessThan(8);
    expect(notices).toEqual([expect.stringContaining('Raise --tests')]);
  });

  test('says at once what a suite would cost, and ends with the bound that it reached', async () => {
    const teacher = spyTeacher('abcdefghijklmnopqrstuvwxyz', (text) => /^(ab|c)*d$/.test(text));
    const told = [];
    const onNotice = (notice: string) => told.push([notice, teacher.asked.length < 5000]);
    const { result } = await runLearning({
      teacher,
      settings: { extraStates: 6, maxQueries: 50_000 },
      onNotice,
    });
    expect(told).toEqual([[expect.stringMatching(/--extra-states 6 takes up to [\d,]{14,} words/), true]]);
    expect(result.verdict).toMatchObject({ kind: 'tested', extraStates: 1 });
    expect(result.notices).toEqual([expect.stringContaining('the bound at 1')]);
  });

  test('claims PAC only when the whole sample was tried', async () => {
    const pac = { epsilon: 0.0002, delta: 0.05 };
    const sampled = await learn(
      spyTeacher('abcdefgh', () => true),
      { pac },
    );
    expect(sampled.verdict).toMatchObject({ pac, guarantee: expect.stringContaining('0.0002') });
    // Of the 18,445 draws, the short words repeat.
    expect(sampled.verdict.tests).toBeGreaterThan(15_000);
    const short = await learn(
      spyTeacher('ab', () => true),
      { pac, tests: 100 },
    );
    expect([short.verdict.pac, short.notices]).toEqual([undefined, [expect.stringContaining('18445')]]);
  });

  test('suggests --example when nothing was accepted', async () => {
    const { model, notices } = await learn(spyTeacher('abcdef', (text) => text === 'fedcbafedcba'));
    expect([model.states, notices]).toEqual([0, [expect.stringContaining('--example')]]);
  });

  test('names the symbols that no accepted word held', async () => {
    const { notices } = await learn(
      spyTeacher('()1', (text) => /^1+$/.test(text)),
      { tests: 200 },
    );
    expect(notices).toEqual([expect.stringMatching(/\{"\(", "\)"\}.*--example/)]);
  });

  test('names the claim of prefix closure that it rests on', async () => {
    const guarantee = async (prefixClosed: boolean) =>
      (
        await learn(
          spyTeacher('ab', (text) => !text.includes('bb')),
          { tests: 200, prefixClosed },
        )
      ).verdict.guarantee;
    expect(await guarantee(true)).toContain('prefix-closed');
    expect(await guarantee(false)).not.toContain('prefix-closed');
  });

  test('is reached over one letter, where new words run out', async () => {
    const { model, verdict } = await learn(
      spyTeacher('a', (text) => text.length % 7 === 3),
      { tests: 1e6 },
    );
    expect([model.states, verdict.tests < 1000]).toEqual([7, true]);
  });
});

test.each([
  [
    'as many b as a, in that order',
    'ab',
    (text) => text === 'a'.repeat(text.length >> 1).padEnd(text.length & ~1, 'b'),
  ],
  ['JSON', '[]1', (text) => tryParseJson(text) !== undefined],
])('%s is not regular, and runs into the limit on states', async (_, chars, accepts) => {
  const outcome = await runLearning({ teacher: spyTeacher(chars, accepts), settings: { maxStates: 110 } });
  expect(outcome).toMatchObject({
    error: expect.any(LimitError),
    result: { verdict: { kind: 'unfinished' } },
  });
});

test('--extra-states finds a lock that random words do not', async () => {
  const locked = () => spyTeacher('abcdefghij', (text) => !text.startsWith('jhfd'));
  expect((await learn(locked())).model.states).toBe(1);
  expect((await learn(locked(), { extraStates: 3, tests: 12_000 })).model.states).toBe(4);
});

test('a system that changes its answer to an early word is caught, and the word is named', async () => {
  let times = 0;
  const fickle = spyTeacher('ab', (text) => (text === '' ? times++ > 0 : secondLastIsA(text)));
  await expect(learn(fickle)).rejects.toThrow(new InconsistentTeacherError([], ['a', 'b']).message);
});

test('a counterexample that was a passing error is reported, not learned', async () => {
  let erred = false;
  const flaky = spyTeacher('ab', (text) => text.length > 12 && !erred && (erred = true));
  await expect(learn(flaky)).rejects.toBeInstanceOf(InconsistentTeacherError);
});

test('a long counterexample is shortened in few questions', async () => {
  const anything = compileRegex({ pattern: '.*', alphabet: ['a', 'b'] });
  const word = Array.from({ length: 200 }, (_, at) => (at === 70 || at === 150 ? 1 : 0));
  let asked = 0;
  const atMostOneB = async (words) => words.map((tried) => (asked++, tried.filter(Boolean).length < 2));
  expect(await shorten(word, readingOf(anything), atMostOneB)).toEqual([1, 1]);
  expect(asked).toBeLessThan(200);
});
