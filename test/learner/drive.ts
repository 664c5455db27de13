import { equivalenceWitness } from '../../automata/inclusion/witness.js';
import type { Nfa } from '../../automata/nfa/nfa.js';
import { compileRegex } from '../../formats/regex/compile.js';
import type { Letters } from '../../automata/words/word.js';
import { type Algorithm, LEARNERS } from '../../learner/learners.js';
import type { EquivalenceQuestion } from '../../learner/protocol.js';
import { EMPTY, WordTrie } from '../../learner/word-trie.js';

export const regex = (pattern: string, symbols = 'ab') => compileRegex({ pattern, alphabet: [...symbols] });

interface Options {
  /** Default: the shortest counterexample. */
  oracle?: (hypothesis: Nfa) => Letters | null;
  /** Default: by the language. */
  accepts?: (word: Letters) => boolean;
  onRound?: (question: EquivalenceQuestion, words: WordTrie, answers: Map<string, boolean>) => void;
  maxStates?: number;
  words?: WordTrie;
}

/** Runs a learner with nothing between it and the teacher, and notes all that it asks. */
export function drive(algorithm: Algorithm, language: Nfa, options: Options = {}) {
  const { alphabet } = language;
  const {
    oracle = (hypothesis: Nfa) => equivalenceWitness(hypothesis, language),
    accepts = (word: Letters) => language.accepts(word),
    maxStates = 10_000,
    words = new WordTrie(alphabet.length),
  } = options;
  const spell = (id: number) => textOf(words.letters(id), alphabet);
  const batches: string[][] = [];
  const answers = new Map<string, boolean>();
  const hypotheses: Nfa[] = [];
  const learner = LEARNERS[algorithm]({ alphabet, words, maxStates });
  let step = learner.next();
  while (!step.done) {
    const question = step.value;
    if (question.kind === 'membership') {
      const batch = question.words.map(spell);
      const reply = question.words.map((id) => accepts(words.letters(id)));
      batches.push(batch);
      batch.forEach((text, index) => answers.set(text, reply[index]));
      step = learner.next(reply);
    } else {
      hypotheses.push(question.hypothesis);
      options.onRound?.(question, words, answers);
      const word = oracle(question.hypothesis);
      step = learner.next(word && words.append(EMPTY, word));
    }
  }
  return { model: step.value, batches, asked: batches.flat(), hypotheses };
}

export const textOf = (word: Letters, alphabet: readonly string[]) =>
  word.map((letter) => alphabet[letter]).join('');

export const lettersOf = (text: string, alphabet: readonly string[]) =>
  [...text].map((symbol) => alphabet.indexOf(symbol));
