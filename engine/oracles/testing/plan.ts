import { Nfa } from '../../../automata/nfa/nfa.js';
import { Random } from '../../../automata/random.js';
import type { Letters } from '../../../automata/words/word.js';
import type { Behaviour } from '../../../formats/behaviour.js';
import { suggestionsFrom } from '../../text/hints/suggestions.js';
import { ORDINARY_STRINGS } from '../../text/ordinary-strings.js';
import type { Passed } from '../oracle.js';
import { formsOf } from './forms.js';
import type { Ground } from './ground.js';
import { type Pac, pacSample, pacSampleSize } from './pac.js';
import { probes } from './probes.js';
import { lengths, straddles } from './pumps.js';
import { type Audience, type Reading, readingOf } from './reading.js';
import { type Shape, Specimen } from './specimen.js';
import { EARLY_STAGES, LATE_STAGES, type Stage } from './stages.js';
import { wordsOfLength } from './suite.js';
import { grafts } from './variants.js';

export interface TestingOptions {
  /** How many words one model is tried on. By default, as many as its size calls for. */
  readonly tests?: number | undefined;
  /** How many more states than the model the suite allows the system to have. */
  readonly extraStates?: number | undefined;
  readonly pac?: Pac | undefined;
  readonly seed?: number | undefined;
  /** The limit on the words of a whole run, of which a suite for extra states takes at most half. */
  readonly maxQueries?: number | undefined;
  readonly hints?: readonly string[] | undefined;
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
  /** At most how many words the suite that was asked for takes. */
  suiteSize?: number;
  pac?: Pac;
  machine?: true;
  /** Set when the suite ran over one member of each class of characters. */
  text?: true;
}

/** Without `tests`, the most words for one model: by default, and when a guarantee is asked for. */
const MOST_TESTS = { usual: 100_000, forProof: 500_000 };
/** A minimal DFA with more states than this, and far more than the model, is never built. */
const LARGEST_DFA = { usual: 1024, forProof: 4096 };
const SHORT_WORDS = 50;
/** The words that a model is allowed, of which each stage gets a share. */
const ALLOWANCE = { text: 400, symbols: 1200, perStateAndKind: 4, most: 4000 };
/** The share of the last probes. Over an alphabet, fewer forms come from the list of ordinary strings. */
const LAST_PROBES = { text: 1 / 2, symbols: 3 / 2 };
/** A random stage ends after this many repeats in a row: a tiny language has few words near it. */
const MOST_REPEATS = 200;
/** A resumed run makes this many of the last probes again. Past that, its stored answers count as tests. */
const RETRACED = 20_000;
/** To bound memory, words are forgotten after this many, and some may then be given again. */
const MOST_REMEMBERED = 2_000_000;

/**
 * The words to try one model on, as its teacher takes them. They depend on its behaviour, the options and nothing
 * else, and no stage's words depend on another's. So a check repeats what the model passed when it was learned.
 */
export class TestPlan {
  readonly coverage: Coverage = { tests: 0 };
  readonly model: Reading;
  readonly specimen: Specimen;
  /** The most words that it gives. */
  readonly budget: number;
  readonly #tried = new Set<string>();
  readonly #forms = new Map<Shape, Letters[]>();
  readonly #maxLength: number | undefined;
  /** The budget without the PAC sample. */
  #limit: number;

  constructor(
    model: Behaviour,
    private readonly options: TestingOptions,
    private readonly purpose: 'learning' | 'checking',
    teacher?: Audience,
  ) {
    const wantsProof = options.extraStates !== undefined;
    const wantsDfa = wantsProof || purpose === 'checking';
    this.model = readingOf(model, teacher);
    this.specimen = new Specimen(model, teacher, wantsDfa ? LARGEST_DFA.forProof : LARGEST_DFA.usual);
    const most = wantsDfa || options.pac ? MOST_TESTS.forProof : MOST_TESTS.usual;
    this.budget =
      options.tests ?? (wantsProof ? Math.min(most, Math.ceil((options.maxQueries ?? Infinity) / 2)) : most);
    this.#limit = this.budget;
    if (model instanceof Nfa) this.#maxLength = model.maxLength;
    else this.coverage.machine = true;
    if (this.specimen.isText) this.coverage.text = true;
    if (this.specimen.states !== undefined) this.coverage.dfaStates = this.specimen.states;
  }

