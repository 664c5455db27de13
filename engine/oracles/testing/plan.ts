import { minimalDfa } from '../../../automata/constructions/dfa.js';
import { LimitError } from '../../../automata/errors.js';
import type { Nfa } from '../../../automata/nfa/nfa.js';
import { Random } from '../../../automata/random.js';
import type { Letters } from '../../../automata/words/word.js';
import { type Pac, pacSample, pacSampleSize } from './pac.js';
import { Prober } from './probes.js';
import { residualSuite, type Suite, wordsOfLength, wpSuite } from './suite.js';
import { edits, extensions, loops, nests, swaps, tours } from './sweeps.js';
import { Symbols } from './symbol-groups.js';
import { Walks } from './walks.js';

export interface TestingOptions {
  /** How many words one model is tried on. By default, as many as its size calls for. */
  readonly tests?: number | undefined;
  /** How many more states than the model the suite allows the system to have. */
  readonly extraStates?: number | undefined;
  readonly pac?: Pac | undefined;
  readonly seed?: number | undefined;
  /** The user's claim that every prefix of an accepted word is accepted. */
  readonly prefixClosed?: boolean | undefined;
}

/** What the words given out so far amount to, if the system agreed on them all. */
export interface Coverage {
  tests: number;
  /** The size of the model's minimal DFA, unless it was too large to build. */
  dfaStates?: number;
  /** The highest level of the Wp suite that is complete. */
  extraStates?: number;
  pac?: Pac;
}

/** Without `tests`, the most words for one model: by default, and when a guarantee is asked for. */
const MOST_TESTS = { usual: 100_000, forProof: 1_000_000 };
/** A minimal DFA with more states than this, and far more than the model, is never built. */
const LARGEST_DFA = { usual: 256, forProof: 4096 };
const SHORT_WORDS = 200;
const PROBES = { least: 1200, perStateAndKind: 8, most: 20_000 };
/** A random stage ends after this many repeats in a row: a tiny language has few words near it. */
const MOST_REPEATS = 200;
/** To bound memory, words are forgotten after this many, and some may then be given again. */
const MOST_REMEMBERED = 2_000_000;

/** The words to try one model on. They depend on its language, the options and nothing else. */
export class TestPlan {
  readonly coverage: Coverage = { tests: 0 };
  readonly symbols: Symbols;
  readonly #tried = new Set<string>();
  readonly #walks: Walks;
  readonly #random: Random;
  readonly #prober: Prober;
  readonly #budget: number;
  readonly #suite: Suite;

  constructor(
    model: Nfa,
    private readonly options: TestingOptions,
    private readonly purpose: 'learning' | 'checking',
  ) {
    const wantsProof = purpose === 'checking' || options.extraStates !== undefined;
    const dfa = smallDfa(
      model,
      Math.max(wantsProof ? LARGEST_DFA.forProof : LARGEST_DFA.usual, 4 * model.size),
    );
    if (dfa) this.coverage.dfaStates = dfa.size;
    this.#walks = new Walks(dfa ?? model);
    this.symbols = new Symbols(this.#walks);
    this.#suite = dfa ? wpSuite(dfa) : residualSuite(this.#walks);
    this.#random = new Random(options.seed ?? 0);
    this.#prober = new Prober(this.#walks, this.symbols, this.#suite, this.#random);
    this.#budget = options.tests ?? (wantsProof || options.pac ? MOST_TESTS.forProof : MOST_TESTS.usual);
  }

  /** Distinct words, made as they are wanted. `attempt` counts the hypotheses of one run from 1. */
  *words(attempt = 1): Generator<Letters> {
    const { pac, seed = 0 } = this.options;
    const samples = pac ? pacSampleSize(pac, attempt) : Infinity;
    const limit = this.#budget - (samples <= this.#budget ? samples : 0);
    const room = (): number => limit - this.coverage.tests;
    const [walks, symbols, random, probes] = [this.#walks, this.symbols, this.#random, this.#probeCount];
    const share = (words: Iterable<Letters>, part: number): Generator<Letters> =>
      this.#probe(words, part * Math.min(probes, room()));
    // A check repeats the words that the model passed when it was learned, unless its guarantee must come first.
    const suiteFirst = this.purpose === 'checking' && this.options.tests !== undefined;
    if (suiteFirst) yield* this.#conformance(limit);
    yield* this.#shortWords(Math.min(SHORT_WORDS, room() / 8));
    yield* share(edits(walks, random, symbols), 1 / 4);
    yield* share(nests(walks, random), 1 / 32);
    yield* share(this.#prober.mixed(), 1 / 8);
    if (!suiteFirst) yield* this.#conformance(limit);
    yield* share(extensions(walks, random, symbols), 1 / 8);
    yield* share(loops(walks, random), 1 / 8);
    yield* share(tours(walks, random), 1 / 4);
    yield* share(swaps(walks, random, symbols), 1 / 2);
    yield* this.#probe(this.#prober.mixed(), Math.min(this.options.tests ?? probes, room()));
    if (pac && samples <= this.#budget) {
      yield* this.#take(pacSample(this.#walks.nfa, samples, seed + attempt), this.#budget);
      this.coverage.pac = pac;
    }
  }

  /** Those of the user's own words that fit the budget. */
  including(words: readonly Letters[]): Iterable<Letters> {
    return this.#take(words, this.#budget);
  }

  get #probeCount(): number {
    const { least, perStateAndKind, most } = PROBES;
    return Math.min(most, least + perStateAndKind * this.#walks.live.length * this.symbols.kinds.length);
  }

  *#shortWords(count: number): Generator<Letters> {
    const width = this.#walks.nfa.alphabet.length;
    const limit = this.coverage.tests + count;
    for (let length = 0; length < count; length++) {
      if (!(yield* this.#take(wordsOfLength(width, length), limit))) return;
    }
  }

  *#conformance(limit: number): Generator<Letters> {
    for (let level = 0; level <= (this.options.extraStates ?? 0); level++) {
      if (!(yield* this.#take(this.#suite.level(level), limit))) return;
      if (this.coverage.dfaStates !== undefined) this.coverage.extraStates = level;
    }
  }

  *#probe(words: Iterable<Letters>, count: number): Generator<Letters> {
    const limit = this.coverage.tests + count;
    let repeats = 0;
    for (const word of words) {
      repeats = this.#tried.has(keyOf(word)) ? repeats + 1 : 0;
      if (repeats > MOST_REPEATS || !(yield* this.#take([word], limit))) return;
    }
  }

  /** Gives the words not given before, until `limit` tests are spent. Returns whether it gave them all. */
  *#take(words: Iterable<Letters>, limit: number): Generator<Letters, boolean> {
    for (const word of words) {
      const key = keyOf(word);
      if (this.#tried.has(key)) continue;
      if (this.coverage.tests + 1 > limit) return false;
      if (this.#tried.size === MOST_REMEMBERED) this.#tried.clear();
      this.#tried.add(key);
      this.coverage.tests++;
      yield word;
    }
    return true;
  }
}

const keyOf = (word: Letters): string => word.join();

function smallDfa(model: Nfa, maxStates: number): Nfa | undefined {
  try {
    return minimalDfa(model, maxStates);
  } catch (error) {
    if (error instanceof LimitError) return undefined;
    throw error;
  }
}
