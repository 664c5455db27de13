import { setImmediate as nextTurn } from 'node:timers/promises';
import { messageOf } from '../automata/errors.js';
import { toMachineModel } from '../automata/machines/machine-model.js';
import { Machine } from '../automata/machines/machine.js';
import { minimalMachine } from '../automata/machines/minimal-machine.js';
import { toModel } from '../automata/nfa/model.js';
import type { Nfa } from '../automata/nfa/nfa.js';
import { type Letters, quoteWord, TEXT, toWord, type Word } from '../automata/words/word.js';
import type { EquivalenceQuestion, Output, Reply } from '../learner/protocol.js';
import { RoundRecorder } from '../learner/rounds.js';
import { EMPTY, type WordId } from '../learner/word-trie.js';
import { quoteOutput, TeacherError } from '../teachers/teacher-error.js';
import { evidenceFrom } from './answers/evidence.js';
import { contradictedLabels, readExamples } from './answers/examples.js';
import { KnownAnswers } from './answers/known-answers.js';
import type { Behaviour } from '../formats/behaviour.js';
import { type AnyOracle, learnerFor, oracleFor } from './kinds.js';
import type { Evidence, Judgement } from './oracles/oracle.js';
import { watchProgress } from './progress.js';
import type { Verdict } from './result.js';
import { type Outcome, type ResultOf, type Run, type Standing, Unanswered } from './run.js';
import { BLACK_BOX_LIMITS, EXACT_LIMITS, type Settings } from './settings.js';
import { directView, type View } from './view.js';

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
  constructor(readonly word: Letters) {
    super('refuted by a stored answer');
  }
}

class Loop {
  readonly #settings: Settings;
  readonly #answers: KnownAnswers<Output>;
  readonly #notices: string[] = [];
  readonly #started = performance.now();
  #lastTurn = this.#started;
  #round = 0;
  #latest: { readonly view: View; readonly hypothesis: Behaviour } | undefined;
  #verdict: Verdict | undefined;

  constructor(
    private readonly run: Run<Behaviour>,
    private readonly oracle: AnyOracle,
  ) {
    this.#settings = run.settings ?? {};
    const { prefixClosed, maxQueries = this.#defaults.maxQueries } = this.#settings;
    this.#answers = new KnownAnswers({ ...run, prefixClosed, maxQueries });
  }

  get #defaults(): typeof EXACT_LIMITS {
    return this.oracle.exact ? EXACT_LIMITS : BLACK_BOX_LIMITS;
  }

