import { counted } from '../../automata/figures.js';
import type { OutputKind } from '../../automata/machines/machine.js';
import type { CharSet } from '../../automata/words/char-set.js';
import { type Alphabet, quoteWord, type Word } from '../../automata/words/word.js';
import type { TeacherContext } from '../context.js';
import type { Outputs } from '../replies/outputs.js';
import { TeacherError } from '../teacher-error.js';
import type { Answer } from '../teacher.js';
import { Doubt } from './doubt.js';
import { type Examine, Examiner } from './examiner.js';
import { Fault } from './fault.js';
import { type Replica, Replicas } from './replicas.js';
import { RetryBudget } from './retry.js';
import { type Deadline, DEFAULT_TIMEOUT_MS, Pacer, sleepUntil } from './time.js';
import { Witnesses } from './witnesses.js';

const LONGEST_RETRY_AFTER_MS = 300_000;
const NOTICE = { afterMs: 1000, everyMs: 30_000 };

export interface Attempt extends Deadline {
  readonly replica: number;
  /** Whether these words have not been tried before. */
  readonly isFirst: boolean;
  /** Waits for the rate limit. The first request of an attempt has waited already. */
  pace(): Promise<void>;
}

/** A system that may be slow and may fail. Retries, replicas and limits are not its concern. */
export interface BlackBox {
  /** How many attempts run at once on each replica, unless the user says otherwise. */
  readonly concurrency: number;
  /** Set when a replica must never run more than `concurrency` attempts, whatever the user says. */
  readonly exclusive?: boolean;
  readonly replicas?: number;
  /** The most words in one attempt: 1 by default. */
  readonly batch?: number;
  /** Set when the words of an attempt are taken in turn: it may answer only the first few, and a fault is the first's. */
  readonly inTurn?: boolean;
  /** Set when a word takes a reset, and then a request for each symbol. */
  readonly hasSteps?: boolean;
  readonly outputs?: OutputKind | undefined;
  /** What is known of outputs that are made of parts. */
  readonly knowledge?: Outputs | undefined;
  /** With no alphabet, the characters that it can deliver unchanged: all by default. */
  readonly carries?: CharSet | undefined;
  /** The replica on which this word would cost least, if there is one. */
  readonly replicaFor?: ((word: Word) => number | undefined) | undefined;
  /** Tries once, and throws a `Fault` if another try may help. Only a lone word may get a `Doubt`. */
  answer(words: readonly Word[], attempt: Attempt): readonly Answer[] | Promise<readonly Answer[]>;
}

interface Miss {
  readonly fault: Fault;
  readonly replica: Replica;
  readonly began: number;
}

/** Puts questions to a black box until it answers, or until there is no hope that it will. */
export class Asker {
  readonly concurrency: number;
  readonly witnesses: Witnesses;
  readonly #examiner: Examiner;
  readonly #replicas: Replicas;
  readonly #pacer: Pacer;
  #lastAnswer = -Infinity;
  /** When the system last asked to be left alone, or the end of the wait that it named. */
  #lastExcuse = -Infinity;
  #lastNotice = -Infinity;

  constructor(
    private readonly box: BlackBox,
    private readonly alphabet: Alphabet,
    private readonly context: TeacherContext,
  ) {
    const { replicas = 1, concurrency } = box;
    const each = box.exclusive ? concurrency : Infinity;
    this.concurrency = Math.min(context.concurrency ?? concurrency * replicas, each * replicas);
    this.witnesses = new Witnesses(alphabet, box.hasSteps ?? false, !box.outputs);
    this.#examiner = new Examiner(this.witnesses, box.knowledge);
    this.#replicas = new Replicas(replicas, { inAll: this.concurrency, each });
    this.#pacer = new Pacer(context.rate);
  }

