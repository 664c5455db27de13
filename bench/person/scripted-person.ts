import type { Model } from '../../automata/nfa/model.js';
import type { Word } from '../../automata/words/word.js';
import { fromModel } from '../../formats/model-json.js';
import { compileRegex } from '../../formats/regex/compile.js';
import { compare } from '../../formats/text/compare.js';
import type { Question } from '../../server/schemas/answers.js';
import type { Format } from './formats.js';

const COSTS = { answer: 1, guess: 3, invented: 5 };
const SAMPLES_READ = 6;
/** A person would long have left. */
const MOST_EFFORT = 1000;

/** Each way of replying gives the next question. */
export interface Pupil {
  readonly first: Question;
  answer(word: Word, accepted: boolean): Promise<Question>;
  refute(round: number, counterexample: Word, accepted: boolean): Promise<Question>;
  approve(round: number, hypothesis: Model): Promise<Question>;
}

export interface Bill {
  answers: number;
  guesses: number;
  invented: number;
  effort: number;
  /** The approved model has exactly the format's language. */
  taught: boolean;
}

/**
 * Answers truthfully, one word at a time. Of a guess it reads the first samples, and only if none is wrong does
 * it invent the shortest counterexample.
 */
export async function teachFormat({ pattern }: Pick<Format, 'pattern'>, pupil: Pupil): Promise<Bill> {
  const native = new RegExp(`^(?:${pattern})$`, 'u');
  const truth = (word: Word): boolean => native.test(word.join(''));
  const language = compileRegex({ pattern, flags: 'u' });
  const bill = { answers: 0, guesses: 0, invented: 0, effort: 0, taught: false };
  for (let question = pupil.first; question.kind !== 'none' && bill.effort < MOST_EFFORT;) {
    if (question.kind === 'membership') {
      bill.answers++;
      question = await pupil.answer(question.words[0], truth(question.words[0]));
    } else {
      bill.guesses++;
      const { round, hypothesis, samples } = question;
      const seen =
        samples.accepted.slice(0, SAMPLES_READ).find((word) => !truth(word)) ??
        samples.rejected.slice(0, SAMPLES_READ).find(truth);
      const wrong = seen ?? shortestMistake(hypothesis, language);
      if (wrong && !seen) bill.invented++;
      question = await (wrong ? pupil.refute(round, wrong, truth(wrong)) : pupil.approve(round, hypothesis));
      bill.taught = !wrong && question.kind === 'none';
    }
    bill.effort = COSTS.answer * bill.answers + COSTS.guess * bill.guesses + COSTS.invented * bill.invented;
  }
  return bill;
}

function shortestMistake(hypothesis: Model, language: ReturnType<typeof compileRegex>): Word | undefined {
  const { onlyLeft, onlyRight } = compare(fromModel(hypothesis), language, 0);
  return [onlyLeft, onlyRight].filter((word) => word !== null).sort((a, b) => a.length - b.length)[0];
}
