import { setImmediate as nextTurn } from 'node:timers/promises';
import { messageOf } from '../automata/errors.js';
import { toMachineModel } from '../automata/machines/machine-model.js';
import { Machine } from '../automata/machines/machine.js';
import { toModel } from '../automata/nfa/model.js';
import type { Nfa } from '../automata/nfa/nfa.js';
import { quoteWord, toWord, type Word } from '../automata/words/word.js';
import type { EquivalenceQuestion, Output } from '../learner/protocol.js';
import { RoundRecorder } from '../learner/rounds.js';
import { EMPTY, type WordId } from '../learner/word-trie.js';
import { TeacherError } from '../teachers/teacher-error.js';
import { evidenceFrom } from './answers/evidence.js';
import { contradictedLabels, readExamples } from './answers/examples.js';
import { KnownAnswers } from './answers/known-answers.js';
import type { Behaviour } from '../formats/behaviour.js';
import { answerOf, answersAlong } from './answer-of.js';
import { type AnyOracle, learnerFor, oracleFor } from './kinds.js';
import type { Judgement } from './oracles/oracle.js';
import { watchProgress } from './progress.js';
import type { Verdict } from './result.js';
import { type Outcome, type ResultOf, type Run, type Standing, Unanswered } from './run.js';
import { BLACK_BOX_LIMITS, EXACT_LIMITS, type Settings } from './settings.js';

/** A teacher that answers at once never lets timers and signals through, so the loop pauses this often. */
const TURN_MS = 50;

/** Runs a learner against a teacher and an oracle. The command line, the library and the server all call this. */
export function runLearning<B extends Behaviour = Nfa>(run: Run<B>): Promise<Outcome<B>> {
  // The teacher decides what is learned, and the caller knows the teacher.
  return runLoop(run as unknown as Run<Behaviour>) as Promise<Outcome<B>>;
}

async function runLoop(run: Run<Behaviour>): Promise<Outcome<Behaviour>> {
  const loop = new Loop(run, run.oracle ?? (await oracleFor(run.teacher, run.settings ?? {})));
  const stopWatching = run.onProgress && watchProgress(() => loop.standing(), run.onProgress);
  try {
    return { status: 'done', result: await loop.learn() };
  } catch (error) {
    if (error instanceof Unanswered)
      return { status: 'waiting', question: error.question, standing: loop.standing() };
    return { status: 'stopped', error, result: loop.unfinished(messageOf(error)) };
  } finally {
    stopWatching?.();
  }
}

/** Cuts an oracle short: a stored fact already refutes the hypothesis. */
class Refuted extends Error {
  constructor(readonly word: WordId) {
    super('refuted by a stored answer');
  }
}

class Loop {
  readonly #settings: Settings;
  readonly #answers: KnownAnswers<Output>;
  readonly #recorder: RoundRecorder;
  readonly #notices: string[] = [];
  readonly #started = performance.now();
  #lastTurn = this.#started;
  #round = 0;
  #hypothesis: Behaviour | undefined;
  #verdict: Verdict | undefined;

  constructor(
    private readonly run: Run<Behaviour>,
    private readonly oracle: AnyOracle,
  ) {
    this.#settings = run.settings ?? {};
    const { prefixClosed, maxQueries = this.#defaults.maxQueries } = this.#settings;
    this.#answers = new KnownAnswers({ ...run, prefixClosed, maxQueries });
    this.#recorder = new RoundRecorder(this.#answers.words, run.teacher.alphabet);
  }

  get #defaults(): typeof EXACT_LIMITS {
    return this.oracle.exact ? EXACT_LIMITS : BLACK_BOX_LIMITS;
  }

