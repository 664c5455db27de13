import { describe, expect, test } from 'vitest';
import { learnFrom } from '../../engine/learn-from.js';
import { runLearning } from '../../engine/loop.js';
import { openTeacher } from '../../teachers/open.js';
import { shop, SHOP_INPUTS } from '../support/shop.js';

async function run(source, context, facts = [], settings = {}) {
  const told = [];
  const outcome = await learnFrom(source, { context, facts, settings, onFact: (fact) => told.push(fact) });
  return { ...outcome, told };
}

const matching =
  (pattern: RegExp, asked = []) =>
  (word: string[]) => {
    asked.push(word.join(''));
    return pattern.test(word.join(''));
  };

describe('resuming a black box', () => {
  const context = { alphabet: ['a', 'b'] };

  test('asks 32 stored words again, of both outcomes, and nothing else', async () => {
    const first = await run(matching(/^ab+$/), context);
    const asked = [];
    const second = await run(matching(/^ab+$/, asked), context, first.told);
    expect([second.result.model, second.told, new Set(asked).size]).toEqual([first.result.model, [], 32]);
    expect(asked.filter((text) => /^ab+$/.test(text)).length).toBeGreaterThan(8);
    expect(asked.filter((text) => !/^ab+$/.test(text)).length).toBeGreaterThan(8);
  });

  test('stops at another system, names a word, and stores nothing', async () => {
    const { told } = await run(matching(/^ab+$/), context);
    const other = await run(matching(/^ba+$/), context, told);
    expect(other).toMatchObject({ status: 'stopped', result: undefined, told: [] });
    expect(other.error.message).toContain('"ab" was accepted, and is now rejected');
  });

  test('with fewer characters allowed sends none of the others', async () => {
    const settings = { examples: ['12'] };
    const { told } = await run(matching(/^\d+$/), {}, [], settings);
    const asked = [];
    const { status } = await run(matching(/^\d+$/, asked), { within: '[0-9a]' }, told, settings);
    expect([status, asked.filter((text) => /[^0-9a]/.test(text))]).toEqual(['done', []]);
  });
});

describe('resuming a Mealy machine', () => {
  const context = { alphabet: SHOP_INPUTS };
  const words = (facts) => facts.map(({ word }) => word.join(' '));

  test('from any point asks just what the whole run would have asked next', async () => {
    const whole = await run(shop(), context);
    for (const kept of [1, 5, whole.told.length >> 1, whole.told.length]) {
      const rest = await run(shop(), context, whole.told.slice(0, kept));
      expect(rest.result.machine).toEqual(whole.result.machine);
      expect(words(rest.told)).toEqual(words(whole.told.slice(kept)));
    }
  });

  test('stops at a changed output', async () => {
    const { told } = await run(shop(), context);
    const { error } = await run(shop({ paid: '200' }), context, told);
    expect(error.message).toMatch(/pay" gave "201", and now gives "200"/);
  });

  test('drops every answer that rests on a disputed step', async () => {
    const { told, result } = await run(shop({ denied: 'glitch' }), { alphabet: ['pay'] });
    const disputed = { word: ['pay'], accepted: true, output: ['401'], origin: 'disputed', time: 0 };
    const again = await run(shop(), { alphabet: ['pay'] }, [...told, disputed]);
    expect([result.machine.transitions, again.result.machine.transitions]).toEqual([
      [[0, 'pay', 'glitch', 0]],
      [[0, 'pay', '401', 0]],
    ]);
  });
});

test("an exact teacher's limit on length is kept, and takes no states", async () => {
  const automaton = {
    alphabet: ['a'],
    states: 2,
    initial: [0],
    accepting: [0],
    maxLength: 1,
    transitions: [
      [0, 'a', 1],
      [1, 'a', 0],
    ],
  };
  const { result } = await run({ type: 'automaton', automaton }, {});
  expect(result).toMatchObject({ model: { states: 2, maxLength: 1 }, verdict: { kind: 'exact' } });
});

test('32 lanes are filled, so that the same model takes far fewer turns', async () => {
  const turnsAt = async (concurrency: number) => {
    const number = matching(/^-?(0|1[01]*)(\.[01]+)?([eE][-+]?[01]+)?$/);
    const opened = await openTeacher(number, { alphabet: [...'+-.01Ee'], concurrency });
    let turns = 0;
    const ask = (words, receive) => (
      (turns += Math.ceil(words.length / concurrency)),
      opened.ask(words, receive)
    );
    const { result } = await runLearning({ teacher: { ...opened, ask }, settings: { tests: 600 } });
    return { turns, model: result.model };
  };
  const [narrow, wide] = [await turnsAt(31), await turnsAt(32)];
  expect(wide.model).toEqual(narrow.model);
  expect(wide.turns).toBeLessThan(0.8 * narrow.turns);
});
