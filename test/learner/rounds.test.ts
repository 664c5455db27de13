import { expect, test } from 'vitest';
import { toModel } from '../../automata/nfa/model.js';
import { toWord } from '../../automata/words/word.js';
import { ALGORITHMS, type Algorithm } from '../../learner/learners.js';
import { replayRounds, type RoundDelta, RoundRecorder } from '../../learner/rounds.js';
import { WordTrie } from '../../learner/word-trie.js';
import { nfaOf, readTarget } from '../support/automata.js';
import { drive } from './drive.js';

/** Each round as it was recorded, through JSON, and as it was. */
function record(algorithm: Algorithm, name: string) {
  const language = nfaOf(readTarget(name));
  const words = new WordTrie(language.alphabet.length);
  const recorder = new RoundRecorder(words, language.alphabet);
  const spell = (id: number) => toWord(words.letters(id), language.alphabet);
  const deltas: RoundDelta[] = [];
  const rounds: unknown[] = [];
  drive(algorithm, language, {
    words,
    onRound(question) {
      deltas.push(JSON.parse(JSON.stringify(recorder.record(question))));
      const { prefixes, suffixes, below, primes } = question.describe();
      const order = below.flatMap((lowers, upper) => lowers.map((lower) => [lower, upper]));
      rounds.push({
        prefixes: prefixes.map(spell),
        suffixes: suffixes.map(spell),
        order: order.sort((left, right) => left[0] - right[0] || left[1] - right[1]),
        primes,
        hypothesis: toModel(question.hypothesis),
      });
    },
  });
  return { deltas, rounds, alphabet: language.alphabet };
}

test.each(ALGORITHMS)('every round of %s is replayed as it was', (algorithm) => {
  for (const name of ['nfa-3', 'regex-2', 'validator-money']) {
    const { deltas, rounds, alphabet } = record(algorithm, name);
    expect(rounds.length).toBeGreaterThan(1);
    expect(deltas.map((_, at) => replayRounds(deltas.slice(0, at + 1), alphabet))).toEqual(rounds);
  }
});

test('the record grows with what changes, and not with rounds times states', () => {
  const { deltas, rounds } = record('nl-lazy', 'dfa-3');
  expect(JSON.stringify(deltas).length).toBeLessThan(JSON.stringify(rounds).length / 3);
});
