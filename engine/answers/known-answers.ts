import { LimitError } from '../../automata/errors.js';
import type { Nfa } from '../../automata/nfa/nfa.js';
import { letterReader, type Letters, toWord } from '../../automata/words/word.js';
import { EMPTY, type WordId, WordTrie } from '../../learner/word-trie.js';
import { InconsistentTeacherError } from '../../teachers/teacher-error.js';
import type { Fact, Origin } from './fact.js';
import { PrefixClosure } from './prefix-closure.js';
import type { Stats } from '../result.js';
import type { Receive, Teacher } from '../../teachers/teacher.js';

export interface KnownAnswersOptions {
  readonly teacher: Teacher;
  /** What earlier runs were told. */
  readonly facts?: Iterable<Fact> | undefined;
  /** Answers in the teacher's place. A stored fact overrules it. */
  readonly infer?: ((word: Letters) => boolean | undefined) | undefined;
  readonly prefixClosed?: boolean | undefined;
  readonly maxQueries?: number | undefined;
  readonly signal?: AbortSignal | undefined;
  /** Told each new answer as it arrives. */
  readonly onFact?: ((fact: Fact) => void) | undefined;
  /** Awaited after each batch, so that storage can hold learning back, or fail it. */
  readonly settle?: (() => Promise<void> | void) | undefined;
}

// What is known of one word, as bits.
const KNOWN = 1;
const ACCEPTED = 2;
const INFERRED = 4;
/** The learner has been told, so the word counts as a membership query and not as a test. */
const TOLD = 8;
/** The teacher has answered once, in this run, so a second answer would be worth comparing. */
const UNCONFIRMED = 16;

/**
 * Stands between the teacher and all who ask, so that no word is asked twice.
 *
 * A fact from an earlier run stays out of sight until its word comes up again. A rerun therefore retraces
 * the earlier run step by step, tests included, and reaches the teacher only where that run stopped.
 */
export class KnownAnswers {
  readonly words: WordTrie;
  /** The words that this run has the teacher's answer to, in the order in which they were wanted. */
  readonly answered: WordId[] = [];
  readonly #options: KnownAnswersOptions;
  readonly #closure: PrefixClosure | undefined;
  readonly #stored = new Map<WordId, boolean>();
  #bits = new Uint8Array(1024);
  #untold: WordId[] = [];
  #queries = 0;
  #membershipQueries = 0;
  #symbols = 0;

  constructor(options: KnownAnswersOptions) {
    const { teacher, prefixClosed, facts = [] } = options;
    this.#options = options;
    this.words = new WordTrie(teacher.alphabet.length);
    if (prefixClosed || teacher.prefixClosed) this.#closure = new PrefixClosure(this.words, teacher.alphabet);
    this.#load(facts);
  }

