import { describe, expect, it } from 'vitest';
import { LimitError } from '../../../automata/errors.js';
import { shortestDifference } from '../../../automata/machines/differences.js';
import { Machine } from '../../../automata/machines/machine.js';
import { minimalMachine } from '../../../automata/machines/minimal-machine.js';
import { Random } from '../../../automata/random.js';
import type { Letters } from '../../../automata/words/word.js';
import { protocolMachine } from '../../../bench/machines/protocols.js';
import { MACHINE_LEARNERS } from '../../../learner/machines/machine-learners.js';
import type { Basis } from '../../../learner/protocol.js';
import { EMPTY, WordTrie } from '../../../learner/word-trie.js';
import { KINDS, lettersUpTo, randomMachine } from '../../support/random-machines.js';

interface Lesson {
  /** Answered before the learner starts. */
  known?: Letters[];
  /** In the trie before the learner starts, but not answered. */
  shown?: Letters[];
  maxStates?: number;
  counterexample?: (hypothesis: Machine) => Letters | undefined;
  onRound?: (hypothesis: Machine, basis: Basis, words: WordTrie, observed: Map<number, string>) => void;
}

/** Plays the engine's part. */
function teach(target: Machine, lesson: Lesson = {}) {
  const { known = [], shown = [], maxStates = 1000 } = lesson;
  const { counterexample = (hypothesis: Machine) => shortestDifference(hypothesis, target)?.word } = lesson;
  const words = new WordTrie(target.alphabet.length);
  const observed = new Map<number, string>();
  const answer = (word: Letters): string => {
    for (let length = target.kind === 'mealy' ? 1 : word.length; length <= word.length; length++) {
      observed.set(words.append(EMPTY, word.slice(0, length)), target.answerTo(word.slice(0, length)));
    }
    return target.answerTo(word);
  };
  for (const word of shown) words.append(EMPTY, word);
  known.forEach(answer);
  const batches: Letters[][] = [];
  const { alphabet } = target;
  const learner = MACHINE_LEARNERS[target.kind]({
    alphabet,
    words,
    maxStates,
    observed: (word) => observed.get(word),
  });
  let step = learner.next();
  while (!step.done) {
    const question = step.value;
    if (question.kind === 'membership') {
      if (question.words.some((word) => observed.has(word))) throw new Error('a known word was asked');
      batches.push(question.words.map((word) => words.letters(word)));
      step = learner.next(batches.at(-1)!.map(answer));
      continue;
    }
    lesson.onRound?.(question.hypothesis, question.describe(), words, observed);
    const word = counterexample(question.hypothesis);
    if (word) answer(word);
    step = learner.next(word ? words.append(EMPTY, word) : null);
  }
  return { machine: step.value, batches };
}

describe.each(KINDS)('the %s learner', (kind) => {
  const random = new Random(2);
  const draw = (most: number): Machine =>
    randomMachine(random, kind, 1 + random.below(most), 1 + random.below(4), 1 + random.below(3));

  it('learns the minimal machine', () => {
    for (let run = 0; run < 150; run++) {
      const target = draw(20);
      expect(teach(target).machine).toEqual(minimalMachine(target));
    }
  });

  it('learns it from long counterexamples too', () => {
    for (let run = 0; run < 40; run++) {
      const target = draw(12);
      const counterexample = (hypothesis: Machine): Letters | undefined =>
        Array.from({ length: 20 }, () =>
          Array.from({ length: 40 }, () => random.below(target.alphabet.length)),
        ).find((word) => hypothesis.answerTo(word) !== target.answerTo(word)) ??
        shortestDifference(hypothesis, target)?.word;
      expect(teach(target, { counterexample }).machine).toEqual(minimalMachine(target));
    }
  });

  it('proposes only machines that fit all observations, with words that reach and separate their states', () => {
    for (let run = 0; run < 20; run++) {
      const target = draw(12);
      let before: Pick<Basis, 'prefixes' | 'suffixes'> = { prefixes: [], suffixes: [] };
      teach(target, {
        known: lettersUpTo(target.alphabet.length, 5).filter(() => random.below(20) === 0),
        onRound(hypothesis, basis, words, observed) {
          const answers = Array.from(observed.keys(), (word) => hypothesis.answerTo(words.letters(word)));
          expect(answers).toEqual([...observed.values()]);
          const prefixes = basis.prefixes.map((word) => words.letters(word));
          expect(prefixes.map((word) => hypothesis.reach(word))).toEqual(basis.primes);
          const rows = prefixes.map((prefix) =>
            basis.suffixes.map((suffix) => target.answerTo([...prefix, ...words.letters(suffix)])).join(),
          );
          expect(new Set(rows).size).toBe(hypothesis.size);
          expect(basis.prefixes.slice(0, before.prefixes.length)).toEqual(before.prefixes);
          expect(basis.suffixes.slice(0, before.suffixes.length)).toEqual(before.suffixes);
          before = basis;
        },
      });
    }
  });

  it('asks the same whatever ids the words have', () => {
    for (let run = 0; run < 20; run++) {
      const target = draw(20);
      const shown = lettersUpTo(target.alphabet.length, 5).reverse();
      expect(teach(target, { shown, onRound() {} }).batches).toEqual(teach(target).batches);
    }
  });

  it('asks nothing when started again over what it was told', () => {
    const target = randomMachine(random, kind, 3, 2);
    const { machine, batches } = teach(target, { known: lettersUpTo(2, 6) });
    expect([machine, batches]).toEqual([minimalMachine(target), []]);
  });

  it('stops at the limit on states', () => {
    expect(() => teach(randomMachine(random, kind, 40, 3), { maxStates: 5 })).toThrow(LimitError);
  });

  it('refuses a counterexample that is none', () => {
    const target = randomMachine(random, kind, 1);
    expect(() => teach(target, { counterexample: () => [0, 1] })).toThrow(/"ab" is not a counterexample/);
  });
});

it('learns protocols, often by going on with the run in progress', () => {
  for (const seed of [1, 6, 9]) {
    const target = protocolMachine(seed);
    const { machine, batches } = teach(target);
    const asked = batches.flat().map((word) => `${word.join()},`);
    expect(machine).toEqual(target);
    expect(asked.filter((word, at) => word.startsWith(asked[at - 1])).length).toBeGreaterThan(
      asked.length / 4,
    );
  }
});

it('does not tell each rejected step of a long form from every state', () => {
  const [length, width] = [30, 10];
  const places = Array.from({ length: length + 2 }, (_, place) => place);
  const target = new Machine({
    kind: 'moore',
    alphabet: [...'abcdefghij'],
    targets: places.flatMap((place) =>
      Array.from({ length: width }, (_, letter) =>
        place < length && letter === place % 3 ? place + 1 : length + 1,
      ),
    ),
    outputs: places.map((place) => (place === length ? 'ok' : 'invalid')),
  });
  const { machine, batches } = teach(target);
  expect(machine).toEqual(minimalMachine(target));
  expect(batches.flat().length).toBeLessThan((length * length * width) / 3);
});
