import { setImmediate as nextTurn } from 'node:timers/promises';
import { InputError } from '../../automata/errors.js';
import type { Nfa } from '../../automata/nfa/nfa.js';
import { type Letters, toWord, type Word } from '../../automata/words/word.js';
import { InconsistentTeacherError } from '../../teachers/teacher-error.js';
import { readExamples } from '../answers/examples.js';
import { KnownAnswers } from '../answers/known-answers.js';
import { watchProgress } from '../progress.js';
import type { Run } from '../run.js';
import type { Settings } from '../settings.js';
import { batchesOf } from '../oracles/testing/batches.js';
import { TestPlan } from '../oracles/testing/plan.js';
import { cutAtRejection } from '../oracles/testing/prefixes.js';
import { shorten } from '../oracles/testing/shorten.js';
import { driftVerdict, shortfalls, testedVerdict } from '../oracles/testing/verdict.js';
import { type CheckReport, WITNESSES, withNotices, witnessesOf } from './report.js';

export interface CheckRun extends Pick<Run, 'teacher' | 'signal' | 'onFact' | 'onProgress'> {
  readonly settings: Settings;
}

/** How often each witness is asked again. */
const CONFIRMATIONS = 2;
/** Answers are dropped after this many, so that a long suite fits in memory. */
const MOST_KEPT = 200_000;

const NOTHING_ACCEPTED = 'the system accepted no word at all: is it the right one, and is it healthy?';

/** Tests a black box against a model over the same alphabet. No answer comes from an earlier run. */
export async function testConformance(model: Nfa, run: CheckRun): Promise<CheckReport> {
  if (run.settings.tests === 0) throw new InputError('a check needs at least one test', { field: '/tests' });
  const plan = new TestPlan(model, run.settings, 'checking');
  const standing = { round: 1, states: model.size, membershipQueries: 0 };
  const stopWatching =
    run.onProgress &&
    watchProgress(() => ({ ...standing, testQueries: plan.coverage.tests }), run.onProgress);
  try {
    return await new Conformance(model, run).test(plan);
  } finally {
    stopWatching?.();
  }
}

class Conformance {
  #answers: KnownAnswers | undefined;
  #differences = 0;
  #anyAccepted = false;
  #newlyAccepted: Letters[] = [];
  #newlyRejected: Letters[] = [];

  constructor(
    private readonly model: Nfa,
    private readonly run: CheckRun,
  ) {}

  /** Runs the whole plan even after a difference, so that the report shows changes in both directions. */
  async test(plan: TestPlan): Promise<CheckReport> {
    const { settings, teacher } = this.run;
    const examples = readExamples(settings.examples ?? [], teacher).map(({ word }) => word);
    await this.#try(plan.including(examples));
    const isClosed = settings.prefixClosed === true || teacher.prefixClosed === true;
    await this.#try(isClosed ? cutAtRejection(plan.words(), this.model) : plan.words());

    const alphabet = [...this.model.alphabet];
    if (this.#differences === 0) {
      const verdict = testedVerdict(plan.coverage, settings);
      return withNotices(
        { same: true, witnesses: [], verdict, alphabet },
        shortfalls(plan.coverage, settings),
      );
    }
    const witnesses = witnessesOf(
      await this.#polish(this.#newlyAccepted),
      await this.#polish(this.#newlyRejected),
    );
    const verdict = driftVerdict(plan.coverage, this.#differences);
    return withNotices(
      { same: false, witnesses, verdict, alphabet },
      this.#anyAccepted ? [] : [NOTHING_ACCEPTED],
    );
  }

  async #try(words: Iterable<Letters>): Promise<void> {
    for (const batch of batchesOf(words)) {
      const answers = await this.#ask(batch);
      this.#anyAccepted ||= answers.includes(true);
      batch.forEach((word, index) => {
        if (answers[index] === this.model.accepts(word)) return;
        this.#differences++;
        if (answers[index]) this.#newlyAccepted = shortestOf([...this.#newlyAccepted, word]);
        else this.#newlyRejected = shortestOf([...this.#newlyRejected, word]);
      });
    }
  }

  async #ask(words: readonly Letters[]): Promise<boolean[]> {
    // A teacher that answers at once would never let timers and signals through.
    await nextTurn();
    this.run.signal?.throwIfAborted();
    if (!this.#answers || this.#answers.answered.length > MOST_KEPT) {
      this.#answers = new KnownAnswers({ ...this.run, prefixClosed: this.run.settings.prefixClosed });
    }
    const answers = this.#answers;
    const batch = words.map((word) => answers.idOf(word));
    return answers.ask(batch, 'test');
  }

  /** Shortens the words, and has the system bear out each of them. */
  async #polish(found: readonly Letters[]): Promise<Word[]> {
    const { model, run } = this;
    const shortened: Letters[] = [];
    for (const word of found) shortened.push(await shorten(word, model, (words) => this.#ask(words)));
    const witnesses = shortestOf(shortened);
    for (let time = 0; time < CONFIRMATIONS && witnesses.length > 0; time++) {
      const answers: boolean[] = [];
      await run.teacher.ask(witnesses, (index, answer) => (answers[index] = answer === true), run.signal);
      const retracted = witnesses.find((word, index) => answers[index] === model.accepts(word));
      if (retracted) throw new InconsistentTeacherError(toWord(retracted, model.alphabet), model.alphabet);
    }
    return witnesses.map((word) => toWord(word, model.alphabet));
  }
}

function shortestOf(words: readonly Letters[]): Letters[] {
  const distinct = new Map(words.map((word) => [word.join(), word]));
  return [...distinct.values()].sort((left, right) => left.length - right.length).slice(0, WITNESSES);
}
