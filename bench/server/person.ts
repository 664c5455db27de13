import { fromModel } from '../../formats/model-json.js';
import { equivalenceWitness } from '../../automata/inclusion/witness.js';
import type { Model } from '../../automata/nfa/model.js';
import { compileRegex } from '../../formats/regex/compile.js';
import { toWord, type Word } from '../../automata/words/word.js';
import type { Answer } from '../../engine/answers/fact.js';
import type { Question } from '../../server/schemas/answers.js';

const PATTERN = '[ab]*a[ab]{3}';

export const ALPHABET = ['a', 'b'];
export const HUMAN = { teacher: { type: 'human' }, alphabet: ALPHABET };
export const LANGUAGE = compileRegex({ pattern: PATTERN, alphabet: ALPHABET });

export function isMember(word: Word): boolean {
  return word.at(-4) === 'a';
}

export function mistakeOf(model: Model): Word | null {
  const witness = equivalenceWitness(fromModel(model), LANGUAGE);
  return witness && toWord(witness, ALPHABET);
}

/** What a person who has `LANGUAGE` in mind sends in reply to a question, and the answer that this amounts to. */
export function replyTo(question: Exclude<Question, { kind: 'none' }>): {
  route: string;
  body: object;
  answer?: Answer;
} {
  if (question.kind === 'membership') {
    const answer = { word: question.words[0], accepted: isMember(question.words[0]) };
    return { route: '/answers', body: { answers: [answer] }, answer };
  }
  const { round, hypothesis } = question;
  const word = mistakeOf(hypothesis);
  if (!word) return { route: '/verdict', body: { round, approve: true } };
  return {
    route: '/verdict',
    body: { round, counterexample: word },
    answer: { word, accepted: isMember(word) },
  };
}
