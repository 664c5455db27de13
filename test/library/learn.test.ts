import { expect, it } from 'vitest';
import { accepts, InputError, learn, LimitError } from '../../index.js';
import { allWords, modelAccepts } from '../support/automata.js';

const alphabet = ['a', 'b'];
const teacher = (word) => word.at(-2) === 'a';

it('learns from a function, and tells each round', async () => {
  const rounds = [];
  const { model, verdict, stats } = await learn({
    alphabet,
    teacher,
    onRound: (round) => rounds.push(round),
  });
  expect(allWords(alphabet, 7).filter((word) => modelAccepts(model, word) !== teacher(word))).toEqual([]);
  expect([model.states, verdict.kind]).toEqual([3, 'tested']);

  expect(rounds).toHaveLength(stats.equivalenceQueries);
  expect(rounds.pop().counterexample).toBeNull();
  for (const { hypothesis, counterexample } of rounds) {
    expect(modelAccepts(hypothesis, counterexample)).toBe(!teacher(counterexample));
  }
});

it('gives one model for a description, and for a function with an exact oracle', async () => {
  const described = await learn({ teacher: { type: 'regex', pattern: '(a|b)*a(a|b)' } });
  const assisted = await learn({ teacher: async (word) => teacher(word), oracle: described.model });
  expect(assisted).toMatchObject({
    model: described.model,
    verdict: { kind: 'exact' },
    stats: { testQueries: 0 },
  });
});

it('keeps the classes of an oracle whose alphabet it takes', async () => {
  const { model } = await learn({ teacher: (word) => /^[ab]*c$/.test(word.join('')), oracle: /[ab]*c/ });
  expect(['bc', 'abc', 'cb'].map((text) => accepts(model, text))).toEqual([true, true, false]);
});

it('reports an example as it was written, and not by its classes', async () => {
  const digits = { type: 'regex', pattern: '\\d+' } as const;
  const { notices } = await learn({ teacher: digits, examples: [{ word: '42', accepted: false }] });
  expect(notices).toEqual([expect.stringContaining('"42"')]);
  await expect(learn({ teacher: digits, examples: ['4x'] })).rejects.toThrow(/"x"/);
});

it("rejects with the signal's reason", async () => {
  const controller = new AbortController();
  const learning = learn({
    alphabet,
    teacher,
    signal: controller.signal,
    onRound: () => controller.abort('enough'),
  });
  await expect(learning).rejects.toBe('enough');
});

it('hands over the unfinished hypothesis with a limit', async () => {
  const palindrome = (word) => word.join('') === word.toReversed().join('');
  const error = await learn({ alphabet, teacher: palindrome, maxStates: 10 }).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(LimitError);
  expect(error.result.verdict.kind).toBe('unfinished');
});

it.each([
  [{ alphabet }, '/teacher'],
  [{ teacher, alphabet: [] }, '/alphabet'],
  [{ teacher, alphabet, algoritm: 'nl' }, '/algoritm'],
  [{ teacher, alphabet, tests: -1 }, '/tests'],
  [{ teacher: { type: 'regex', pattern: 'a(' } }, '/teacher/pattern'],
  [{ teacher: { type: 'human' }, alphabet }, '/teacher/type'],
])('names the field at fault in %j', async (options, field) => {
  const error = await learn(options).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error.field).toBe(field);
});
