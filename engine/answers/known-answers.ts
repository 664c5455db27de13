import { LimitError } from '../../automata/errors.js';
import { letterReader, type Letters, toWord, type Word } from '../../automata/words/word.js';
import type { Output } from '../../learner/protocol.js';
import { ABSENT, EMPTY, type WordId, WordTrie } from '../../learner/word-trie.js';
import { InconsistentTeacherError } from '../../teachers/teacher-error.js';
import type { Answer, Receive, Teacher } from '../../teachers/teacher.js';
import type { Stats } from '../result.js';
import { AnswerTable } from './answer-table.js';
import { answerIn, type Fact, factOf, type Origin } from './fact.js';
import { PrefixClosure } from './prefix-closure.js';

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

// What is known of one word.
const KNOWN = 1;
/** An earlier run has the answer, and the word has not come up again. */
const STORED = 2;
const INFERRED = 4;
/** The learner has been told, so the word counts as a membership query and not as a test. */
const TOLD = 8;
/** The teacher has answered once, in this run, so a second answer would be worth comparing. */
const UNCONFIRMED = 16;
/** It was put to the teacher itself, now or earlier, and so counts as a query. */
const ASKED = 32;
const LISTED = 64;

/**
 * Stands between the teacher and all who ask, so that no word is asked twice. A Mealy machine's answer to a
 * word also answers its prefixes.
 *
 * A fact from an earlier run stays out of sight until its word comes up again. A rerun therefore retraces
 * the earlier run step by step, tests included, and reaches the teacher only where that run stopped.
 */
export class KnownAnswers<Out extends Output = boolean> {
  readonly words: WordTrie;
  /** The words that this run has the teacher's answer to, in the order in which they were wanted. */
  readonly answered: WordId[] = [];
  readonly #options: KnownAnswersOptions;
  readonly #closure: PrefixClosure | undefined;
  readonly #isMealy: boolean;
  readonly #table = new AnswerTable<Out>();
  readonly #toConfirm = new Set<WordId>();
  #stored: WordId[] = [];
  #untold: WordId[] = [];
  #queries = 0;
  #membershipQueries = 0;
  #symbols = 0;

