import { equivalenceWitness } from '../../../automata/inclusion/witness.js';
import { toModel } from '../../../automata/nfa/model.js';
import type { Classes, Nfa } from '../../../automata/nfa/nfa.js';
import { type Alphabet, type Letters, TEXT, toWord, type Word } from '../../../automata/words/word.js';
import { fromModel } from '../../../formats/model-json.js';
import { align } from '../../../formats/text/align.js';
import { sendable } from '../../../teachers/black-box/spelling.js';
import { automatonTeacher } from '../../../teachers/exact.js';
import { isEarly } from '../../../teachers/human/asides.js';
import type { Teacher } from '../../../teachers/teacher.js';
import { readExamples } from '../../answers/examples.js';
import type { Fact } from '../../answers/fact.js';
import { runLearning } from '../../loop.js';
import type { Verdict } from '../../result.js';
import { type Outcome, type RoundReport, type Run, Unanswered } from '../../run.js';
import { BLACK_BOX_LIMITS, type Settings } from '../../settings.js';
import type { Evidence, Judgement } from '../oracle.js';
import { mergeStates } from './merge-states.js';
import { overClasses } from './over-classes.js';
import { overrule } from './overrule.js';
import { exhibit } from './samples.js';
import { type Assumption, type Guess, type Inquiry, Statements, type Testimony } from './testimony.js';
import { stepInText } from './text-lesson.js';
import { stepInWorkflow } from './workflow-lesson.js';

export interface Consultation extends Testimony, Pick<Run, 'settings' | 'signal' | 'onRound' | 'oracle'> {
  /** Set when the symbols stand for classes of characters. */
  readonly classes?: Classes | undefined;
  /** The symbols, in the person's order, when they are steps. The person is then asked what can happen next. */
  readonly workflow?: Word | undefined;
  /** Show the best guess now, whatever is still open. */
  readonly hurry?: boolean | undefined;
  /** Told, in place of `onRound`, a guess that rests on assumptions, as one whole round. Gives its number. */
  readonly onGuess?: ((round: RoundReport) => number) | undefined;
}

export type Turn =
  | Exclude<Outcome, { status: 'waiting' }>
  | { readonly status: 'waiting'; readonly question: Inquiry | Guess };

/**
 * Learns as far as the testimony reaches, and then waits with the next question. Nothing is held between calls:
 * to answer, correct or undo is to change the testimony and consult again.
 */
export async function consult(consultation: Consultation): Promise<Turn> {
  const { alphabet, settings = {}, workflow, hurry = false } = consultation;
  const { prefixClosed = false } = settings;
  const said = new Statements(consultation);
  const approved = earlyApproval(said);
  if (approved) return learnAssuming({ kind: 'assumption', language: approved }, said, consultation, true);

  const examples = readExamples(settings.examples ?? [], { alphabet }).map(({ word }) =>
    toWord(word, alphabet),
  );
  const step =
    alphabet === TEXT && !prefixClosed
      ? stepInText(said, hurry)
      : workflow && !examples.some((word) => said.isOpen(word))
        ? stepInWorkflow(said, workflow, prefixClosed, hurry)
        : undefined;
  if (step?.kind === 'membership') return { status: 'waiting', question: step };
  if (step) return learnAssuming(step, said, consultation);
  // The labels became facts when the session began, and may have been corrected since.
  if (alphabet !== TEXT) return learnByAsking({ ...consultation, settings: { ...settings, examples } }, said);
  const { unused, ...testimony } = overClasses(said);
  const byClasses = { ...consultation, ...testimony, settings: { ...settings, examples: [] } };
  return learnByAsking(byClasses, new Statements(testimony), unused);
}

/** The labelled examples, as the first answers of a new session. An example of text needs no label. */
export function factsFromExamples({ examples = [], within }: Settings, alphabet: Alphabet): Fact[] {
  const time = Date.now();
  return readExamples(examples, { alphabet, carries: sendable({ within }) }).flatMap(
    ({ word, label }): Fact[] =>
      label === undefined && alphabet !== TEXT
        ? []
        : [{ word: toWord(word, alphabet), accepted: label ?? true, origin: 'example', time }],
  );
}

/** A guess that was approved with questions left open stands for as long as no answer or rule is against it. */
function earlyApproval(said: Statements): Nfa | undefined {
  const { approved, asides } = said.testimony;
  if (!approved || !asides?.some(isEarly)) return undefined;
  const language = fromModel(approved);
  return equivalenceWitness(...align(language, overrule(language, said))) === null ? language : undefined;
}