  async learn(): Promise<ResultOf<Behaviour>> {
    this.run.signal?.throwIfAborted();
    await this.run.begin?.();
    await this.#askExamples();
    const { maxStates = this.#defaults.maxStates } = this.#settings;
    const learner = (await learnerFor(this.run.teacher, this.#settings))({
      alphabet: this.run.teacher.alphabet,
      words: this.#answers.words,
      maxStates,
      observed: (word) => this.#answers.answerTo(word) as string | undefined,
    });
    let step = learner.next();
    while (!step.done) {
      if (this.#turnIsDue()) await this.#takeTurn();
      const question = step.value;
      step = learner.next(
        await (question.kind === 'membership'
          ? this.#answers.ask(question.words, 'membership')
          : this.#endRound(question)),
      );
    }
    if (!this.#verdict) throw new Error('the learner ended without a verdict');
    return this.#result(step.value, this.#verdict);
  }

  standing(): Standing {
    const { membershipQueries, testQueries } = this.#answers.counts;
    return { round: this.#round, states: this.#hypothesis?.size ?? 0, membershipQueries, testQueries };
  }

  unfinished(reason: string): ResultOf<Behaviour> | undefined {
    return this.#hypothesis && this.#result(this.#hypothesis, { kind: 'unfinished', reason });
  }

  async #askExamples(): Promise<void> {
    const examples = readExamples(this.#settings.examples ?? [], this.run.teacher);
    const batch = examples.map(({ word }) => this.#answers.idOf(word));
    // ε is a prefix of every example, so it is the cheapest check on a claim of prefix closure.
    if (this.#settings.prefixClosed) batch.push(EMPTY);
    const answers = await this.#answers.ask(batch, 'example');
    this.#notices.push(...contradictedLabels(examples, answers, this.run.teacher));
  }

  /** The counterexample, or `null` if the hypothesis stands. */
  async #endRound(question: EquivalenceQuestion<Behaviour>): Promise<WordId | null> {
    const { hypothesis } = question;
    this.#hypothesis = hypothesis;
    this.#round++;
    this.run.onHypothesis?.(this.#withClasses(hypothesis));
    const judgement = await this.#judge(hypothesis);
    const counterexample =
      judgement.kind === 'counterexample' ? await this.#verify(judgement.word, hypothesis) : null;
    this.run.onRound?.({
      standing: this.standing(),
      hypothesis: this.#withClasses(hypothesis),
      counterexample: counterexample === null ? null : this.#spell(counterexample),
      delta: () => this.#recorder.record(question as EquivalenceQuestion),
    });
    if (judgement.kind === 'pending') {
      throw new Unanswered({
        kind: 'equivalence',
        round: this.#round,
        hypothesis: toModel(hypothesis as Nfa),
      });
    }
    if (judgement.kind === 'verdict') {
      this.#verdict = judgement.verdict;
      this.#notices.push(...(judgement.notices ?? []));
    }
    return counterexample;
  }

  /** Known answers are tried before anything new is asked, and before any verdict is believed. */
  async #judge(hypothesis: Behaviour): Promise<Judgement> {
    const answers = this.#answers;
    let storeTried = false;
    const tryStore = (): void => {
      const word = storeTried ? undefined : answers.refuteFromStore(answersAlong(hypothesis, answers.words));
      storeTried = true;
      if (word !== undefined) throw new Refuted(word);
    };
    const evidence = evidenceFrom(answers, async (batch) => {
      if (this.#turnIsDue()) await this.#takeTurn();
      if (!storeTried && batch.some((word) => answers.isNew(word))) tryStore();
    });
    try {
      const known = answers.refute(answersAlong(hypothesis, answers.words));
      if (known !== undefined) throw new Refuted(known);
      const judgement = await this.oracle.judge(hypothesis, evidence);
      if (judgement.kind !== 'counterexample' || answers.isNew(answers.idOf(judgement.word))) tryStore();
      return judgement;
    } catch (error) {
      if (!(error instanceof Refuted)) throw error;
      return { kind: 'counterexample', word: answers.words.letters(error.word) };
    }
  }

  /** Shortens a counterexample if the oracle can, and has the teacher bear it out. */
  async #verify(found: readonly number[], hypothesis: Behaviour): Promise<WordId> {
    const answers = this.#answers;
    const word = (await this.oracle.refine?.(found, hypothesis, evidenceFrom(answers))) ?? found;
    const id = answers.idOf(word);
    const [answer] = await answers.ask([id], 'counterexample');
    if (answer !== answerOf(hypothesis, word)) return id;
    const agreement =
      typeof answer === 'string' ? `give ${JSON.stringify(answer)} for` : answer ? 'accept' : 'reject';
    const assumption = this.#settings.prefixClosed ? ', or that language is not prefix-closed' : '';
    throw new TeacherError(
      `the oracle's counterexample ${quoteWord(this.#spell(id), hypothesis.alphabet)} is none: the teacher ` +
        `and the hypothesis both ${agreement} it. ` +
        `The oracle and the teacher do not have the same language${assumption}`,
    );
  }

  #turnIsDue(): boolean {
    return this.run.signal?.aborted === true || performance.now() - this.#lastTurn > TURN_MS;
  }

  async #takeTurn(): Promise<void> {
    await nextTurn();
    this.run.signal?.throwIfAborted();
    this.#lastTurn = performance.now();
  }

  #spell(word: WordId): Word {
    return toWord(this.#answers.words.letters(word), this.run.teacher.alphabet);
  }

  #withClasses(automaton: Behaviour): Behaviour {
    return automaton.withClasses(this.run.teacher.classes);
  }

  #result(automaton: Behaviour, verdict: Verdict): ResultOf<Behaviour> {
    const { membershipQueries, testQueries, symbols } = this.#answers.counts;
    const learnMs = Math.round(10 * (performance.now() - this.#started)) / 10;
    const stats = { membershipQueries, testQueries, equivalenceQueries: this.#round, symbols, learnMs };
    const notices = this.#notices.length > 0 && { notices: this.#notices };
    const learned = this.#withClasses(automaton);
    if (!(learned instanceof Machine)) return { model: toModel(learned), verdict, stats, ...notices };
    const { resets, steps } = this.run.teacher.usage ?? {
      resets: membershipQueries + testQueries,
      steps: symbols,
    };
    return { machine: toMachineModel(learned), verdict, stats: { ...stats, resets, steps }, ...notices };
  }
}
