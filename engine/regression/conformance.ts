import { setImmediate as nextTurn } from 'node:timers/promises';
import { InputError } from '../../automata/errors.js';
import { type Letters, TEXT, toWord } from '../../automata/words/word.js';
import type { Output } from '../../learner/protocol.js';
import { InconsistentTeacherError } from '../../teachers/teacher-error.js';
import { stepsOf } from '../../teachers/teacher.js';
import { readExamples } from '../answers/examples.js';
import { expectAccepted } from '../answers/expectations.js';
import { KnownAnswers } from '../answers/known-answers.js';
import { batchesOf } from '../oracles/testing/batches.js';
import { wasLearnedOn } from '../oracles/testing/plan.js';
import { readingOf } from '../oracles/testing/reading.js';
import { driftVerdict, shortfalls, testedVerdict } from '../oracles/testing/verdict.js';
import { watchProgress } from '../progress.js';
import { realSymbols } from './alphabets.js';
import { type AnyReport, CHANGES, type Witness, WITNESSES, withNotices } from './report.js';
import { shortenSplit, type Split, splitOf } from './split.js';
import type { Subject } from './subject.js';
import { acceptedBy, type Trial, trialOf } from './trial.js';

/** How often each witness is asked again. */
const CONFIRMATIONS = 2;
/** Answers are dropped after this many, so that a long suite fits in memory. */
const MOST_KEPT = 200_000;
const MOST_TRACED = 10_000;

const NEVER_ASKED =
  'learning never asks these words at default settings, so the model may have been incomplete, and the system unchanged';
const NOTHING_ACCEPTED = 'the system accepted no word at all: is it the right one, and is it healthy?';

/** Tests a black box against its model. No answer comes from an earlier run. */
export async function testConformance(subject: Subject): Promise<AnyReport> {
  const { model, settings, onProgress } = subject;
  if (settings.tests === 0) throw new InputError('a check needs at least one test', { field: '/tests' });
  const trial = trialOf(model, subject.teacher, settings);
  const standing = { round: 1, states: model.size, membershipQueries: 0 };
  const stopWatching =
    onProgress && watchProgress(() => ({ ...standing, testQueries: trial.plan.coverage.tests }), onProgress);
  try {
    return await new Conformance(trial, { ...subject, teacher: trial.teacher }).test();
  } finally {
    stopWatching?.();
  }
}

class Conformance {
  #answers: KnownAnswers<Output> | undefined;
  #count = 0;
  /** The first words that showed a difference, as they were tried. */
  readonly #found: Letters[] = [];
  #anyAccepted = false;
  #differences: Split[] = [];

  constructor(
    private readonly trial: Trial,
    private readonly subject: Subject,
  ) {}

  /** Runs the whole plan even after a difference, so that the report shows every kind of change. */
  async test(): Promise<AnyReport> {
    const { model, plan, words } = this.trial;
    const { settings, teacher } = this.subject;
    expectAccepted(teacher, () => acceptedBy(this.trial));
    await this.#try(plan.including(readExamples(settings.examples ?? [], teacher).map(({ word }) => word)));
    await this.#try(words);

    const alphabet = teacher.alphabet === TEXT ? realSymbols(model) : teacher.alphabet;
    const frame = { alphabet: [...alphabet], ...(teacher.outputs && { kind: teacher.outputs }) };
    if (this.#count === 0) {
      const verdict = testedVerdict(plan.coverage, settings);
      return withNotices<AnyReport>(
        { same: true, witnesses: [], verdict, ...frame },
        shortfalls(plan.coverage, settings),
      );
    }
    const witnesses = await this.#polish();
    const verdict = driftVerdict(plan.coverage, this.#count);
    return withNotices<AnyReport>({ same: false, witnesses, verdict, ...frame }, this.#doubts());
  }

  /** Why the drift may not be a change to the system. */
  #doubts(): string[] {
    if (!this.#anyAccepted) return [NOTHING_ACCEPTED];
    if (this.subject.teacher.outputs === 'mealy') return [];
    const wasAsked = wasLearnedOn(this.trial.model, this.subject.teacher, this.#found);
    return wasAsked.includes(true) ? [] : [NEVER_ASKED];
  }

  async #try(words: Iterable<Letters>): Promise<void> {
    for (const batch of batchesOf(words)) {
      const found = (await this.#differencesOn(batch)).filter((difference) => difference !== undefined);
      this.#count += found.length;
      if (this.#found.length < MOST_TRACED) this.#found.push(...found.map(({ word }) => word));
      if (found.length > 0)
        this.#differences = shortestOfEachKind([...this.#differences, ...found], WITNESSES);
    }
  }

  /** The model is on the left, and the system on the right. */
  async #differencesOn(words: readonly Letters[]): Promise<(Split | undefined)[]> {
    const { teacher, settings, signal } = this.subject;
    // A teacher that answers at once would never let timers and signals through.
    await nextTurn();
    signal?.throwIfAborted();
    if (!this.#answers || this.#answers.answered.length > MOST_KEPT) {
      this.#answers = new KnownAnswers({ ...this.subject, prefixClosed: settings.prefixClosed });
    }
    const known = this.#answers;
    const answers = await known.ask(
      words.map((word) => known.idOf(word)),
      'test',
    );
    this.#anyAccepted ||= answers.some((answer) => answer !== false);
    return words.map((word, index) => {
      const heard = teacher.outputs === 'mealy' ? (known.trace(word) as string[]) : answers[index];
      return splitOf(word, [this.trial.expected(word), heard]);
    });
  }

  /** Shortens the words, and has the system bear out each of them. */
  async #polish(): Promise<Witness<Output>[]> {
    const { teacher, signal } = this.subject;
    const [each, most] = teacher.outputs ? [1, CHANGES] : [WITNESSES, Infinity];
    const reading = readingOf(this.trial.model, teacher);
    const shortened: Split[] = [];
    for (const found of shortestOfEachKind(this.#differences, each).slice(0, most)) {
      shortened.push(await shortenSplit(found, (words) => this.#differencesOn(words), reading));
    }
    const witnesses = shortestOfEachKind(shortened, each);
    const words = witnesses.map(({ word }) => word);
    for (let time = 0; time < CONFIRMATIONS; time++) {
      const answers: (Output | undefined)[] = [];
      await teacher.ask(words, (index, answer) => (answers[index] = stepsOf(answer).at(-1)), signal);
      const at = witnesses.findIndex(({ right }, index) => answers[index] !== right);
      if (at === -1) continue;
      const both = [witnesses[at].right, answers[at] as Output] as const;
      throw new InconsistentTeacherError(toWord(words[at], teacher.alphabet), teacher.alphabet, both);
    }
    return witnesses.map(({ word, left, right }) => ({
      word: toWord(word, teacher.alphabet),
      model: left,
      system: right,
    }));
  }
}

const changeOf = ({ left, right }: Split): string => JSON.stringify([left, right]);

/** Shortest first, and among words of one length the newly accepted. */
function shortestOfEachKind(differences: readonly Split[], most: number): Split[] {
  const distinct = new Map(differences.map((difference) => [difference.word.join(), difference]));
  const counts = new Map<string, number>();
  return [...distinct.values()]
    .sort(
      (one, other) =>
        one.word.length - other.word.length || Number(other.right === true) - Number(one.right === true),
    )
    .filter((difference) => {
      const count = counts.get(changeOf(difference)) ?? 0;
      counts.set(changeOf(difference), count + 1);
      return count < most;
    });
}
