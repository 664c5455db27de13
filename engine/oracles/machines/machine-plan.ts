import type { Machine } from '../../../automata/machines/machine.js';
import { minimalMachine } from '../../../automata/machines/minimal-machine.js';
import { Random } from '../../../automata/random.js';
import type { Letters } from '../../../automata/words/word.js';
import { pacSample, pacSampleSize } from '../testing/pac.js';
import type { Coverage, TestingOptions } from '../testing/plan.js';
import { type Suite, wpSuite } from '../testing/suite.js';
import { accessWords, mealyWalks } from './mealy-walks.js';

const WALKS_PER_TRANSITION = 6;
const LEAST_WALKS = 100;
const MOST_WALKS = 10_000;
/** Without `tests`, the most words for one machine. */
const MOST_TESTS = 500_000;
/** Walks end after this many repeats in a row: one input makes few words. */
const MOST_REPEATS = 200;

/**
 * The words to try one Mealy machine on, each to be compared at every step. Those of a check depend only on the
 * machine's behaviour and the options, and are among those that it passed when it was learned.
 */
export class MachineTestPlan {
  readonly coverage: Coverage;
  /** The most words that it gives. */
  readonly budget: number;
  readonly #machine: Machine;
  readonly #suite: Suite;
  readonly #tried = new Set<string>();

  /** `previous` is the hypothesis before this one. */
  constructor(
    machine: Machine,
    private readonly options: TestingOptions,
    private readonly purpose: 'learning' | 'checking',
    private readonly previous?: Machine,
  ) {
    this.#machine = minimalMachine(machine);
    this.#suite = wpSuite(this.#machine);
    this.budget = options.tests ?? MOST_TESTS;
    this.coverage = { tests: 0, dfaStates: this.#machine.size, machine: true };
  }

  /**
   * Distinct words, made as they are wanted. `attempt` counts the hypotheses of one run from 1. `beforeProof` is
   * told when the suite for extra states is next, and `coverage` has its size.
   */
  *words(attempt = 1, beforeProof?: () => void): Generator<Letters> {
    const { pac, seed = 0, tests } = this.options;
    const samples = pac ? pacSampleSize(pac, attempt) : Infinity;
    const limit = this.budget - (samples <= this.budget ? samples : 0);
    const walks = this.#walks();
    const usual = Math.min(MOST_WALKS, LEAST_WALKS + WALKS_PER_TRANSITION * this.#machine.targets.length);
    // Walks find a missing state far sooner than the suite does, but the guarantee of a check comes first.
    if (this.purpose === 'learning') yield* this.#walk(walks, Math.min(2 * usual, limit / 2));
    yield* this.#conformance(limit, beforeProof);
    if (tests !== undefined) yield* this.#walk(walks, limit);
    else if (this.purpose === 'checking')
      yield* this.#walk(walks, Math.min(limit, this.coverage.tests + usual), usual);
    if (pac && samples <= this.budget) {
      yield* this.#take(pacSample(this.#machine, samples, seed + attempt), this.budget);
      this.coverage.pac = pac;
    }
  }

  /** Those of the user's own words that fit the budget. */
  including(words: readonly Letters[]): Iterable<Letters> {
    return this.#take(words, this.budget);
  }

  /** While learning, every other walk starts from a state that the last hypothesis lacked: more lie near those. */
  *#walks(): Generator<Letters, never> {
    const [machine, { previous }] = [this.#machine, this];
    const seed = machine.targets.reduce(
      (hash, target) => Math.imul(hash + 1, 31) ^ target,
      this.options.seed ?? 0,
    );
    const access = accessWords(machine);
    const all = [...access.keys()];
    const origins = access.map((word) => previous?.reach(word));
    const fresh = all.filter((state) => origins.indexOf(origins[state]) < state);
    const everywhere = mealyWalks(machine, this.#suite, all, new Random(seed));
    const nearby = mealyWalks(machine, this.#suite, fresh.length > 0 ? fresh : all, new Random(~seed));
    for (;;) {
      if (this.purpose === 'learning') yield nearby.next().value as Letters;
      yield everywhere.next().value as Letters;
    }
  }

  *#walk(walks: Iterator<Letters, never>, limit: number, most = Infinity): Generator<Letters> {
    for (let repeats = 0; repeats < MOST_REPEATS && most-- > 0 && this.coverage.tests + 1 <= limit;) {
      const before = this.coverage.tests;
      yield* this.#take([walks.next().value], limit);
      repeats = this.coverage.tests > before ? 0 : repeats + 1;
    }
  }

  *#conformance(limit: number, beforeProof?: () => void): Generator<Letters> {
    const { extraStates = 0, tests } = this.options;
    for (let level = 0; level <= extraStates; level++) {
      if (level === 1) {
        this.coverage.suiteSize = 0;
        for (let each = 0; each <= extraStates; each++) this.coverage.suiteSize += this.#suite.size(each);
        beforeProof?.();
      }
      if (level > 0 && tests === undefined && this.coverage.tests + this.#suite.size(level) > limit) return;
      if (!(yield* this.#take(this.#suite.level(level), limit))) return;
      this.coverage.extraStates = level;
    }
  }

  *#take(words: Iterable<Letters>, limit: number): Generator<Letters, boolean> {
    for (const word of words) {
      const key = word.join();
      if (this.#tried.has(key)) continue;
      if (this.coverage.tests + 1 > limit) return false;
      this.#tried.add(key);
      this.coverage.tests++;
      yield word;
    }
    return true;
  }
}
