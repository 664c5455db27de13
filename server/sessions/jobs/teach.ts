import { InputError } from '../../../automata/errors.js';
import { fromModel } from '../../../formats/model-json.js';
import type { Notify } from '../../../formats/options.js';
import { type Alphabet, quoteWord, wordKey } from '../../../automata/words/word.js';
import type { Answer } from '../../../engine/answers/fact.js';
import { consult, type Testimony } from '../../../engine/oracles/person/consult.js';
import { exhibit } from '../../../engine/oracles/person/samples.js';
import type { OpenQuestion } from '../../../engine/run.js';
import type { JobContext } from '../../jobs/job.js';
import type {
  AnswersBody,
  KnownAnswer,
  Question,
  Receipt,
  RuleBody,
  VerdictBody,
  WithdrawalBody,
  WordListBody,
} from '../../schemas/answers.js';
import { type Opinions, sessionFiles } from '../files.js';
import type { Ending, JournalEntry } from '../job-output.js';
import { Amendments } from './amendments.js';
import { keepHistory, LONG_LOG, stillOpen, takeHistory } from './long-log.js';
import { Recorder } from './recorder.js';

const ANSWERS_ANNOUNCED = 100;

/** Something that a person does. `review` only works out the open question again. */
export type Act = { by?: string } & (
  | ({ kind: 'answer' | 'correct' } & AnswersBody)
  | ({ kind: 'withdraw' } & WithdrawalBody)
  | ({ kind: 'import' } & WordListBody)
  | ({ kind: 'verdict' } & VerdictBody)
  | { kind: 'addRule'; rule: RuleBody }
  | { kind: 'withdrawRule'; ruleId: string }
  | { kind: 'undo' | 'unapprove' | 'review' }
);

interface Lesson {
  readonly folder: string;
  readonly opinions: Opinions;
  readonly question: Question;
  readonly act: Act;
}

/** What only some acts add to their receipt. */
type Extras = Pick<Receipt, 'rule' | 'notices'>;

interface Taught {
  readonly ending: Ending;
  readonly opinions: Opinions;
  readonly changed: number;
  readonly answers: KnownAnswer[];
  readonly extras: Extras;
}

/** Applies a person's act, and learns as far as the next question. An act that is refused stores nothing. */
export async function teach(lesson: Lesson, { signal, emit }: JobContext<JournalEntry>): Promise<Taught> {
  const files = sessionFiles(lesson.folder);
  const [{ opened, settings }, history, rounds] = await Promise.all([
    files.plan.readExisting(),
    takeHistory(files.facts),
    files.rounds.read(),
  ]);
  const { book } = history;
  const amendments = new Amendments(opened.alphabet, book, lesson.opinions, lesson.act.by);
  const extras = await apply(lesson, amendments, opened.alphabet);
  const { facts, opinions } = amendments;

  const recorder = new Recorder(emit, rounds);
  for (const fact of facts) {
    recorder.addFact(fact);
    history.facts.push(fact);
  }
  const replay = async (): Promise<Ending> => {
    const testimony = { ...opinions, alphabet: opened.alphabet, facts: history.facts };
    const outcome = await consult({
      ...testimony,
      settings,
      signal,
      onRound: (report) => recorder.addRound(report, report.standing.membershipQueries),
    });
    const ending = await recorder.finish(outcome, book.size);
    return outcome.status === 'waiting' ? { ...ending, question: pose(outcome.question, testimony) } : ending;
  };
  const question = book.size >= LONG_LOG && onlyAdds(lesson.act) && stillOpen(lesson.question, facts, book);
  const ending = question ? { ...(await recorder.goOnWaiting(book.size)), question } : await replay();
  await keepHistory(files.facts, history);
  return {
    ending,
    opinions,
    changed: new Set(facts.map(({ word }) => wordKey(word))).size,
    answers: facts.slice(-ANSWERS_ANNOUNCED).map((fact) => book.show(fact)),
    extras,
  };
}

function onlyAdds(act: Act): boolean {
  return act.kind === 'answer' || (act.kind === 'import' && !act.overwrite);
}

async function apply({ act, question }: Lesson, amendments: Amendments, alphabet: Alphabet): Promise<Extras> {
  if (act.kind === 'addRule') return { rule: amendments.addRule(act.rule) };
  if (act.kind === 'import') return importList(act, amendments, alphabet);
  if (act.kind === 'withdrawRule') amendments.withdrawRule(act.ruleId);
  else if (act.kind === 'answer') amendments.answer(act.answers, 'membership');
  else if (act.kind === 'correct') amendments.correct(act.answers);
  else if (act.kind === 'withdraw') amendments.withdraw(act.words);
  else if (act.kind === 'undo') amendments.undo();
  else if (act.kind === 'verdict') amendments.judge(act, question);
  else if (act.kind === 'unapprove') delete amendments.opinions.approved;
  return {};
}

async function importList(list: WordListBody, amendments: Amendments, alphabet: Alphabet): Promise<Extras> {
  const notices: string[] = [];
  const answers = await readAnswers(list, alphabet, (notice) => notices.push(notice));
  if (list.overwrite) amendments.correct(answers);
  else amendments.answer(answers, 'example');
  return { notices };
}

async function readAnswers(
  { text, format }: WordListBody,
  alphabet: Alphabet,
  notify: Notify,
): Promise<Answer[]> {
  const { readWordList } = await import('../../../formats/word-lists/read.js');
  try {
    return (await readWordList(text, alphabet, { format, notify })).map(({ word, accepted }) => {
      if (accepted !== undefined) return { word, accepted };
      throw new InputError(
        `${quoteWord(word, alphabet)} has no label, such as yes or no, so it is no answer`,
      );
    });
  } catch (error) {
    throw error instanceof InputError ? new InputError(error.message, { field: '/text' }) : error;
  }
}

function pose(question: OpenQuestion, testimony: Testimony): Question {
  if (question.kind === 'membership') return { kind: 'membership', words: [...question.words] };
  return { ...question, ...exhibit(fromModel(question.hypothesis), testimony) };
}