  /**
   * Distinct words, made as they are wanted. `attempt` counts the hypotheses of one run from 1. `beforeProof` is
   * told when the suite for extra states is next, and `coverage` has its size.
   */
  *words(attempt = 1, beforeProof?: () => void, passStored?: () => Passed | undefined): Generator<Letters> {
    const { pac, seed = 0, tests } = this.options;
    const samples = pac ? pacSampleSize(pac, attempt) : Infinity;
    if (samples <= this.budget) this.#limit = this.budget - samples;
    // Under a budget, the guarantee of a check comes first.
    const suiteFirst = this.purpose === 'checking' && tests !== undefined;
    if (suiteFirst) yield* this.#conformance(beforeProof);
    yield* this.#suggested();
    yield* this.#some(this.#spelled(this.#shortWords()), this.#room / 8);
    for (const stage of EARLY_STAGES) yield* this.#run(stage);
    if (!suiteFirst) yield* this.#conformance(beforeProof);
    yield* this.#lengths();
    for (const stage of LATE_STAGES) yield* this.#run(stage);
    yield* this.#grafts();
    const retraced = this.coverage.tests + RETRACED;
    yield* this.#lastProbes(1, Math.min(this.#limit, retraced));
    if (tests !== undefined && this.#room > 0 && this.coverage.tests > RETRACED / 2) {
      const passed = passStored?.();
      this.coverage.tests = Math.min(this.#limit, Math.max(this.coverage.tests, passed?.count ?? 0));
      if (this.#room > 0) yield* this.#lastProbes(2 + (passed?.count ?? 0), this.#limit, passed);
    }
    if (pac && samples <= this.budget) {
      const sample = pacSample(this.specimen.shapes[0].walks.nfa, samples, seed + attempt);
      yield* this.#take(this.#spelled(sample), this.budget);
      this.coverage.pac = pac;
    }
  }

  /** Those of the user's own words that fit the budget. */
  including(words: readonly Letters[]): Iterable<Letters> {
    return this.#take(words, this.budget);
  }

  /** Whether the model speaks for the system on this word. */
  decides(word: Letters): boolean {
    return !this.specimen.isText || !straddles(word, this.#maxLength);
  }

  formsOf(shape: Shape): readonly Letters[] {
    const forms = this.#forms.get(shape) ?? formsOf(shape.walks);
    this.#forms.set(shape, forms);
    return forms;
  }

  get #room(): number {
    return this.#limit - this.coverage.tests;
  }

  /** Whole words from the hints and from the list of ordinary strings. */
  *#suggested(): Generator<Letters> {
    if (!this.specimen.hasCharacters) return;
    const texts = [...this.#suggestions().words, ...ORDINARY_STRINGS];
    const words = texts
      .map((text) => this.specimen.textForTeacher(text))
      .filter((word) => word !== undefined);
    yield* this.#some(words, this.#room / 2);
  }

  #suggestions(): ReturnType<typeof suggestionsFrom> {
    // Of a machine's outputs, the one that takes the longest word is likeliest to mean acceptance.
    const [{ walks }] = this.specimen.shapes;
    return suggestionsFrom(this.options.hints, (text) => {
      const word = this.specimen.read(text);
      return word !== undefined && walks.nfa.accepts(word);
    });
  }

  *#grafts(): Generator<Letters> {
    if (!this.specimen.hasCharacters) return;
    const pieces = this.#suggestions().pieces.flatMap((text) => {
      const piece = this.specimen.read(text);
      return piece ? [piece] : [];
    });
    yield* this.#run({ words: (ground) => grafts(ground, pieces), share: 1 });
  }

  /** Every symbol alone, and the first of the longer words. */
  *#shortWords(): Generator<Letters> {
    const { alphabet, letters } = this.specimen;
    yield* wordsOfLength([], 0);
    yield* wordsOfLength([...alphabet.keys()], 1);
    let left = SHORT_WORDS;
    for (let length = 2; length < SHORT_WORDS; length++) {
      for (const word of wordsOfLength(letters, length)) {
        if (left-- === 0) return;
        yield word;
      }
    }
  }

  *#conformance(beforeProof?: () => void): Generator<Letters> {
    const { extraStates = 0, tests } = this.options;
    const { suite, states } = this.specimen;
    for (let level = 0; level <= extraStates; level++) {
      if (level === 1) {
        const levels = Array.from({ length: extraStates + 1 }, (_, each) => suite.size(each));
        this.coverage.suiteSize = levels.reduce((sum, size) => sum + size);
        beforeProof?.();
      }
      // Part of a level proves nothing, so one that cannot be completed is begun only to fill a given budget.
      if (level > 0 && tests === undefined && suite.size(level) > this.#room) return;
      if (!(yield* this.#take(this.#decided(this.#spelled(suite.level(level))), this.#limit))) return;
      if (states !== undefined) this.coverage.extraStates = level;
    }
  }

  *#lengths(): Generator<Letters> {
    const { isText, shapes } = this.specimen;
    if (this.#maxLength === undefined && (!isText || this.coverage.machine)) return;
    const words = lengths(this.#groundOf(shapes[0], 0), this.#maxLength);
    yield* this.#take(this.#spelled(words), this.coverage.tests + Math.min(this.#room, ALLOWANCE.text));
  }

  *#run({ words, share }: Stage): Generator<Letters> {
    for (const shape of this.specimen.shapes) {
      const count = Math.min(share * this.#allowance(shape), Math.min(share, 1 / 2) * this.#room);
      yield* this.#some(this.#spelled(words(this.#groundOf(shape, share))), count);
    }
  }

  /** They fill a given budget. */
  *#lastProbes(salt: number, limit: number, passed?: Passed): Generator<Letters> {
    const { shapes, isText } = this.specimen;
    const share = isText ? LAST_PROBES.text : LAST_PROBES.symbols;
    for (const [done, shape] of shapes.entries()) {
      const words = without(this.#spelled(probes(this.#groundOf(shape, salt))), passed);
      if (this.options.tests === undefined) yield* this.#some(words, share * this.#allowance(shape));
      else {
        const part = (limit - this.coverage.tests) / (shapes.length - done);
        yield* this.#some(words, Infinity, this.coverage.tests + part);
      }
    }
  }

  #allowance({ walks, symbols }: Shape): number {
    const { isText, shapes } = this.specimen;
    const least = isText ? ALLOWANCE.text : ALLOWANCE.symbols;
    const bySize = ALLOWANCE.perStateAndKind * walks.live.length * symbols.kinds.length;
    return Math.min(ALLOWANCE.most, least + bySize) / Math.sqrt(shapes.length);
  }

  #groundOf(shape: Shape, salt: number): Ground {
    const random = new Random((this.options.seed ?? 0) + salt * 2 ** 24);
    return { ...shape, specimen: this.specimen, random, forms: this.formsOf(shape) };
  }

  *#spelled(words: Iterable<Letters>): Generator<Letters> {
    for (const word of words) yield this.specimen.spell(word);
  }

  *#decided(words: Iterable<Letters>): Generator<Letters> {
    for (const word of words) if (this.decides(word)) yield word;
  }

  /** The first `count` distinct words, without those that another stage gave. */
  *#some(words: Iterable<Letters>, count: number, limit = this.#limit): Generator<Letters> {
    const own = new Set<string>();
    let repeats = 0;
    for (const word of words) {
      const key = keyOf(word);
      repeats = own.has(key) ? repeats + 1 : 0;
      if (repeats > MOST_REPEATS || own.add(key).size > count) return;
      if (own.size === MOST_REMEMBERED) own.clear();
      if (this.#tried.has(key) || !this.decides(word)) continue;
      if (!this.#admit(key, limit)) return;
      yield word;
    }
  }

  /** Gives the words not given before, until `limit` tests are spent. Returns whether it gave them all. */
  *#take(words: Iterable<Letters>, limit: number): Generator<Letters, boolean> {
    for (const word of words) {
      const key = keyOf(word);
      if (this.#tried.has(key)) continue;
      if (!this.#admit(key, limit)) return false;
      yield word;
    }
    return true;
  }

  #admit(key: string, limit: number): boolean {
    if (this.coverage.tests + 1 > limit) return false;
    if (this.#tried.size === MOST_REMEMBERED) this.#tried.clear();
    this.#tried.add(key);
    this.coverage.tests++;
    return true;
  }
}

function* without(words: Iterable<Letters>, passed: Passed | undefined): Generator<Letters> {
  let repeats = 0;
  for (const word of words) {
    repeats = passed?.has(word) ? repeats + 1 : 0;
    if (repeats === 0) yield word;
    else if (repeats > MOST_REPEATS) return;
  }
}

/** Whether learning this model at default settings would have asked each of the words. */
export function wasLearnedOn(model: Behaviour, teacher: Audience, words: readonly Letters[]): boolean[] {
  const asked = new Set(Array.from(new TestPlan(model, {}, 'learning', teacher).words(), keyOf));
  return words.map((word) => asked.has(keyOf(word)));
}

const SPREADABLE = 10_000;

/** Several times quicker than `join` on the usual word. */
export function keyOf(word: Letters): string {
  const isPlain = word.length < SPREADABLE && word.every((letter) => letter < 0xd800);
  return isPlain ? String.fromCharCode(...word) : `\ud800${word.join()}`;
}
