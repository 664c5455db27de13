import type { OutputKind } from '../../automata/machines/machine.js';
import type { CharSet } from '../../automata/words/char-set.js';
import { type Alphabet, quoteWord, type Word } from '../../automata/words/word.js';
import type { TeacherContext } from '../context.js';
import { TeacherError } from '../teacher-error.js';
import type { Answer } from '../teacher.js';
import { Fault } from './fault.js';
import { type Replica, Replicas } from './replicas.js';
import { LAST_DELAY_MS, RetryBudget } from './retry.js';
import { type Deadline, DEFAULT_TIMEOUT_MS, Pacer, sleepUntil } from './time.js';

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
  readonly outputs?: OutputKind | undefined;
  /** With no alphabet, the characters that it can deliver unchanged: all by default. */
  readonly carries?: CharSet | undefined;
  /** The replica on which this word would cost least, if there is one. */
  readonly replicaFor?: ((word: Word) => number | undefined) | undefined;
  /** How many requests a word takes, if more than one. */
  requestsFor?(word: Word): number;
  /** Tries once, and throws a `Fault` if another try may help. */
  answer(words: readonly Word[], attempt: Attempt): readonly Answer[] | Promise<readonly Answer[]>;
}

/** Puts questions to a black box until it answers, or until there is no hope that it will. */
export class Asker {
  readonly concurrency: number;
  readonly #replicas: Replicas;
  readonly #pacer: Pacer;
  #lastAnswer = -Infinity;
  #lastNotice = -Infinity;

  constructor(
    private readonly box: BlackBox,
    private readonly alphabet: Alphabet,
    private readonly context: TeacherContext,
  ) {
    const { replicas = 1, concurrency } = box;
    const each = box.exclusive ? concurrency : Infinity;
    this.concurrency = Math.min(context.concurrency ?? concurrency * replicas, each * replicas);
    this.#replicas = new Replicas(replicas, { inAll: this.concurrency, each });
    this.#pacer = new Pacer(context.rate);
  }

  async answer(words: readonly Word[], signal: AbortSignal): Promise<readonly Answer[]> {
    const budget = new RetryBudget(this.context.retries, this.box.requestsFor?.(words[0]) ?? 1);
    let firstTry: number | undefined;
    for (let tries = 1, lastFault = performance.now(); ; tries++) {
      const outcome = await this.#try(words, tries === 1, signal);
      if ('answers' in outcome) return outcome.answers;

      const { fault, began, hasStandIn } = outcome;
      const now = performance.now();
      firstTry ??= began;
      const silentMs = now - Math.max(firstTry, this.#lastAnswer);
      // Meeting a dead replica, or losing a turn to other words, says nothing against this word.
      const lostTurn = fault.details.throttled && this.#lastAnswer > lastFault;
      const delayMs = hasStandIn ? 1 : (budget.spend(silentMs) ?? (lostTurn ? LAST_DELAY_MS : undefined));
      if (delayMs === undefined) throw this.#failure(words, tries, fault.message);
      if (now - firstTry >= NOTICE.afterMs) this.#notify(`still trying: ${fault.message}`);
      lastFault = now;
      await sleepUntil(now + delayMs, signal);
    }
  }

  async #try(
    words: readonly Word[],
    isFirst: boolean,
    signal: AbortSignal,
  ): Promise<{ answers: readonly Answer[] } | { fault: Fault; began: number; hasStandIn: boolean }> {
    const { timeoutMs = DEFAULT_TIMEOUT_MS, rate } = this.context;
    const replica = await this.#replicas.acquire(this.box.replicaFor?.(words[0]));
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
      return { answers };
    } catch (fault) {
      signal.throwIfAborted();
      if (!(fault instanceof Fault)) throw fault;
      return { fault, began, hasStandIn: this.#blame(replica, fault, began) };
    } finally {
      this.#replicas.release(replica);
    }
  }

  /** Marks the replica, and tells whether it was failing already while another is healthy. */
  #blame(replica: Replica, { message, details }: Fault, began: number): boolean {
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
    return someAreHealthy && replica.faults > 1;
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
    return new TeacherError(
      `${cause} (no answer to ${question} after ${tries} ${tries === 1 ? 'try' : 'tries'})`,
    );
  }
}
