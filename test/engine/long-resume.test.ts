import { expect, test } from 'vitest';
import type { Fact } from '../../engine/answers/fact.js';
import { learnFrom } from '../../engine/learn-from.js';
import { accepts } from '../../library/accepts.js';

const TESTS = 32_000;

test('a long run resumes by counting its stored answers as tests, which still have to agree', async () => {
  const facts: Fact[] = [];
  const isMember = (word: readonly string[]) => word.at(-1) === 'a';
  const run = (maxQueries: number, stored = [...facts], answer = isMember) =>
    learnFrom(answer, {
      context: { alphabet: ['a', 'b', 'c', 'd'] },
      settings: { tests: TESTS, maxQueries },
      facts: stored,
      onFact: (fact) => facts.push(fact),
    });
  expect((await run(30_000)).status).toBe('stopped');
  const stopped = [...facts];

  const { result } = await run(100_000);
  expect(result.verdict).toMatchObject({ kind: 'tested', tests: TESTS });
  expect(new Set(facts.map(({ word }) => word.join(''))).size).toBe(facts.length);
  expect(facts).toHaveLength(TESTS);

  // Stored late, so that neither the retraced tests nor the words that are asked again come to it.
  const odd = { ...stopped[0], word: [...'dcbadcbadcbd'], accepted: true };
  const withOdd = (word: readonly string[]) => isMember(word) || word.join('') === odd.word.join('');
  const again = await run(30_500, stopped.toSpliced(-200, 0, odd), withOdd);
  expect(accepts(again.result.model, odd.word)).toBe(true);
});