function approval({ skipped }: Statements): Verdict {
  return { kind: 'approved', ...(skipped.length > 0 && { skipped: [...skipped] }) };
}

/** The learner puts its questions to the person, all but those that a rule or an assumption answers. */
async function learnByAsking(consultation: Consultation, said: Statements, unused: Word = []): Promise<Turn> {
  const { alphabet, classes, facts, approved, settings, signal, onRound, oracle, hurry } = consultation;
  const { book } = said;
  let merged: Nfa | undefined;
  const assumed = (): Nfa => (merged ??= mergeStates(said, settings?.prefixClosed ?? false));
  const assume = (letters: Letters): boolean | undefined => {
    if (unused.length + said.skipped.length === 0) return undefined;
    const word = toWord(letters, alphabet);
    if (word.some((symbol) => unused.includes(symbol))) return false;
    return said.isSkipped(word) ? assumed().accepts(letters) : undefined;
  };
  const judge = (hypothesis: Nfa, evidence: Evidence): Judgement => {
    // Where the person has answered a word themselves, the evidence no longer gives the rule's answer.
    const word = book.refute(
      hypothesis,
      (broken) => evidence.known(broken) !== book.ruleFor(broken)?.accepted,
    );
    if (word) return { kind: 'counterexample', word };
    const stands = approved !== undefined && equivalenceWitness(hypothesis, fromModel(approved)) === null;
    return stands ? { kind: 'verdict', verdict: approval(said) } : { kind: 'pending' };
  };
  const outcome = await runLearning({
    facts,
    settings,
    signal,
    onRound,
    teacher: { ...absentTeacher(alphabet), classes },
    oracle: oracle ?? { judge: (hypothesis, evidence) => Promise.resolve(judge(hypothesis, evidence)) },
    infer: (word) => book.ruleFor(word)?.accepted ?? assume(word),
  });
  if (outcome.status !== 'waiting') return outcome;
  const { question } = outcome;
  if (question.kind === 'equivalence') {
    const hypothesis = fromModel(question.hypothesis).withClasses(classes);
    return {
      status: 'waiting',
      question: { ...question, hypothesis: toModel(hypothesis), ...exhibit(hypothesis, said) },
    };
  }
  if (hurry)
    return learnAssuming(
      { kind: 'assumption', language: assumed().withClasses(classes) },
      said,
      consultation,
    );
  return { status: 'waiting', question: { kind: 'membership', words: [...question.words] } };
}

/** The learner asks the assumed language, as overruled by the person, who sees only the last hypothesis. */
async function learnAssuming(
  assumption: Assumption,
  said: Statements,
  consultation: Consultation,
  isApproved = false,
): Promise<Turn> {
  const {
    settings: { algorithm, maxStates = BLACK_BOX_LIMITS.maxStates } = {},
    signal,
    onGuess,
  } = consultation;
  const language = overrule(assumption.language, said);
  let round = said.refutedGuesses + 1;
  const outcome = await runLearning({
    teacher: automatonTeacher(language),
    settings: { algorithm, maxStates },
    signal,
    onRound(report) {
      if (report.counterexample === null) round = onGuess?.(report) ?? round;
    },
  });
  if (outcome.status === 'waiting') throw new Error('an automaton has left a question open');
  const stats = {
    membershipQueries: said.answers.length,
    testQueries: 0,
    equivalenceQueries: round,
    symbols: said.answers.reduce((sum, { word }) => sum + word.length, 0),
    learnMs: outcome.result?.stats.learnMs ?? 0,
  };
  if (outcome.status === 'stopped')
    return { ...outcome, result: outcome.result && { ...outcome.result, stats } };
  const { model } = outcome.result;
  if (isApproved) return { status: 'done', result: { model, verdict: approval(said), stats } };
  const hypothesis = fromModel(model);
  const shown = assumption.exhibit?.(hypothesis) ?? exhibit(hypothesis, said);
  return {
    status: 'waiting',
    question: { kind: 'equivalence', round, hypothesis: model, assumed: true, ...shown },
  };
}

function absentTeacher(alphabet: Alphabet): Teacher {
  return {
    alphabet,
    ask: (words) =>
      Promise.reject(
        new Unanswered({ kind: 'membership', words: words.map((word) => toWord(word, alphabet)) }),
      ),
  };
}
