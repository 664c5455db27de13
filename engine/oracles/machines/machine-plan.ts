import type { Machine } from '../../../automata/machines/machine.js';
import { minimalMachine } from '../../../automata/machines/minimal-machine.js';
import { Random } from '../../../automata/random.js';
import type { Letters } from '../../../automata/words/word.js';
import { pacSample, pacSampleSize, seedFor } from '../testing/pac.js';
import { type Coverage, keyOf, type TestingOptions } from '../testing/plan.js';
import { type Suite, wpSuite } from '../testing/suite.js';
import { mealyWalks } from './mealy-walks.js';

/** Without `tests`, how many walks one machine has to pass. */
const WALKS = { least: 200, perTransition: 10, most: 20_000 };
/** Without `tests`, the most words for one machine. To bound memory, no more than these are remembered. */
const MOST_TESTS = 500_000;
/** Walks end after this many repeats in a row: one input makes few words. */
const MOST_REPEATS = 200;

/**
 * The words to try one Mealy machine on, each to be compared at every step. They depend on its behaviour, the
 * options and nothing else, so a check repeats what the machine passed when it was learned.
 */
export class MachineTestPlan {
  readonly coverage: Coverage;
  /** The most words that it gives. */
  readonly budget: number;
  readonly #machine: Machine;
  readonly #suite: Suite;
  readonly #tried = new Set<string>();

  constructor(
    machine: Machine,
    private readonly options: TestingOptions,
    private readonly purpose: 'learning' | 'checking',
  ) {
    this.#machine = minimalMachine(machine);
    this.#suite = wpSuite(this.#machine);
    const { tests, extraStates, maxQueries = Infinity } = options;
    this.budget = tests ?? (extraStates ? Math.min(MOST_TESTS, Math.ceil(maxQueries / 2)) : MOST_TESTS);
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
    const walks = mealyWalks(this.#machine, this.#suite, new Random(seedFor(this.#machine, seed)));
    const usual = Math.min(WALKS.most, WALKS.least + WALKS.perTransition * this.#machine.targets.length);
    // Walks find a missing state far sooner than the suite does. Under a budget, a check's guarantee comes first.
    if (this.purpose === 'learning' || tests === undefined)
      yield* this.#walk(walks, Math.min(usual, limit / 2));
    yield* this.#conformance(limit, beforeProof);
    if (tests !== undefined) yield* this.#walk(walks, limit);
    if (pac && samples <= this.budget) {
      yield* this.#take(pacSample(this.#machine, samples, seed + attempt), this.budget);
      this.coverage.pac = pac;
    }
  }

  /** Those of the user's own words that fit the budget. */
  including(words: readonly Letters[]): Iterable<Letters> {
    return this.#take(words, this.budget);
  }

  *#walk(walks: Iterator<Letters, never>, limit: number): Generator<Letters> {
    for (let repeats = 0; repeats < MOST_REPEATS && this.coverage.tests + 1 <= limit;) {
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
      const key = keyOf(word);
      if (this.#tried.has(key)) continue;
      if (this.coverage.tests + 1 > limit) return false;
      if (this.#tried.size === MOST_TESTS) this.#tried.clear();
      this.#tried.add(key);
      this.coverage.tests++;
      yield word;
    }
    return true;
  }
}
