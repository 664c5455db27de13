import type { Word } from '../../automata/words/word.js';
import type { Suspicion } from './doubt.js';

/** The most words that are tried in search of one that succeeds. */
const SEARCHED = 100;

/** Asks a word afresh, and tells whether it succeeds. */
type Probe = (word: Word) => Promise<boolean>;

/** Words that are known to succeed. While one still does, a denial or a crash is about the word that got it. */
export class Witnesses {
  /** The first word that succeeded in this run, and the first for each last step. */
  #first: Word | undefined;
  readonly #byStep = new Map<string, Word>();
  #expected: Word[] = [];
  #search: Promise<void> | undefined;

  constructor(
    /** The symbols that short words are made of, when nothing better is known. */
    private readonly symbols: readonly string[],
    /** Set when a word is a series of steps, so that the empty word proves nothing. */
    private readonly hasSteps: boolean,
    /** Unset for a Mealy machine, whose word may succeed at its end after steps that did not. */
    private readonly isPrefixClosed: boolean,
  ) {}

  get areKnown(): boolean {
    return this.#first !== undefined || this.#expected.length > 0;
  }

  expect(words: readonly Word[]): void {
    this.#expected = [...this.#expected, ...words.filter((word) => this.#proves(word))].slice(0, SEARCHED);
  }

  noteSuccess(word: Word): void {
    if (!this.#proves(word)) return;
    this.#first ??= word;
    if (this.hasSteps && !this.#byStep.has(word[word.length - 1]))
      this.#byStep.set(word[word.length - 1], word);
  }

  /** Whether the system is seen to work now. A system that has only ever crashed is taken at its word. */
  async vouch({ kind, step }: Suspicion, succeeds: Probe): Promise<boolean> {
    if (kind === 'crashed') return this.#first === undefined || succeeds(this.#first);
    const alike = step === undefined ? [] : this.#endingIn(step);
    for (const word of alike) if (await succeeds(word)) return true;
    if (alike.length > 0) return false;
    if (!this.#first) await (this.#search ??= this.#findOne(succeeds));
    const witness = this.#first ?? this.#expected.at(0);
    return witness !== undefined && succeeds(witness);
  }

  #endingIn(step: string): Word[] {
    const known = this.#byStep.get(step);
    if (known) return [known];
    return this.#expected
      .map((word) => (this.isPrefixClosed ? word.slice(0, word.indexOf(step) + 1) : word))
      .filter((word) => word.at(-1) === step)
      .slice(0, 3);
  }

  async #findOne(succeeds: Probe): Promise<void> {
    const short: Word[] = [[]];
    for (let next = 0; next < short.length && short.length < SEARCHED; next++)
      short.push(...this.symbols.slice(0, SEARCHED).map((symbol) => [...short[next], symbol]));
    try {
      for (const word of [...this.#expected, ...short].slice(0, SEARCHED)) {
        if (this.#first) return;
        if (this.#proves(word) && (await succeeds(word))) this.noteSuccess(word);
      }
    } catch (error) {
      this.#search = undefined;
      throw error;
    }
  }

  #proves(word: Word): boolean {
    return word.length > 0 || !this.hasSteps;
  }
}
