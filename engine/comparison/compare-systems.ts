import { LimitError } from '../../automata/errors.js';
import { counted, figure } from '../../automata/figures.js';
import type { OutputKind } from '../../automata/machines/machine.js';
import { type Letters, toWord, type Word } from '../../automata/words/word.js';
import type { Behaviour } from '../../formats/behaviour.js';
import type { Output } from '../../learner/protocol.js';
import type { TeacherContext, TeacherSource } from '../../teachers/open.js';
import { knownBehaviour, type Teacher } from '../../teachers/teacher.js';
import { readExamples } from '../answers/examples.js';
import { learnedIn, oracleFor } from '../kinds.js';
import { runLearning } from '../loop.js';
import { batchesOf } from '../oracles/testing/batches.js';
import { watchProgress } from '../progress.js';
import { compareExactly } from '../regression/check.js';
import { departures, guidedBy } from '../regression/relearn.js';
import { withNotices } from '../regression/report.js';
import { trialOf } from '../regression/trial.js';
import type { TestedVerdict } from '../result.js';
import type { Run } from '../run.js';
import type { Settings } from '../settings.js';
import { Duel } from './duel.js';
import { oneOfEachKind } from './kinds-of-split.js';
import { neighboursOf } from './neighbours.js';
import { type Pair, withPair } from './pair.js';

/** A word, and what each of two systems answers to it. */
export interface Disagreement<Out extends Output = Output> {
  word: Word;
  left: Out;
  right: Out;
}

export interface SystemComparison<Out extends Output = Output> {
  same: boolean;
  /** The shortest that were found, one of each kind. */
  witnesses: Disagreement<Out>[];
  verdict: { kind: 'exact' } | TestedVerdict;
  /** The symbols over which the two were compared. It is empty for text. */
  alphabet: string[];
  /** Set when outputs were compared. */
  kind?: OutputKind;
  notices?: string[];
}

export interface ComparisonRequest extends Pick<Run, 'signal' | 'onProgress'> {
  readonly context: TeacherContext;
  /** May depend on the alphabet, which is known only once both systems are open. */
  readonly settings: Settings | ((teacher: Teacher) => Promise<Settings>);
}

/** Unless `maxQueries` says otherwise, the search ends after this many words. */
export const COMPARISON_BUDGET = 60_000;

/** How much of the budget may be spent by the end of learning each side. What is left tests their last hypotheses. */
const SHARES = [0.45, 0.8];
/** Learning a system that is not regular slows down with every state, and finds little that is new. */
const MOST_STATES = 80;
/** The right system is learned with this many of the disagreements so far as examples. */
const MOST_LEADS = 8;

const NOTHING_ACCEPTED =
  'neither system accepted any word that was tried, so this says little. Give an accepted word with --example';

/** Puts the same words to two systems, and learns each of them to find words worth trying. */
export function compareSystems(
  sources: Pair<TeacherSource>,
  request: ComparisonRequest,
): Promise<SystemComparison> {
  const { settings, context, signal, onProgress } = request;
  return withPair(
    sources,
    { ...(typeof settings === 'object' && settings), ...context },
    async (teachers) => {
      const [left, right] = teachers.map(knownBehaviour);
      if (left && right) return compareKnown(left, right);

      const duel = new Duel(teachers, signal);
      const standing = { round: 0, states: 0, membershipQueries: 0 };
      const stopWatching =
        onProgress && watchProgress(() => ({ ...standing, testQueries: duel.size }), onProgress);
      try {
        const given = typeof settings === 'object' ? settings : await settings(teachers[0]);
        return await new Search(duel, given, signal).run([left, right]);
      } finally {
        stopWatching?.();
      }
    },
  );
}

function compareKnown(left: Behaviour, right: Behaviour): SystemComparison {
  const report = compareExactly(left, right);
  const witnesses = report.witnesses.map(({ word, model, system }) => ({ word, left: model, right: system }));
  return { ...report, witnesses };
}

class Search {
  readonly #budget: number;
  /** Set when a limit ended the learning of a side. */
  #isTooLarge = false;