  async answer(words: readonly Word[], signal: AbortSignal): Promise<readonly Answer[]> {
    const outcome = await this.#try(words, signal, true, this.box.replicaFor?.(words[0]));
    const answers =
      'fault' in outcome
        ? await this.#insist(
            words,
            outcome,
            signal,
            this.#examiner.ofOneWord((word) => this.#probe(word, signal)),
          )
        : outcome;
    this.#examiner.noteAnswer(words[0], answers[0]);
    return answers;
  }

  /** Tries until there is an answer. */
  async #insist(
    words: readonly Word[],
    first: Miss,
    signal: AbortSignal,
    examine: Examine,
  ): Promise<readonly Answer[]> {
    const budget = new RetryBudget(this.context.retries, this.box.hasSteps ? words[0].length + 1 : 1);
    let wasDoubted = false;
    for (let tries = 1, miss = first, lastFault = first.began; ; tries++) {
      const fault = miss.fault instanceof Doubt ? await examine(miss.fault) : miss.fault;
      wasDoubted ||= miss.fault instanceof Doubt;
      if (fault instanceof Fault) {
        const delayMs = this.#delayAfter({ ...miss, fault }, budget, first.began, lastFault);
        if (delayMs === undefined) throw this.#failure(words, tries, fault.message);
        lastFault = performance.now();
        if (lastFault - first.began >= NOTICE.afterMs) this.#notify(`still trying: ${fault.message}`);
        await sleepUntil(lastFault + delayMs, signal);
      } else if (fault) return fault;

      // A doubt goes to the next replica, in case it is the trouble of only one.
      const next = fault ? undefined : (miss.replica.index + 1) % (this.box.replicas ?? 1);
      const outcome = await this.#try(words, signal, false, next);
      if ('fault' in outcome) miss = outcome;
      else {
        if (wasDoubted) this.#examiner.noteDoubtGone();
        return outcome;
      }
    }
  }

  /** Asks a witness from a reset, and doubts nothing. */
  async #probe(word: Word, signal: AbortSignal): Promise<Answer> {
    const outcome = await this.#try([word], signal, false);
    const believe: Examine = ({ answer }) => Promise.resolve([answer]);
    return ('fault' in outcome ? await this.#insist([word], outcome, signal, believe) : outcome)[0];
  }

  async #try(
    words: readonly Word[],
    signal: AbortSignal,
    isFirst: boolean,
    preferred?: number,
  ): Promise<readonly Answer[] | Miss> {
    const { timeoutMs = DEFAULT_TIMEOUT_MS, rate } = this.context;
    const replica = await this.#replicas.acquire(preferred);
    const pace = (): Promise<void> => this.#pace(replica, signal);
    let began = 0;
    try {
      if (rate !== undefined || replica.pausedUntil > 0) await pace();
      signal.throwIfAborted();
      began = performance.now();
      const answers = await this.box.answer(words, {
        replica: replica.index,
        isFirst,
        timeoutMs,
        signal,
        pace,
      });
      replica.faults = 0;
      this.#lastAnswer = performance.now();
      return answers;
    } catch (fault) {
      signal.throwIfAborted();
      if (!(fault instanceof Fault)) throw fault;
      if (!(fault instanceof Doubt)) this.#blame(replica, fault, began);
      return { fault, replica, began };
    } finally {
      this.#replicas.release(replica);
    }
  }

  /** The wait before the next try, or undefined when it is time to give up. */
  #delayAfter(
    { fault, replica }: Miss,
    budget: RetryBudget,
    firstTry: number,
    lastFault: number,
  ): number | undefined {
    // Meeting a dead replica says nothing against this word.
    if (this.#replicas.someAreHealthy && replica.faults > 1) return 1;
    const now = performance.now();
    const { throttled, retryAfterMs = 0 } = fault.details;
    const since = Math.max(firstTry, this.#lastAnswer);
    if (!throttled && retryAfterMs === 0) return budget.spend(now - Math.max(since, this.#lastExcuse));
    this.#lastExcuse = Math.max(this.#lastExcuse, now, replica.pausedUntil);
    return budget.wait(now - since, { isNamed: retryAfterMs > 0, lostTurn: this.#lastAnswer > lastFault });
  }

  #blame(replica: Replica, { message, details }: Fault, began: number): void {
    const { retryAfterMs = 0 } = details;
    this.#replicas.noteFault(
      replica,
      performance.now() - began,
      Math.min(retryAfterMs, LONGEST_RETRY_AFTER_MS),
    );
    const { someAreHealthy } = this.#replicas;
    const wait = `${message}, and asked for a wait of ${Math.round(retryAfterMs / 1000)} s`;
    if (retryAfterMs > LONGEST_RETRY_AFTER_MS && !someAreHealthy) throw new TeacherError(wait);
    if (retryAfterMs >= NOTICE.afterMs) this.#notify(wait);
    if (someAreHealthy && replica.faults === 8) this.#notify(`going on without a replica: ${message}`);
  }

  async #pace(replica: Replica, signal: AbortSignal): Promise<void> {
    do {
      await sleepUntil(replica.pausedUntil, signal);
      await sleepUntil(this.#pacer.takeTurn(), signal);
    } while (performance.now() < replica.pausedUntil);
  }

  #notify(message: string): void {
    if (performance.now() - this.#lastNotice < NOTICE.everyMs) return;
    this.#lastNotice = performance.now();
    this.context.notify?.(message);
  }

  #failure(words: readonly Word[], tries: number, cause: string): TeacherError {
    const others = words.length > 1 && !this.box.inTurn ? ` and ${words.length - 1} more` : '';
    const question = `the word ${quoteWord(words[0], this.alphabet)}${others}`;
    return new TeacherError(`${cause} (no answer to ${question} after ${counted(tries, 'try', 'tries')})`);
  }
}
