import { AssertionError } from 'node:assert';
import { describe, expect, test } from 'vitest';
import { assertConforms, check, InputError, learn, relearn, TeacherError, writeModel } from '../../index.js';
import { modelAccepts, readTarget } from '../support/automata.js';
import { scratchFile } from '../support/scratch.js';

const matching = (pattern: RegExp) => (word: string[]) => pattern.test(word.join(''));
const regex = (pattern: string) => ({ type: 'regex' as const, pattern });
const spelled = ({ witnesses }) => witnesses.map(({ word, system }) => (system ? '+' : '-') + word.join(''));

const ENDS_IN_A = (await learn({ teacher: regex('.*a'), alphabet: ['a', 'b'] })).model;
const quick = { model: ENDS_IN_A, tests: 300 };

test('one line asserts conformance, and its failure lists the witnesses', async () => {
  const model = scratchFile('model.json', await writeModel(ENDS_IN_A));
  await assertConforms({ model, teacher: matching(/a$/) });
  const failure = await assertConforms({ model, teacher: matching(/^$|(?<!^a)a$/) }).catch((error) => error);
  expect(failure).toBeInstanceOf(AssertionError);
  expect(failure.message).toContain('Newly accepted:\n  ε\nNewly rejected:\n  "aa"\n');
});

describe('a black box', () => {
  test('gets a witness cut down to what matters', async () => {
    const teacher = (word: string[]) => word.at(-1) === 'a' && !word.join('').includes('b'.repeat(12));
    expect(spelled(await check({ model: ENDS_IN_A, teacher }))).toEqual([`-${'b'.repeat(12)}a`]);
  });

  test('is asked only words that the model passed when it was learned, unless the seed differs', async () => {
    const asked = new Set();
    const teacher = (word: string[]) => (asked.add(word.join('')), /^1+(\.1+)?$/.test(word.join('')));
    const { model } = await learn({ teacher, alphabet: [...'1.-'] });
    const { size } = asked;
    await check({ model, teacher });
    expect(asked.size).toBe(size);
    await check({ model, teacher, seed: 1 });
    expect(asked.size).toBeGreaterThan(size);
  });

  test('that fails, or retracts a witness, gives no verdict', async () => {
    const broken = () => Promise.reject(new Error('down'));
    await expect(check({ ...quick, teacher: broken, retries: 0 })).rejects.toBeInstanceOf(TeacherError);
    let calls = 0;
    const flaky = (word: string[]) => (word.at(-1) === 'a') !== (++calls === 5);
    await expect(check({ ...quick, teacher: flaky })).rejects.toThrow(/both accepted and rejected/);
    await expect(check({ model: ENDS_IN_A, teacher: broken, tests: 0 })).rejects.toBeInstanceOf(InputError);
  });

  test('is asked no more than the budget, and a cut suite claims nothing', async () => {
    let asked = 0;
    const report = await check({
      model: /[ab]{9}/,
      teacher: (word) => (asked++, word.length === 9),
      tests: 20,
    });
    expect([asked, report.same, report.notices]).toEqual([
      20,
      true,
      [expect.stringContaining('Raise --tests')],
    ]);
    expect(report.verdict).not.toHaveProperty('extraStates');
  });

  test('is tried on the examples', async () => {
    const rare = 'abbabbbaababbbabaaabb';
    const teacher = (word: string[]) => word.at(-1) === 'a' || word.join('') === rare;
    expect(spelled(await check({ ...quick, teacher, examples: [rare] }))).toEqual([`+${rare}`]);
  });

  test("is asked about every printable member of the model's classes", async () => {
    expect((await check({ model: /[a-z]+\d/, teacher: matching(/^[a-z]+\d$/), tests: 500 })).same).toBe(true);
    expect(spelled(await check({ model: /[a-z]\d/, teacher: matching(/^[a-pr-z]\d$/) }))[0]).toMatch(
      /^-q\d$/,
    );
  });

  test('is checked over its own alphabet, where that differs', async () => {
    const teacher = matching(/a$/);
    expect(spelled(await check({ ...quick, teacher, alphabet: ['a', 'b', 'c'] }))[0]).toBe('+ca');
    const narrow = await check({ ...quick, teacher, alphabet: ['a'] });
    expect(narrow).toMatchObject({ same: true, notices: [expect.stringContaining('lacks {"b"}')] });
    await expect(check({ ...quick, teacher, alphabet: ['x'] })).rejects.toThrow(/no symbol in common/);
  });

  test('stops when the signal aborts', async () => {
    const stop = new AbortController();
    const teacher = () => (stop.abort(new Error('enough')), true);
    await expect(check({ model: ENDS_IN_A, teacher, signal: stop.signal })).rejects.toThrow('enough');
  });
});

test('a regex is compared exactly, over all of its characters unless an alphabet is given', async () => {
  const wide = await check({ model: ENDS_IN_A, teacher: regex('.*a') });
  expect(wide).toMatchObject({ same: false, notices: [expect.stringContaining('--chars')] });
  const narrow = await check({ model: ENDS_IN_A, teacher: regex('.*a'), alphabet: ['a', 'b'] });
  expect(narrow).toMatchObject({ same: true, verdict: { kind: 'exact' } });
  const far = await check({ model: ENDS_IN_A, teacher: regex('(?!a{40}$)[ab]*a') });
  expect(spelled(far)).toEqual([`-${'a'.repeat(40)}`]);
});

describe('relearning', () => {
  test('an unchanged system gives the same bytes, whatever the seed and the learner', async () => {
    const target = readTarget('validator-money');
    const { model } = await learn({ teacher: { type: 'automaton', automaton: target } });
    for (const [seed, algorithm] of (['nl', 'nl-lazy', 'nl', 'nl-lazy'] as const).entries()) {
      const again = await relearn({
        model,
        teacher: (word) => modelAccepts(target, word),
        seed,
        algorithm,
        tests: 800,
      });
      expect([again.same, await writeModel(again.model)]).toEqual([true, await writeModel(model)]);
    }
  });

  test('keeps what only the old model could point to, if the system bears it out', async () => {
    const [kept, dropped] = ['cabbacabcbacc', 'bcaacbcabbbca'];
    const old = (await learn({ teacher: regex(`${kept}|${dropped}`) })).model;
    const update = await relearn({ model: old, teacher: matching(new RegExp(`^(${kept}|a)$`)) });
    expect(spelled(update)).toEqual(['+a', `-${dropped}`]);
    expect(update.model).toEqual((await learn({ teacher: regex(`${kept}|a`) })).model);
  });

  test('keeps the classes of a model that has not changed', async () => {
    const { model } = await learn({ teacher: regex('\\d+x') });
    expect((await relearn({ model, teacher: matching(/^\d+x$/), tests: 300 })).model).toEqual(model);
  });
});

test('a misspelt option and a missing file are refused', async () => {
  await expect(check({ ...quick, teacher: regex('a'), extrastates: 1 })).rejects.toThrow(/extrastates/);
  await expect(check({ model: 'absent.json', teacher: regex('a') })).rejects.toBeInstanceOf(InputError);
});
