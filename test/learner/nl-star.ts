import { toModel } from '../../automata/nfa/model.js';
import { Nfa } from '../../automata/nfa/nfa.js';
import { firstDifference } from '../support/reference.js';
import { lettersOf, textOf } from './drive.js';

/**
 * NL* as a table of strings, sharing no code with the learner. Where NL* leaves a choice it takes the learner's:
 * small rows first, the first inconsistency, and a missed cell of the table before the oracle's counterexample.
 * Gives, for each equivalence question, the words asked so far and the hypothesis.
 */
export function nlStar(language: Nfa) {
  const { alphabet } = language;
  const asked = new Map<string, boolean>();
  const [upper, suffixes] = [[''], ['']];
  const rounds: unknown[] = [];

  const member = (word: string) => {
    if (!asked.has(word)) asked.set(word, language.accepts(lettersOf(word, alphabet)));
    return asked.get(word);
  };
  const row = (word: string) => suffixes.filter((suffix) => member(word + suffix));
  const allRows = () => ['', ...upper.flatMap((word) => alphabet.map((symbol) => word + symbol))];
  const covers = (large: string, small: string) => row(small).every((suffix) => member(large + suffix));
  const isJoinOf = (word: string, words: string[]) => {
    const parts = words.filter((part) => covers(word, part));
    return row(word).every((suffix) => parts.some((part) => member(part + suffix)));
  };
  const addSuffixesOf = (word: string) => {
    for (let at = word.length; at >= 0; at--)
      if (!suffixes.includes(word.slice(at))) suffixes.push(word.slice(at));
  };
  const inconsistencies = () =>
    upper.flatMap((large) =>
      upper
        .filter((small) => covers(large, small))
        .flatMap((small) =>
          alphabet.flatMap((a) =>
            row(small + a)
              .filter((x) => !member(large + a + x))
              .map((x) => a + x),
          ),
        ),
    );

  for (;;) {
    const unclosed = allRows().filter((word) => !isJoinOf(word, upper));
    for (const word of unclosed.sort((left, right) => row(left).length - row(right).length)) {
      if (!isJoinOf(word, upper)) upper.push(word);
    }
    if (unclosed.length > 0) continue;
    const [inconsistency] = inconsistencies();
    if (inconsistency) {
      addSuffixesOf(inconsistency);
      continue;
    }
    const primes = upper.filter(
      (word) =>
        !isJoinOf(
          word,
          upper.filter((other) => other !== word),
        ),
    );
    const statesUnder = (word: string) => [...primes.keys()].filter((state) => covers(word, primes[state]));
    const hypothesis = Nfa.from({
      alphabet,
      size: primes.length,
      initial: statesUnder(''),
      accepting: [...primes.keys()].filter((state) => member(primes[state])),
      transitions: primes.flatMap((word, from) =>
        alphabet.flatMap((a, letter) => statesUnder(word + a).map((to) => [from, letter, to] as const)),
      ),
    });
    const missed = allRows()
      .flatMap((word) => row(word).map((suffix) => word + suffix))
      .find((word) => !hypothesis.accepts(lettersOf(word, alphabet)));
    if (missed !== undefined) {
      addSuffixesOf(missed);
      continue;
    }
    rounds.push({ asked: new Set(asked.keys()), hypothesis: toModel(hypothesis) });
    const counterexample = firstDifference(hypothesis, language);
    if (!counterexample) return rounds;
    addSuffixesOf(textOf(counterexample, alphabet));
  }
}
