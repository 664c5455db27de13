import { describe, expect, test } from 'vitest';
import { checkMachine, InputError, learn, learnMachine, TeacherError } from '../../index.js';
import { pinCheck, shop, SHOP_INPUTS } from '../support/shop.js';

const SHOP = {
  format: 'residua-machine/1',
  kind: 'mealy',
  alphabet: SHOP_INPUTS,
  states: 2,
  initial: 0,
  transitions: [
    [0, 'login', '200', 1],
    [0, 'logout', '401', 0],
    [0, 'pay', '401', 0],
    [1, 'login', '200', 1],
    [1, 'logout', '204', 0],
    [1, 'pay', '201', 1],
  ],
};
const alphabet = SHOP_INPUTS;

describe('a stateful system', () => {
  test('is learned, and the stats are what the system counted', async () => {
    const teacher = shop();
    const seen = [];
    const result = await learnMachine({
      kind: 'mealy',
      alphabet,
      teacher,
      onHypothesis: (m) => seen.push(m),
    });
    expect(result).toMatchObject({ machine: SHOP, verdict: { kind: 'tested' }, stats: teacher.usage });
    expect(seen).toHaveLength(result.stats.equivalenceQueries);
    expect(seen.at(-1)).toEqual(SHOP);
  });

  test('is exact under an oracle, whose alphabet it takes', async () => {
    const result = await learnMachine({ teacher: shop(), oracle: SHOP });
    expect(result).toMatchObject({ machine: SHOP, verdict: { kind: 'exact' }, stats: { testQueries: 0 } });
  });

  test('that answers one word in two ways is told the word and both answers', async () => {
    const steady = shop();
    const step = (input: string) =>
      steady.step(input).replace('201', steady.usage.resets > 20 ? '202' : '201');
    const error = await learnMachine({ alphabet, teacher: { ...steady, step } }).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(TeacherError);
    expect(error.message).toMatch(/pay" with both "201" and "202"/);
  });

  test('passes its check until an output changes, and each change has its shortest word', async () => {
    expect(await checkMachine({ machine: SHOP, teacher: shop() })).toMatchObject({
      same: true,
      kind: 'mealy',
    });
    expect((await checkMachine({ machine: SHOP, teacher: shop({ paid: '200' }) })).witnesses).toEqual([
      { word: ['login', 'pay'], model: '201', system: '200' },
    ]);
    const { witnesses } = await checkMachine({ machine: SHOP, teacher: shop({ denied: '403' }) });
    expect(witnesses).toEqual([{ word: [expect.stringMatching(/logout|pay/)], model: '401', system: '403' }]);
  });

  test('is checked on the inputs that it shares with the machine, with a note', async () => {
    const report = await checkMachine({
      machine: SHOP,
      teacher: shop(),
      alphabet: ['cancel', 'login', 'pay'],
    });
    expect(report).toMatchObject({
      same: true,
      notices: [expect.stringContaining('"logout"'), expect.stringContaining('"cancel"')],
    });
  });
});

test('a validator that says why is learned over text, and a moved message is drift', async () => {
  const { machine } = await learnMachine({ kind: 'moore', teacher: pinCheck, examples: ['1234'] });
  expect(machine.outputs.toSorted()).toEqual(['200', '422 not_digits', ...Array(4).fill('422 too_short')]);
  expect((await checkMachine({ machine, teacher: pinCheck })).same).toBe(true);
  const moved = (word: string[]) => (word.length === 0 ? '422 not_digits' : pinCheck(word));
  expect((await checkMachine({ machine, teacher: moved })).witnesses).toEqual([
    { word: [], model: '422 too_short', system: '422 not_digits' },
  ]);
});

test('a teacher of another kind is refused before anything is asked', async () => {
  const teacher = shop();
  await expect(learnMachine({ kind: 'moore', alphabet, teacher })).rejects.toBeInstanceOf(InputError);
  await expect(learnMachine({ kind: 'mealey', alphabet, teacher })).rejects.toMatchObject({ field: '/kind' });
  await expect(learn({ alphabet, teacher })).rejects.toThrow('learnMachine');
  await expect(checkMachine({ machine: SHOP, teacher: pinCheck })).rejects.toBeInstanceOf(InputError);
  expect(teacher.usage.steps).toBe(0);
});
