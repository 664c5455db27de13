import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { toModel } from '../../automata/nfa/model.js';
import type { Nfa } from '../../automata/nfa/nfa.js';
import { arbitraryNfa, nfaOf, readTarget } from '../support/automata.js';
import { firstDifference } from '../support/reference.js';
import { drive, lettersOf, regex, textOf } from './drive.js';
import { nlStar } from './nl-star.js';

/** The basis of each round of `nl`, spelled out. */
function roundsOf(language: Nfa, oracle = (hypothesis: Nfa) => firstDifference(hypothesis, language)) {
  const rounds: { prefixes: string[]; suffixes: string[]; primes: readonly number[]; pairs: number }[] = [];
  drive('nl', language, {
    oracle,
    onRound({ describe }, words) {
      const { prefixes, suffixes, primes, below } = describe();
      const spell = (id: number) => textOf(words.letters(id), language.alphabet);
      rounds.push({
        prefixes: prefixes.map(spell),
        suffixes: suffixes.map(spell),
        primes,
        pairs: below.flat().length,
      });
    },
  });
  return rounds;
}

test('NL≤ and a plain NL* table ask the same words and build the same automata', () => {
  const examples = ['nfa-2', 'nfa-3', 'regex-1', 'validator-roman'].map((name): [Nfa] => [
    nfaOf(readTarget(name)),
  ]);
  fc.assert(
    fc.property(arbitraryNfa(7), (language) => {
      const rounds: unknown[] = [];
      drive('nl', language, {
        onRound: ({ hypothesis }, _, answers) =>
          rounds.push({ asked: new Set(answers.keys()), hypothesis: toModel(hypothesis) }),
      });
      expect(rounds).toEqual(nlStar(language));
    }),
    { examples },
  );
});

describe('nl', () => {
  test('promotes the lowest unclosed row first, so no composite row piles up in P', () => {
    expect(roundsOf(regex('.*a...')).at(-1)?.prefixes).toEqual(['', 'a', 'ab', 'abb', 'abbb']);
  });

  test('adds the suffixes of a counterexample to S, and not its prefixes to P', () => {
    const language = regex('.*ab');
    const word = lettersOf('abaab', language.alphabet);
    const [, second] = roundsOf(language, (hypothesis) =>
      hypothesis.accepts(word) ? firstDifference(hypothesis, language) : word,
    );
    expect(second.suffixes).toEqual(['', 'b', 'ab', 'aab', 'baab', 'abaab']);
    expect(second.prefixes).toEqual(['', 'a', 'ab']);
  });

  test('goes on after a round that adds no prefix and only takes pairs out of the order', () => {
    const hasSuchRound = (language: Nfa) =>
      roundsOf(language).some(
        (round, at, all) =>
          at > 0 && round.prefixes.length === all[at - 1].prefixes.length && round.pairs < all[at - 1].pairs,
      );
    expect(fc.sample(arbitraryNfa(7), { seed: 1, numRuns: 300 }).some(hasSuchRound)).toBe(true);
  });
});

describe.each(['nl', 'nl-lazy'] as const)('%s', (algorithm) => {
  test('never needs the same counterexample twice', () => {
    const language = nfaOf(readTarget('regex-4'));
    const given: string[] = [];
    const oracle = (hypothesis: Nfa) => {
      const word = firstDifference(hypothesis, language);
      given.push(String(word));
      return word;
    };
    drive(algorithm, language, { oracle });
    expect(given).toEqual([...new Set(given)]);
  });

  test('keeps no sink state', () => {
    expect(drive(algorithm, regex('ab*|ba*')).model.size).toBe(3);
  });

  test('has a transition to every prime below the successor', () => {
    const { model } = drive(algorithm, regex('.*a.a.*'));
    expect([model.size, model.transitionCount]).toEqual([4, 21]);
  });

  test('starts in every prime below the empty word', () => {
    expect(toModel(drive(algorithm, regex('a*|b*')).model).initial).toHaveLength(2);
  });
});
