import { setImmediate as nextTurn } from 'node:timers/promises';
import { messageOf } from '../../../automata/errors.js';
import type { Outcome, RoundReport } from '../../../teachers/run.js';
import type { JobContext } from '../../jobs/job.js';
import type { Progress } from '../../schemas/sessions.js';
import type { SignedFact } from '../../storage/fact-log.js';
import { toLines } from '../../storage/log.js';
import { type StoredRound, summaryOf } from '../files.js';
import type { Ending, JournalEntry } from '../journal.js';

/** Small entries keep the server's event loop free. */
export const FACTS_PER_ENTRY = 5000;
const ROUNDS_PER_ENTRY = 200;

/**
 * Sends the server what a run finds out, one entry at a time: whatever gathers while one is being synced
 * goes into the next. A rerun retraces the stored rounds, and only those that differ are written.
 */
export class Recorder {
  readonly #facts: SignedFact[] = [];
  readonly #rounds: StoredRound[] = [];
  #keepRounds: number | undefined;
  #sending: Promise<void> | undefined;
  #progress: Progress;
  #progressIsNew = false;

  constructor(
    private readonly emit: JobContext<JournalEntry>['emit'],
    private storedRounds: readonly StoredRound[],
    queries: number,
  ) {
    this.#progress = { round: 0, states: 0, queries };
  }

  addFact(fact: SignedFact): void {
    this.#facts.push(fact);
    this.#wake();
  }

  addRound(report: RoundReport, queries: number): void {
    const { round, states } = report.standing;
    this.#progress = { ...this.#progress, round, states };
    const found = { round, states, queries, counterexample: report.counterexample, delta: report.delta() };
    const stored = this.storedRounds.at(round - 1);
    if (stored && JSON.stringify({ ...stored, queries }) === JSON.stringify(found)) return;
    this.#dropRoundsAfter(round - 1);
    this.#rounds.push(found);
    this.#wake();
  }

  showProgress(queries: number, rate: number): void {
    this.#progress = { ...this.#progress, queries, rate: Math.round(10 * rate) / 10 };
    this.#progressIsNew = true;
    this.#wake();
  }

  /** Holds a fast teacher back when the disk falls behind. */
  settle(): Promise<void> | undefined {
    return this.#facts.length > 4 * FACTS_PER_ENTRY ? this.#sending : undefined;
  }

  /** Resolves when all is stored. */
  async finish(outcome: Outcome, queries: number): Promise<Ending> {
    const { round, states } = this.#progress;
    if (outcome.status !== 'stopped') this.#dropRoundsAfter(round);
    this.#wake();
    await this.#sending;
    const progress = { round, states, queries };
    if (outcome.status === 'waiting') return { status: 'waiting', progress };
    if (outcome.status === 'done') {
      return {
        status: 'done',
        result: outcome.result,
        progress: { ...progress, states: outcome.result.model.states },
      };
    }
    return { status: 'failed', error: messageOf(outcome.error), result: outcome.result, progress };
  }

  #dropRoundsAfter(count: number): void {
    if (this.storedRounds.length <= count) return;
    this.storedRounds = [];
    this.#keepRounds = count;
  }

  #wake(): void {
    this.#sending ??= this.#send();
  }

  async #send(): Promise<void> {
    await nextTurn();
    while (
      this.#facts.length + this.#rounds.length > 0 ||
      this.#keepRounds !== undefined ||
      this.#progressIsNew
    ) {
      const rounds = this.#rounds.splice(0, ROUNDS_PER_ENTRY);
      const entry = {
        facts: toLines(this.#facts.splice(0, FACTS_PER_ENTRY)),
        keepRounds: this.#keepRounds,
        rounds: toLines(rounds),
        summaries: rounds.map(summaryOf),
        // Progress never names a round that cannot be read yet.
        progress: this.#progressIsNew && this.#rounds.length === 0 ? this.#progress : undefined,
      };
      this.#keepRounds = undefined;
      this.#progressIsNew = false;
      await this.emit(entry);
    }
    this.#sending = undefined;
  }
}