  get #maxStates(): number {
    return this.#settings.maxStates ?? this.#defaults.maxStates;
  }

  async learn(): Promise<ResultOf<Behaviour>> {
    const { teacher, signal, begin } = this.run;
    signal?.throwIfAborted();
    await begin?.();
    const examples = await this.#askExamples();
    let view =
      teacher.alphabet === TEXT ? await this.#textView(examples) : directView(this.#answers, teacher);
    for (;;) {
      const ending = await this.#runLearner(view);
      if ('verdict' in ending) return ending;
      view = ending;
    }
  }

  standing(): Standing {
    const { membershipQueries, testQueries } = this.#answers.counts;
    return { round: this.#round, states: this.#latest?.hypothesis.size ?? 0, membershipQueries, testQueries };
  }

  unfinished(reason: string): ResultOf<Behaviour> | undefined {
    const latest = this.#latest;
    return latest && this.#result(latest.view.published(latest.hypothesis), { kind: 'unfinished', reason });
  }

  async #askExamples(): Promise<Letters[]> {
    const examples = readExamples(this.#settings.examples ?? [], this.run.teacher);
    const batch = examples.map(({ word }) => this.#answers.idOf(word));
    // ε is a prefix of every example, so it is the cheapest check on a claim of prefix closure.
    if (this.#settings.prefixClosed) batch.push(EMPTY);
    const answers = await this.#answers.ask(batch, 'example');
    this.#notices.push(...contradictedLabels(examples, answers, this.run.teacher));
    return examples.map(({ word }) => word);
  }

  async #textView(examples: readonly Letters[]): Promise<View> {
    const { textView } = await import('./text/text-view.js');
    const evidence = this.#evidence();
    const ask = (words: readonly Letters[]): Promise<Output[]> => evidence.ask(words);
    return textView(
      { answers: this.#answers, teacher: this.run.teacher, maxStates: this.#maxStates, ask },
      examples,
    );
  }

  #evidence(beforeAsking?: (batch: readonly WordId[]) => void): Evidence<Output> {
    return evidenceFrom(this.#answers, async (batch) => {
      if (this.#turnIsDue()) await this.#takeTurn();
      beforeAsking?.(batch);
    });
  }

  /** Runs a learner to its end, or until a counterexample calls for a finer view. */
  async #runLearner(view: View): Promise<ResultOf<Behaviour> | View> {
    const { alphabet, words } = view;
    const observed = (word: WordId): string | undefined => view.observed(word) as string | undefined;
    const learner = (await learnerFor(this.run.teacher, this.#settings))({
      alphabet,
      words,
      maxStates: this.#maxStates,
      observed,
      lanes: this.run.teacher.lanes,
    });
    const recorder = new RoundRecorder(words, alphabet);
    let step = learner.next();
    while (!step.done) {
      if (this.#turnIsDue()) await this.#takeTurn();
      const question = step.value;
      let reply: Reply<Output>;
      if (question.kind === 'membership') reply = await view.ask(question.words);
      else {
        const found = await this.#endRound(question, view, recorder);
        if (found && 'explain' in found) return found;
        reply = found && view.idOf(found);
      }
      step = learner.next(reply);
    }
    if (!this.#verdict) throw new Error('the learner ended without a verdict');
    return this.#result(view.published(step.value), this.#verdict);
  }

  /** The counterexample, a finer view, or `null` if the hypothesis stands. */
  async #endRound(
    question: EquivalenceQuestion<Behaviour>,
    view: View,
    recorder: RoundRecorder,
  ): Promise<Letters | View | null> {
    const { hypothesis } = question;
    const known = view.refute(hypothesis);
    // A learner that began again catches up with the known answers in silence.
    if (known && this.#latest && this.#latest.view !== view) return this.#verify(known, hypothesis, view);

    this.#latest = { view, hypothesis };
    this.#round++;
    this.run.onHypothesis?.(view.labelled(hypothesis));
    const judgement: Judgement = known
      ? { kind: 'counterexample', word: known }
      : await this.#judge(hypothesis, view);
    const word = judgement.kind === 'counterexample' ? judgement.word : null;
    const found = word && (await this.#verify(word, hypothesis, view));
    const counterexample = found && 'explain' in found ? word : found;
    this.run.onRound?.({
      standing: this.standing(),
      hypothesis: view.labelled(hypothesis),
      counterexample: counterexample && this.#spell(counterexample),
      delta: () => recorder.record(question),
    });
    if (judgement.kind === 'pending') {
      const model = toModel(view.judged(hypothesis) as Nfa);
      throw new Unanswered({ kind: 'equivalence', round: this.#round, hypothesis: model });
    }
    if (judgement.kind === 'verdict') {
      this.#verdict = judgement.verdict;
      this.#notices.push(...(judgement.notices ?? []));
    }
    return found;
  }

  /** Stored answers are tried before anything new is asked, and before any verdict is believed. */
  async #judge(hypothesis: Behaviour, view: View): Promise<Judgement> {
    const answers = this.#answers;
    let storeTried = false;
    const tryStore = (): void => {
      const word = storeTried ? undefined : view.refuteFromStore(hypothesis);
      storeTried = true;
      if (word !== undefined) throw new Refuted(word);
    };
    const evidence = this.#evidence((batch) => {
      if (!storeTried && batch.some((word) => answers.isNew(word))) tryStore();
    });
    evidence.passStored = () => {
      const { membershipQueries, testQueries } = answers.counts;
      const count = membershipQueries + testQueries;
      if (count <= answers.answered.length) return undefined;
      tryStore();
      return { count, has: (word) => !answers.isNew(answers.idOf(word)) };
    };
    try {
      const judgement = await this.oracle.judge(view.judged(hypothesis), evidence, this.run.onNotice);
      if (judgement.kind !== 'counterexample' || answers.isNew(answers.idOf(judgement.word))) tryStore();
      return judgement;
    } catch (error) {
      if (!(error instanceof Refuted)) throw error;
      return { kind: 'counterexample', word: error.word };
    }
  }

  /** Shortens a counterexample if the oracle can, and has the teacher bear it out. */
  async #verify(found: Letters, hypothesis: Behaviour, view: View): Promise<Letters | View> {
    const answers = this.#answers;
    const refine = async (long: Letters): Promise<Letters> =>
      (await this.oracle.refine?.(long, view.labelled(hypothesis), this.#evidence())) ?? long;
    const word = await view.explain(found, hypothesis, refine);
    if ('explain' in word) return word;
    const [answer] = await answers.ask([answers.idOf(word)], 'counterexample');
    if (answer !== view.answerOf(hypothesis, word)) return word;
    const agreement =
      typeof answer === 'string' ? `give ${quoteOutput(answer)} for` : answer ? 'accept' : 'reject';
    const assumption = this.#settings.prefixClosed ? ', or that language is not prefix-closed' : '';
    throw new TeacherError(
      `the oracle's counterexample ${quoteWord(this.#spell(word), this.run.teacher.alphabet)} is none: the teacher ` +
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

  #spell(word: Letters): Word {
    return toWord(word, this.run.teacher.alphabet);
  }

  #result(learned: Behaviour, verdict: Verdict): ResultOf<Behaviour> {
    const { membershipQueries, testQueries, symbols } = this.#answers.counts;
    const learnMs = Math.round(10 * (performance.now() - this.#started)) / 10;
    const stats = { membershipQueries, testQueries, equivalenceQueries: this.#round, symbols, learnMs };
    const notices = this.#notices.length > 0 && { notices: this.#notices };
    if (!(learned instanceof Machine)) return { model: toModel(learned), verdict, stats, ...notices };
    const { resets, steps } = this.run.teacher.usage ?? {
      resets: membershipQueries + testQueries,
      steps: symbols,
    };
    return {
      machine: toMachineModel(minimalMachine(learned)),
      verdict,
      stats: { ...stats, resets, steps },
      ...notices,
    };
  }
}