  get counts(): Pick<Stats, 'membershipQueries' | 'testQueries' | 'symbols'> {
    const membershipQueries = this.#membershipQueries;
    return { membershipQueries, testQueries: this.#queries - membershipQueries, symbols: this.#symbols };
  }

  idOf(word: Letters): WordId {
    return this.words.append(EMPTY, word);
  }

  /** The answer, if this run has it or can infer it. */
  answerTo(word: WordId): boolean | undefined {
    if (this.#has(word, KNOWN)) return this.#has(word, ACCEPTED);
    return this.#stored.has(word) ? undefined : this.#infer(word);
  }

  /** Whether asking this word would reach the teacher. */
  isNew(word: WordId): boolean {
    return !this.#stored.has(word) && this.answerTo(word) === undefined;
  }

  /** Answers a batch, putting to the teacher only the words that nothing else settles. */
  async ask(batch: readonly WordId[], origin: Origin): Promise<boolean[]> {
    let open = origin === 'membership' ? batch : [...new Set(batch)];
    while ((open = open.filter((word) => this.answerTo(word) === undefined)).length > 0) {
      // Examples are asked outright, which gives a wrong claim of prefix closure a chance to show.
      await this.#fetch(
        this.#closure && origin !== 'example' ? this.#closure.shortestOf(open) : open,
        origin,
      );
    }
    if (origin === 'membership' || origin === 'counterexample') for (const word of batch) this.#tell(word);
    return batch.map((word) => this.#has(word, ACCEPTED));
  }

  /** Asks again, and throws if an answer changes. See `Evidence.confirm`. */
  async confirm(batch: readonly WordId[]): Promise<void> {
    const { teacher, signal, onFact } = this.#options;
    const due = [...new Set(batch)].filter((word) => this.#has(word, UNCONFIRMED));
    if (due.length === 0) return;
    const letters = due.map((word) => this.words.letters(word));
    const disputed: Fact[] = [];
    const compare: Receive = (index, answer) => {
      const accepted = answer === true;
      this.#bits[due[index]] &= ~UNCONFIRMED;
      if (accepted === this.#has(due[index], ACCEPTED)) return;
      const fact = this.#fact(letters[index], accepted, 'disputed');
      disputed.push(fact);
      onFact?.(fact);
    };
    await teacher.ask(letters, compare, signal);
    if (disputed.length > 0) throw new InconsistentTeacherError(disputed[0].word, teacher.alphabet);
  }

  /** The oldest word of this run that the hypothesis gets wrong, among those the learner has not seen. */
  refute(hypothesis: Nfa): WordId | undefined {
    this.#untold = this.#untold.filter((word) => !this.#has(word, TOLD));
    return this.#untold.find((word) => this.#differs(hypothesis, word, this.#has(word, ACCEPTED)));
  }

  /** The same, among the facts of earlier runs that have not come up again. */
  refuteFromStore(hypothesis: Nfa): WordId | undefined {
    for (const [word, accepted] of this.#stored) if (this.#differs(hypothesis, word, accepted)) return word;
    return undefined;
  }

  #differs(hypothesis: Nfa, word: WordId, accepted: boolean): boolean {
    return hypothesis.accepts(this.words.letters(word)) !== accepted;
  }

  #load(facts: Iterable<Fact>): void {
    const toLetters = letterReader(this.#options.teacher.alphabet);
    for (const { word, accepted, origin } of facts) {
      const id = this.idOf(toLetters(word));
      const change = Number(origin !== 'disputed') - Number(this.#stored.has(id));
      if (origin === 'disputed') this.#stored.delete(id);
      else this.#stored.set(id, accepted);
      this.#queries += change;
      this.#symbols += change * word.length;
    }
  }

  #infer(word: WordId): boolean | undefined {
    const accepted = this.#closure?.infer(word) ?? this.#options.infer?.(this.words.letters(word));
    if (accepted !== undefined) this.#set(word, KNOWN | INFERRED | (accepted ? ACCEPTED : 0));
    return accepted;
  }

  async #fetch(batch: readonly WordId[], origin: Origin): Promise<void> {
    const fresh = batch.filter((word) => !this.#recall(word, origin));
    if (fresh.length > 0) await this.#putToTeacher(fresh, origin);
    for (const word of batch) {
      this.answered.push(word);
      if (!this.#has(word, TOLD)) this.#untold.push(word);
      this.#closure?.add(word, this.#has(word, ACCEPTED));
    }
  }

  #recall(word: WordId, origin: Origin): boolean {
    const accepted = this.#stored.get(word);
    if (accepted === undefined) return false;
    this.#stored.delete(word);
    this.#note(word, accepted, origin);
    return true;
  }

  async #putToTeacher(batch: readonly WordId[], origin: Origin): Promise<void> {
    const { teacher, signal, onFact, settle, maxQueries = Infinity } = this.#options;
    const room = Math.max(0, maxQueries - this.#queries);
    const letters = batch.slice(0, room).map((word) => this.words.letters(word));
    const receive: Receive = (index, answer) => {
      const accepted = answer === true;
      this.#note(batch[index], accepted, origin);
      this.#set(batch[index], UNCONFIRMED);
      this.#queries++;
      this.#symbols += letters[index].length;
      onFact?.(this.#fact(letters[index], accepted, origin));
    };
    if (room > 0) await teacher.ask(letters, receive, signal);
    if (settle) await settle();
    if (batch.length > room) {
      throw new LimitError(
        `learning needs more than ${maxQueries} queries, which is the limit (--max-queries)`,
      );
    }
  }

  #note(word: WordId, accepted: boolean, origin: Origin): void {
    this.#set(word, accepted ? KNOWN | ACCEPTED : KNOWN);
    if (origin === 'membership') this.#tell(word);
  }

  #tell(word: WordId): void {
    if (!this.#has(word, TOLD | INFERRED)) this.#membershipQueries++;
    this.#set(word, TOLD);
  }

  #fact(word: Letters, accepted: boolean, origin: Origin): Fact {
    return { word: toWord(word, this.#options.teacher.alphabet), accepted, origin, time: Date.now() };
  }

  #has(word: WordId, bits: number): boolean {
    return word < this.#bits.length && (this.#bits[word] & bits) !== 0;
  }

  #set(word: WordId, bits: number): void {
    if (word >= this.#bits.length) {
      const grown = new Uint8Array(2 * word);
      grown.set(this.#bits);
      this.#bits = grown;
    }
    this.#bits[word] |= bits;
  }
}