  constructor(options: KnownAnswersOptions) {
    const { teacher, prefixClosed, facts = [] } = options;
    this.#options = options;
    this.words = new WordTrie(teacher.alphabet.length);
    this.#isMealy = teacher.outputs === 'mealy';
    if (this.#isMealy) this.#table.put(EMPTY, '' as Out, KNOWN | LISTED);
    if (!teacher.outputs && (prefixClosed || teacher.prefixClosed)) {
      this.#closure = new PrefixClosure(this.words, teacher.alphabet);
    }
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
  answerTo(word: WordId): Out | undefined {
    if (this.#table.has(word, KNOWN)) return this.#table.outputOf(word);
    return this.#table.has(word, STORED) ? undefined : this.#infer(word);
  }

  /** The answer to each prefix but the empty one, shortest first, with nothing newly inferred. */
  trace(word: Letters): (Out | undefined)[] {
    let prefix = EMPTY;
    return word.map((letter) => {
      if (prefix !== ABSENT) prefix = this.words.findChild(prefix, letter);
      return this.#table.has(prefix, KNOWN) ? this.#table.outputOf(prefix) : undefined;
    });
  }

  /** Whether asking this word would reach the teacher. */
  isNew(word: WordId): boolean {
    return !this.#table.has(word, STORED) && this.answerTo(word) === undefined;
  }

  /** Answers a batch, putting to the teacher only the words that nothing else settles. */
  async ask(batch: readonly WordId[], origin: Origin): Promise<Out[]> {
    let open = origin === 'membership' || batch.length === 1 ? batch : [...new Set(batch)];
    while ((open = open.filter((word) => this.answerTo(word) === undefined)).length > 0) {
      await this.#fetch(this.#worthAsking(open, origin), origin);
    }
    if (origin === 'membership' || origin === 'counterexample') for (const word of batch) this.#tell(word);
    return batch.map((word) => this.#table.outputOf(word));
  }

  /** Asks again, and throws if an answer changes. See `Evidence.confirm`. */
  async confirm(batch: readonly WordId[]): Promise<void> {
    for (const word of batch) if (this.#table.has(word, UNCONFIRMED)) this.#toConfirm.add(word);
    // Where lanes are idle, a lone word goes with the next batch. A verdict always confirms many.
    if (batch.length === 1 && this.#options.teacher.lanes) return;
    if (this.#toConfirm.size > 0) await this.#hear([], [], () => undefined);
  }

  /** The oldest word of this run that a hypothesis answers wrongly, among those the learner has not seen. */
  refute(guess: (word: WordId) => Output): WordId | undefined {
    this.#untold = this.#untold.filter((word) => !this.#table.has(word, TOLD));
    return this.#untold.find((word) => guess(word) !== this.#table.outputOf(word));
  }

  /** The same, among the facts of earlier runs that have not come up again. `guess` may pass on a word. */
  refuteFromStore(guess: (word: WordId) => Output | undefined): WordId | undefined {
    this.#stored = this.#stored.filter((word) => this.#table.has(word, STORED));
    return this.#stored.find((word) => {
      const guessed = guess(word);
      return guessed !== undefined && guessed !== this.#table.outputOf(word);
    });
  }

  #load(facts: Iterable<Fact>): void {
    const table = this.#table;
    const toLetters = letterReader(this.#options.teacher.alphabet);
    for (const fact of facts) {
      const id = this.idOf(toLetters(fact.word));
      if (fact.origin === 'disputed') {
        this.#withdraw(id);
        continue;
      }
      this.#count(id);
      this.#eachOutput(id, answerIn(fact), (word, output) => {
        if (!table.has(word, STORED)) this.#stored.push(word);
        table.put(word, output, STORED);
      });
    }
  }

  /** A Mealy machine's longer words go too, as each of them holds the answer in doubt. */
  #withdraw(disputed: WordId): void {
    const holdsIt = (word: WordId): boolean => this.#pathTo(word).includes(disputed);
    for (const word of this.#isMealy ? this.#stored.filter(holdsIt) : [disputed]) {
      if (this.#table.has(word, ASKED)) {
        this.#queries--;
        this.#symbols -= this.words.length(word);
      }
      this.#table.unmark(word, STORED | ASKED);
    }
  }

  #count(word: WordId): void {
    if (this.#table.has(word, ASKED)) return;
    this.#table.mark(word, ASKED);
    this.#queries++;
    this.#symbols += this.words.length(word);
  }

  #infer(word: WordId): Out | undefined {
    const accepted = this.#closure?.infer(word) ?? this.#options.infer?.(this.words.letters(word));
    if (accepted !== undefined) this.#table.put(word, accepted as Out, KNOWN | INFERRED);
    return accepted as Out | undefined;
  }

  /** Those of the words whose answers may settle the rest. */
  #worthAsking(open: readonly WordId[], origin: Origin): readonly WordId[] {
    if (open.length === 1) return open;
    if (this.#isMealy) {
      const prefixes = new Set(open.flatMap((word) => this.#pathTo(this.words.parent(word), KNOWN)));
      return open.filter((word) => !prefixes.has(word));
    }
    // Examples are asked outright, which gives a wrong claim of prefix closure a chance to show.
    return this.#closure && origin !== 'example' ? this.#closure.shortestOf(open) : open;
  }

  async #fetch(batch: readonly WordId[], origin: Origin): Promise<void> {
    const fresh = batch.filter((word) => !this.#recall(word, origin));
    if (fresh.length > 0) await this.#putToTeacher(fresh, origin);
    for (const word of this.#isMealy ? batch.flatMap((asked) => this.#pathTo(asked, LISTED)) : batch) {
      if (this.#table.has(word, LISTED)) continue;
      this.#table.mark(word, LISTED);
      this.answered.push(word);
      if (!this.#table.has(word, TOLD)) this.#untold.push(word);
      this.#closure?.add(word, this.#table.outputOf(word) === true);
    }
  }

  #recall(asked: WordId, origin: Origin): boolean {
    if (!this.#table.has(asked, STORED)) return false;
    for (const word of this.#isMealy ? this.#pathTo(asked, KNOWN) : [asked]) this.#reveal(word);
    if (origin === 'membership') this.#tell(asked);
    return true;
  }

  #reveal(word: WordId): void {
    this.#table.unmark(word, STORED);
    this.#table.mark(word, KNOWN);
  }

  async #putToTeacher(batch: readonly WordId[], origin: Origin): Promise<void> {
    const { teacher, onFact, settle, maxQueries = Infinity } = this.#options;
    const room = Math.max(0, maxQueries - this.#queries);
    const letters = batch.slice(0, room).map((word) => this.words.letters(word));
    const receive: Receive = (index, answer) => {
      this.#eachOutput(batch[index], answer, (word, output) => {
        if (this.#table.has(word, KNOWN)) return;
        this.#table.put(word, output, UNCONFIRMED);
        this.#reveal(word);
      });
      this.#count(batch[index]);
      if (origin === 'membership') this.#tell(batch[index]);
      onFact?.(factOf(toWord(letters[index], teacher.alphabet), answer, origin));
    };
    if (room > 0) await this.#hear(batch.slice(0, room), letters, receive);
    if (settle) await settle();
    if (batch.length > room) {
      throw new LimitError(
        `learning needs more than ${maxQueries} queries, which is the limit (--max-queries)`,
      );
    }
  }

  /**
   * Asks the teacher these words and those that wait to be confirmed. It passes on the new answers that contradict
   * none before, and the others end the run.
   */
  async #hear(fresh: readonly WordId[], spelled: readonly Letters[], receive: Receive): Promise<void> {
    const { teacher, signal, onFact } = this.#options;
    const again = [...this.#toConfirm];
    this.#toConfirm.clear();
    for (const word of again) this.#table.unmark(word, UNCONFIRMED);
    const [batch, letters] = [
      fresh.concat(again),
      spelled.concat(again.map((word) => this.words.letters(word))),
    ];
    let conflict: Error | undefined;
    const compare: Receive = (index, answer) => {
      let disputed = false as boolean;
      this.#eachOutput(batch[index], answer, (word, output) => {
        if (disputed || !this.#table.has(word, KNOWN | STORED)) return;
        const earlier = this.#table.outputOf(word);
        if (earlier === output) return;
        disputed = true;
        const symbols = this.#spell(word);
        const given = typeof answer === 'object' ? answer.slice(0, symbols.length) : answer;
        onFact?.(factOf(symbols, given, 'disputed'));
        conflict ??= new InconsistentTeacherError(symbols, teacher.alphabet, [earlier, output]);
      });
      if (!disputed && index < fresh.length) receive(index, answer);
    };
    await teacher.ask(letters, compare, signal);
    if (conflict) throw conflict;
  }

  /** Visits the words that an answer speaks of, shortest first. */
  #eachOutput(word: WordId, answer: Answer, visit: (word: WordId, output: Out) => void): void {
    if (typeof answer !== 'object') visit(word, answer as Out);
    else this.#pathTo(word).forEach((prefix, step) => visit(prefix, answer[step] as Out));
  }

  /** The word's prefixes, shortest first and itself last, after the longest that is empty or has the flag. */
  #pathTo(word: WordId, flag = 0): WordId[] {
    const path: WordId[] = [];
    for (; word !== EMPTY && !this.#table.has(word, flag); word = this.words.parent(word)) path.push(word);
    return path.reverse();
  }

  #tell(word: WordId): void {
    if (this.#table.has(word, ASKED) && !this.#table.has(word, TOLD)) this.#membershipQueries++;
    this.#table.mark(word, TOLD);
  }

  #spell(word: WordId): Word {
    return toWord(this.words.letters(word), this.#options.teacher.alphabet);
  }
}
