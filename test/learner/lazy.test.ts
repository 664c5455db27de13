import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toModel } from '../../automata/nfa/model.js';
import type { Nfa } from '../../automata/nfa/nfa.js';
import { Random } from '../../automata/random.js';
import { arbitraryNfa, nfaOf, readTarget, targets } from '../support/automata.js';
import { firstDifference } from '../support/reference.js';
import { drive, regex } from './drive.js';

const geometricMean = (ratios: number[]) =>
  Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);

test('returns the same bytes as nl', () => {
  const examples = targets.map(({ name }): [Nfa] => [nfaOf(readTarget(name))]);
  fc.assert(
    fc.property(arbitraryNfa(12), (language) => {
      const [lazy, full] = (['nl-lazy', 'nl'] as const).map((name) =>
        JSON.stringify(toModel(drive(name, language).model)),
      );
      expect(lazy).toBe(full);
    }),
    { examples, numRuns: 200 },
  );
});

test('learns "the second-last letter is a" within a person\'s patience', () => {
  const { model, asked, hypotheses } = drive('nl-lazy', regex('.*a.'));
  expect(model.size).toBe(3);
  expect(asked.length).toBeLessThanOrEqual(15);
  expect(hypotheses.length).toBeLessThanOrEqual(3);
});

test('asks far less than NL* and TTT', () => {
  const ratios = targets.map(({ name, learnlibNlStar, learnlibTtt }) => {
    const { asked, hypotheses } = drive('nl-lazy', nfaOf(readTarget(name)));
    return {
      nlStar: asked.length / learnlibNlStar.membershipQueries,
      ttt: asked.length / learnlibTtt.membershipQueries,
      rounds: hypotheses.length / learnlibTtt.equivalenceQueries,
    };
  });
  expect(Math.max(...ratios.map(({ nlStar }) => nlStar))).toBeLessThan(1);
  expect(geometricMean(ratios.map(({ nlStar }) => nlStar))).toBeLessThan(0.35);
  expect(geometricMean(ratios.map(({ ttt }) => ttt))).toBeLessThan(0.8);
  expect(geometricMean(ratios.map(({ rounds }) => rounds))).toBeLessThan(0.65);
});

test('asks little more than TTT where there are no unions to find', () => {
  const ratios = targets
    .filter(({ name }) => name.startsWith('dfa'))
    .map(({ name, learnlibTtt }) => {
      return drive('nl-lazy', nfaOf(readTarget(name))).asked.length / learnlibTtt.membershipQueries;
    });
  expect(geometricMean(ratios)).toBeLessThan(1.15);
});

test('keeps the hypotheses of a long counter sparse, though its order is dense', () => {
  const { model, hypotheses } = drive('nl-lazy', regex('a.{0,39}'));
  expect(model.transitionCount).toBeGreaterThan(1500);
  expect(Math.max(...hypotheses.map(({ transitionCount }) => transitionCount))).toBeLessThan(200);
});

test('goes on looking for unions among overlapping counters, and never nears their DFA', () => {
  expect(drive('nl-lazy', regex('.*(ab|ba).{8}'), { maxStates: 100 }).model.size).toBe(21);
});

test.each(['dfa-2', 'nfa-3', 'tail-6'])('pays for the logarithm of a counterexample, on %s', (name) => {
  const language = nfaOf(readTarget(name));
  const wordsAsked = (length: number) => {
    const random = new Random(length);
    const oracle = (hypothesis: Nfa) => {
      const shortest = firstDifference(hypothesis, language);
      for (let tries = 0; shortest && tries < 1000; tries++) {
        const word = Array.from({ length }, () => random.below(2));
        if (hypothesis.accepts(word) !== language.accepts(word)) return word;
      }
      return shortest;
    };
    const { model, asked } = drive('nl-lazy', language, { oracle });
    expect(firstDifference(model, language)).toBeNull();
    return asked.length;
  };
  const shortest = drive('nl-lazy', language).asked.length;
  expect(wordsAsked(200)).toBeLessThan(5 * shortest);
  expect(wordsAsked(2000)).toBeLessThan(7 * shortest);
});

test('asks about independent rows in one batch', () => {
  const { asked, batches } = drive('nl-lazy', regex(String.raw`\d{3}-[a-f]{2,4}`, '-0123456789abcdef'));
  expect(asked.length / batches.length).toBeGreaterThan(4);
});
