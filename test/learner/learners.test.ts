import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InputError, LimitError } from '../../automata/errors.js';
import { equivalenceWitness } from '../../automata/inclusion/witness.js';
import { toModel } from '../../automata/nfa/model.js';
import { Nfa } from '../../automata/nfa/nfa.js';
import { Random } from '../../automata/random.js';
import { ALGORITHMS } from '../../learner/learners.js';
import { EMPTY, WordTrie } from '../../learner/word-trie.js';
import { allWords, arbitraryNfa, nfaOf, readTarget, targets } from '../support/automata.js';
import { isomorphic } from '../support/families.js';
import { byLanguage, firstDifference, hrByDefinition, principals } from '../support/reference.js';
import { drive, lettersOf, regex } from './drive.js';

const smallLanguages = fc.oneof(arbitraryNfa(5), arbitraryNfa(4, ['a', 'b', 'c']), arbitraryNfa(6, ['a']));

describe.each(ALGORITHMS)('%s', (algorithm) => {
  const deterministic = algorithm === 'lstar';

  function expectRightModel(model: Nfa, language: Nfa) {
    expect(firstDifference(model, language)).toBeNull();
    if (deterministic) expect(model.size).toBe(principals(language, byLanguage(language)).length);
    else expect(isomorphic(model, Nfa.from(hrByDefinition(language, byLanguage(language))))).toBe(true);
  }

  test.each(targets)('learns $name', ({ name, minimalDfaStates, canonicalStates, canonicalTransitions }) => {
    const language = nfaOf(readTarget(name));
    const { model, asked } = drive(algorithm, language);
    expect(firstDifference(model, language)).toBeNull();
    expect([model.size, model.transitionCount]).toEqual(
      deterministic
        ? [minimalDfaStates, minimalDfaStates * language.alphabet.length]
        : [canonicalStates, canonicalTransitions],
    );
    expect(new Set(asked).size).toBe(asked.length);
  });

  test.each([
    ['the empty language', '[]', 0, 1],
    ['{ε}', '', 1, 2],
    ['Σ*', '.*', 1, 1],
  ])('learns %s', (_, pattern, rfaStates, dfaStates) => {
    const { model } = drive(algorithm, regex(pattern));
    expectRightModel(model, regex(pattern));
    expect(model.size).toBe(deterministic ? dfaStates : rfaStates);
  });

  test('gives the automaton that the definitions give', () => {
    fc.assert(
      fc.property(smallLanguages, (language) => expectRightModel(drive(algorithm, language).model, language)),
      { numRuns: 150 },
    );
  });

  test('gives the same model whichever counterexamples it gets', () => {
    fc.assert(
      fc.property(smallLanguages, fc.nat(), (language, seed) => {
        const random = new Random(seed);
        const randomWord = () =>
          Array.from({ length: random.below(25) }, () => random.below(language.alphabet.length));
        const oracle = (hypothesis: Nfa) =>
          Array.from({ length: 20 }, randomWord).find(
            (word) => hypothesis.accepts(word) !== language.accepts(word),
          ) ?? firstDifference(hypothesis, language);
        expect(toModel(drive(algorithm, language, { oracle }).model)).toEqual(
          toModel(drive(algorithm, language).model),
        );
      }),
      { numRuns: 150 },
    );
  });

  test('proposes nothing that an answer so far refutes, and says what each hypothesis was built from', () => {
    fc.assert(
      fc.property(arbitraryNfa(8), (language) => {
        let before = { prefixes: [] as readonly number[], suffixes: [] as readonly number[] };
        drive(algorithm, language, {
          onRound({ hypothesis, describe }, words, answers) {
            for (const [text, accepted] of answers) {
              expect(hypothesis.accepts(lettersOf(text, language.alphabet))).toBe(accepted);
            }
            const { prefixes, suffixes, below, primes } = describe();
            expect(prefixes.slice(0, before.prefixes.length)).toEqual(before.prefixes);
            expect(suffixes.slice(0, before.suffixes.length)).toEqual(before.suffixes);
            before = { prefixes, suffixes };
            expect(toModel(hypothesis).accepting).toEqual(
              [...primes.keys()].filter((state) => language.accepts(words.letters(prefixes[primes[state]]))),
            );
            const cell = (prefix: number, suffix: number) =>
              answers.get(
                [prefixes[prefix], suffix].flatMap((id) => words.letters(id).map((a) => 'ab'[a])).join(''),
              );
            const refutes = (lower: number, upper: number) =>
              suffixes.some((suffix) => cell(lower, suffix) === true && cell(upper, suffix) === false);
            expect(below.flatMap((lowers, upper) => lowers.filter((lower) => refutes(lower, upper)))).toEqual(
              [],
            );
          },
        });
      }),
      { numRuns: 40 },
    );
  });

  test('asks the same whatever else is in its trie', () => {
    const language = nfaOf(readTarget('nfa-2'));
    const words = new WordTrie(2);
    for (const word of allWords([1, 0], 6).reverse()) words.append(EMPTY, word);
    expect(drive(algorithm, language, { words }).batches).toEqual(drive(algorithm, language).batches);
  });

  test('reports a counterexample that is none', () => {
    const run = () => drive(algorithm, regex('a*'), { oracle: () => [1, 1] });
    expect(run).toThrow(InputError);
    expect(run).toThrow(/bb.* is not a counterexample.*both reject it/);
  });

  test.each([
    [
      'aⁿbⁿ',
      (word) => word.length % 2 === 0 && word.every((letter, at) => letter === +(at >= word.length / 2)),
    ],
    ['palindromes', (word) => word.join() === word.toReversed().join()],
    [
      'answers without rhyme or reason',
      (word) => new Random(parseInt(`1${word.join('')}`, 2)).below(2) === 0,
    ],
  ])('stops at the limit on states for %s', (_, accepts) => {
    const trials = [
      ...allWords([0, 1], 9),
      ...Array.from({ length: 30 }, (_, n) => lettersOf('a'.repeat(n) + 'b'.repeat(n), ['a', 'b'])),
    ];
    const oracle = (hypothesis: Nfa) =>
      trials.find((word) => hypothesis.accepts(word) !== accepts(word)) ?? null;
    const run = () => drive(algorithm, regex(''), { accepts, oracle, maxStates: 20 });
    expect(run).toThrow(LimitError);
    expect(run).toThrow('more than 20 states');
  });
});

describe.each(['nl', 'nl-lazy'] as const)('%s never builds the DFA', (algorithm) => {
  test('of tail-20, which has two million states', () => {
    const language = nfaOf(readTarget('scale/tail-20'));
    const { model, asked } = drive(algorithm, language, { maxStates: 44 });
    expect(equivalenceWitness(model, language)).toBeNull();
    expect(model.size).toBe(22);
    expect(asked.length).toBeLessThan(1000);
  });

  test.each([
    ['.*b.{18}', 'ab', 20],
    ['.*a.{14}', 'abc', 16],
    ['(..)*a.{16}', 'ab', 19],
    ['.*abba.{14}', 'ab', 22],
  ])('of %s over %s', (pattern, symbols, states) => {
    expect(drive(algorithm, regex(pattern, symbols), { maxStates: 100 }).model.size).toBe(states);
  });
});
