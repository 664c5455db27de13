import { describe, expect, test } from 'vitest';
import { describeReport, describeUpdate } from '../../../engine/regression/report.js';
import { updateModel } from '../../../engine/regression/update.js';
import { fromAnyModel, toAnyModel } from '../../../formats/behaviour.js';
import { accepts, check, learn, learnMachine, relearn, TeacherError } from '../../../index.js';
import { shop, SHOP_INPUTS } from '../../support/shop.js';

const matching = (pattern: RegExp) => (word: string[]) => pattern.test(word.join(''));

test("a black box's empty language does not replace another, though a regex's does", async () => {
  const error = await relearn({ model: /ab*/, teacher: () => false }).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(TeacherError);
  expect(error.message).toMatch(/accepts nothing.*expired credential/);
  const { model } = await relearn({ model: /ab*/, teacher: { type: 'regex', pattern: '[]' } });
  expect(model.accepting).toEqual([]);
});

describe('a model of text', async () => {
  const { model } = await learn({ teacher: matching(/^[a-z]+\d$/), examples: ['ab1'] });

  test('keeps its bytes while the system is unchanged, and has classes after a change', async () => {
    expect((await relearn({ model, teacher: matching(/^[a-z]+\d$/) })).model).toEqual(model);
    const changed = await relearn({ model, teacher: matching(/^\p{Ll}+\d$/u) });
    expect([changed.same, accepts(changed.model, 'жé7'), accepts(changed.model, 'Ж7')]).toEqual([
      false,
      true,
      false,
    ]);
  });

  test('is checked only within the characters that it was learned over', async () => {
    const teacher = matching(/^\p{Ll}+$/u);
    const ascii = await learn({ teacher, examples: ['ab'], within: '[ -~]' });
    expect((await check({ model: ascii.model, teacher })).same).toBe(true);
    expect((await check({ model: ascii.model, teacher, within: '[^]' })).same).toBe(false);
  });

  test('may have been incomplete if only a word that learning never asks differs', async () => {
    const doubt = expect.stringContaining('may have been incomplete');
    const rare = await check({ model, teacher: matching(/^([a-z]+\d|~q~q~)$/), examples: ['~q~q~'] });
    expect(rare.notices).toEqual([doubt]);
    expect((await check({ model, teacher: matching(/^[a-z]*\d$/) })).notices).toBeUndefined();
  });

  test('says that it looks only at yes and no', async () => {
    expect(describeReport(await check({ model, teacher: matching(/^[a-z]+\d$/) }))).toContain(
      'Only yes and no',
    );
  });
});

describe('a machine', async () => {
  const learned = async (teacher) => (await learnMachine({ teacher, alphabet: SHOP_INPUTS })).machine;
  const old = fromAnyModel(await learned(shop()));
  const update = (source) => updateModel(old, { source, context: {}, settings: {} });

  test('is relearned, and the change is put in words', async () => {
    const { model, report } = await update(shop({ paid: '200' }));
    expect(toAnyModel(model)).toEqual(await learned(shop({ paid: '200' })));
    expect(describeUpdate(report)).toContain('after `login pay`: was 201, is 200');
  });

  test('is not replaced by one that answers everything alike', async () => {
    await expect(update({ reset() {}, step: () => '401' })).rejects.toThrow('answers every word with "401"');
  });
});
