import { InputError } from '../../../automata/errors.js';
import type { Notify } from '../../../formats/options.js';
import { type Alphabet, quoteWord, TEXT, wordKey } from '../../../automata/words/word.js';
import type { Answer } from '../../../engine/answers/fact.js';
import { consult } from '../../../engine/oracles/person/consult.js';
import { Statements, type Testimony } from '../../../engine/oracles/person/testimony.js';
import { impliedByChange } from '../../../engine/oracles/person/text-lesson.js';
import { isEarly } from '../../../teachers/human/asides.js';
import type { JobContext } from '../../jobs/job.js';
import { Refusal } from '../../problem.js';
import type {
  AnswersBody,
  ChangeBody,
  KnownAnswer,
  Question,
  Receipt,
  RuleBody,
  SituationBody,
  VerdictBody,
  WordsBody,
  WordListBody,
} from '../../schemas/answers.js';
import { alphabetOf, type Opinions, sessionFiles } from '../files.js';
import type { Ending, JournalEntry } from '../job-output.js';
import { Amendments } from './amendments.js';
import { keepHistory, LONG_LOG, stillOpen, takeHistory } from './long-log.js';
import { Recorder } from './recorder.js';

const ANSWERS_ANNOUNCED = 100;

/** Something that a person does. `review` only works out the open question again. */
export type Act = { by?: string } & (
  | ({ kind: 'answer' | 'correct' } & AnswersBody)
  | ({ kind: 'withdraw' | 'skip' } & WordsBody)
  | ({ kind: 'situation' } & SituationBody)
  | ({ kind: 'change' } & ChangeBody)
  | ({ kind: 'import' } & WordListBody)
  | ({ kind: 'verdict' } & VerdictBody)
  | { kind: 'addRule'; rule: RuleBody }
  | { kind: 'withdrawRule'; ruleId: string }
  | { kind: 'undo' | 'unapprove' | 'guess' | 'review' }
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
  const [plan, history, rounds] = await Promise.all([
    files.plan.readExisting(),
    takeHistory(files.facts),
    files.rounds.read(),
  ]);
  const { act } = lesson;
  const { book } = history;
  const { settings, teacher } = plan;
  const alphabet = alphabetOf(plan.opened);
  const workflow = teacher.type === 'human' && teacher.workflow ? [...new Set(plan.alphabet)] : undefined;
  const hurry = keepsGuessUp(lesson);
  const amendments = new Amendments(alphabet, book, lesson.opinions, act.by);
  const { facts, opinions } = amendments;
  const testimony = (): Testimony => ({
    ...opinions,
    alphabet,
    within: settings.within,
    facts: history.facts,
  });
  if (act.kind === 'change') amendments.change(impliedBy(act, lesson.question, testimony()));
  if (act.kind === 'situation') {
    if (!workflow) throw new Refusal(409, 'this session is no workflow');
    amendments.situate(act, settings.prefixClosed ?? false);
  }
  const extras = await apply(lesson, amendments, alphabet);

  const recorder = new Recorder(emit, rounds, alphabet);
  for (const fact of facts) {
    recorder.addFact(fact);
    history.facts.push(fact);
  }
  const refutation = facts.find(({ origin }) => origin === 'counterexample');
  if (act.kind === 'verdict' && refutation && isAssumed(lesson.question))
    await recorder.refuteGuess(refutation.word);
  const open = book.size >= LONG_LOG && onlyAdds(act) && stillOpen(lesson.question, facts, book);
  const turn = open
    ? ({ status: 'waiting', question: open } as const)
    : await consult({
        ...testimony(),
        settings,
        workflow,
        hurry,
        signal,
        onRound: (report) => recorder.addRound(report, report.standing.membershipQueries),
        onGuess: (report) => recorder.addGuess(report, book.size),
      });
  // These questions came without a run of the learner.
  if (open || workflow || alphabet === TEXT) recorder.keepRounds();
  const ending = {
    ...(await recorder.finish(turn, book.size)),
    ...(turn.status === 'waiting' && { question: turn.question }),
  };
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
  else if (act.kind === 'unapprove') amendments.unapprove();
  else if (act.kind === 'skip') amendments.skip(act.words);
  return {};
}

async function importList(list: WordListBody, amendments: Amendments, alphabet: Alphabet): Promise<Extras> {
  const notices: string[] = [];
  const answers = await answersInList(list, alphabet, (notice) => notices.push(notice));
  if (list.overwrite) amendments.correct(answers);
  else amendments.answer(answers, 'example');
  return { notices };
}

async function answersInList(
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

function impliedBy({ pattern }: ChangeBody, question: Question, testimony: Testimony): Answer[] | undefined {
  const offered =
    question.kind === 'equivalence' ? (question.parts ?? []).flatMap(({ changes }) => changes) : [];
  return offered.some((change) => change.pattern === pattern)
    ? impliedByChange(new Statements(testimony), pattern)
    : undefined;
}

function isAssumed(question: Question): boolean {
  return question.kind === 'equivalence' && question.assumed === true;
}

/** Whether the person expects to see a guess next, whatever is still open. */
function keepsGuessUp({ act, question, opinions: { asides = [] } }: Lesson): boolean {
  if (act.kind === 'unapprove') return asides.some(isEarly);
  if (act.kind === 'undo') return isAssumed(question) && asides.at(-1)?.kind === 'change';
  return act.kind === 'guess' || act.kind === 'change';
}
