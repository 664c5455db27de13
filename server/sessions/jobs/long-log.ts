// A program may send a million answers, a batch at a time. Reading and replaying them all for each batch
// would take quadratic time.
import { acceptorOf } from '../../../formats/text/acceptor.js';
import { fromModel } from '../../../formats/model-json.js';
import type { Word } from '../../../automata/words/word.js';
import type { Answer } from '../../../engine/answers/fact.js';
import type { Question } from '../../schemas/answers.js';
import type { SignedFact } from '../../storage/fact-log.js';
import type { Log } from '../../storage/log.js';
import { AnswerBook } from './answer-book.js';

/** Below this, a replay takes milliseconds, and brings fresh samples. */
export const LONG_LOG = 2000;

export interface History {
  readonly facts: SignedFact[];
  readonly book: AnswerBook;
}

let kept: { path: string; bytes: number; history: History } | undefined;

/** The log's facts, for the caller to add to. A log only grows, so its size tells whether they are current. */
export async function takeHistory(log: Log<SignedFact>): Promise<History> {
  if (kept?.path === log.path) {
    const { bytes, history } = kept;
    kept = undefined;
    if (bytes === (await log.size())) return history;
  }
  const facts = await log.read();
  return { facts, book: new AnswerBook(facts) };
}

/** Call it once all of the history is in the log. The process keeps the latest long one. */
export async function keepHistory(log: Log<SignedFact>, history: History): Promise<void> {
  if (history.facts.length >= LONG_LOG) kept = { path: log.path, bytes: await log.size(), history };
}

/** What is left of a question after `added`, unless those answers settle it. */
export function stillOpen(
  question: Question,
  added: readonly Answer[],
  book: AnswerBook,
): Question | undefined {
  const unanswered = (words: readonly Word[]): Word[] => words.filter((word) => !book.find(word));
  if (question.kind === 'none') return undefined;
  if (question.kind === 'membership') {
    const words = unanswered(question.words);
    return words.length > 0 ? { ...question, words } : undefined;
  }
  const accepts = acceptorOf(fromModel(question.hypothesis));
  if (added.some(({ word, accepted }) => accepts(word) !== accepted)) return undefined;
  const { accepted, rejected } = question.samples;
  return { ...question, samples: { accepted: unanswered(accepted), rejected: unanswered(rejected) } };
}