  constructor(
    private readonly duel: Duel,
    private readonly settings: Settings,
    private readonly signal: AbortSignal | undefined,
  ) {
    this.#budget = settings.maxQueries ?? COMPARISON_BUDGET;
  }

  async run(known: Pair<Behaviour | undefined>): Promise<SystemComparison> {
    const { duel } = this;
    const teacher = duel.side(0);
    const examples = readExamples(this.settings.examples ?? [], teacher).map(({ word }) => word);
    await duel.ask(examples);
    const left = known[0] ?? (await this.#learn(0, known[1]));
    // If the two have agreed so far, learning the other would ask the very same words. If one is too large, so is it.
    const isWorthIt = known[0] !== undefined || (duel.splits.length > 0 && !this.#isTooLarge);
    const right = known[1] ?? (isWorthIt ? await this.#learn(1, left) : undefined);

    if (this.#isTooLarge) {
      duel.budget = Math.ceil((duel.size + this.#budget) / 2);
      await this.#try(neighboursOf(examples, teacher));
    }
    duel.budget = this.#budget;
    if (left && right) await this.#try(departures(left, right, teacher).map(({ word }) => word));
    for (const [side, model] of [left, right].entries()) {
      const wasTested = !known[side] && !this.#isTooLarge;
      if (model && !wasTested) await this.#try(trialOf(model, teacher, this.settings).words);
    }
    return this.#report(teacher);
  }

  /** The side's model, or its last hypothesis if a limit came first. */
  async #learn(side: number, guide: Behaviour | undefined): Promise<Behaviour | undefined> {
    const { duel, signal } = this;
    duel.budget = Math.ceil(this.#budget * SHARES[side]);
    const teacher = duel.side(side);
    const leads = duel.splits.slice(0, MOST_LEADS).map(({ word }) => toWord(word, teacher.alphabet));
    const settings = {
      ...this.settings,
      maxStates: this.settings.maxStates ?? MOST_STATES,
      maxQueries: undefined,
      examples: [...(this.settings.examples ?? []), ...leads],
    };
    const testing = await oracleFor(teacher, settings);
    const oracle = guide ? guidedBy(guide, teacher, testing) : testing;
    const outcome = await runLearning<Behaviour>({ teacher, settings, oracle, signal });
    if (outcome.status === 'waiting') throw new Error('an automatic teacher left a question open');
    if (outcome.status === 'stopped') {
      if (!(outcome.error instanceof LimitError)) throw outcome.error;
      this.#isTooLarge = true;
    }
    return outcome.result && learnedIn(outcome.result);
  }

  async #try(words: Iterable<Letters>): Promise<void> {
    for (const batch of batchesOf(words)) {
      const room = this.duel.budget - this.duel.size;
      if (room <= 0) return;
      await this.duel.ask(batch.slice(0, room));
    }
  }

  async #report({ alphabet, outputs }: Teacher): Promise<SystemComparison> {
    const { duel } = this;
    const verdict = this.#verdict();
    // Only disagreements are worth reporting, so shortening them may go a little past the budget.
    duel.budget = Infinity;
    const splits = await oneOfEachKind(duel, alphabet);
    await duel.confirm(splits);
    const witnesses = splits.map((split) => ({ ...split, word: toWord(split.word, alphabet) }));
    const frame = { alphabet: [...alphabet], ...(outputs && { kind: outputs }) };
    return withNotices<SystemComparison>(
      { same: witnesses.length === 0, witnesses, verdict, ...frame },
      duel.anyAccepted ? [] : [NOTHING_ACCEPTED],
    );
  }

  #verdict(): TestedVerdict {
    const { size: tests, splits } = this.duel;
    const words = counted(tests, 'word');
    const found =
      splits.length === 0
        ? `The two systems agree on all ${words} that were put to both.`
        : `The two systems differ on ${figure(splits.length)} of ${words}. Each witness was asked again, with the same answers.`;
    const reach = !this.#isTooLarge
      ? 'The words came from learning and testing their behaviour.'
      : 'They are too large to be learned in full, or not regular, so the search ended within its budget.';
    return { kind: 'tested', tests, guarantee: `${found} ${reach} They may differ on untested words.` };
  }
}
