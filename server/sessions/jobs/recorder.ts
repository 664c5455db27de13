import { isDeepStrictEqual } from 'node:util';
import { messageOf } from '../../../automata/errors.js';
import { type Alphabet, TEXT, type Word } from '../../../automata/words/word.js';
import type { Outcome, RoundReport } from '../../../engine/run.js';
import type { Behaviour } from '../../../formats/behaviour.js';
import type { JobContext } from '../../jobs/job.js';
import type { SessionResult } from '../../schemas/common.js';
import type { Progress } from '../../schemas/sessions.js';
import { Batcher } from '../../storage/batcher.js';
import type { SignedFact } from '../../storage/fact-log.js';
import { toLines } from '../../storage/log.js';
import { type StoredRound, summaryOf } from '../files.js';
import type { Ending, JournalEntry } from '../job-output.js';

/** One thing that a run has found out. */
type Finding = Pick<JournalEntry, 'keepRounds' | 'progress'> & { fact?: SignedFact; round?: StoredRound };

/** Sends findings to the server in order, so that no progress names a round that cannot be read yet. */
export function findingsTo(emit: JobContext<JournalEntry>['emit']): Batcher<Finding> {
  return new Batcher((findings) => {
    const rounds = findings.flatMap(({ round }) => round ?? []);
    return emit({
      facts: toLines(findings.flatMap(({ fact }) => fact ?? [])),
      keepRounds: findings.find((finding) => 'keepRounds' in finding)?.keepRounds,
      rounds: toLines(rounds),
      summaries: rounds.map(summaryOf),
      progress: findings.findLast(({ progress }) => progress)?.progress,
    });
  });
}

/** Has the server store one run. A rerun retraces the stored rounds, and only those that differ are written. */
export class Recorder {
  readonly #findings: Batcher<Finding>;
  #standing = { round: 0, states: 0 };
  #symbols: StoredRound['symbols'];

  constructor(
    emit: JobContext<JournalEntry>['emit'],
    private storedRounds: readonly StoredRound[],
    private readonly alphabet?: Alphabet,
  ) {
    this.#findings = findingsTo(emit);
  }

  addFact(fact: SignedFact): void {
    this.#findings.add({ fact });
  }

  addRound(report: RoundReport<Behaviour>, queries: number): void {
    const { round, states } = report.standing;
    this.#standing = { round, states };
    const { counterexample } = report;
    // The first round needs no mark, and has none in the first format.
    const delta = { ...report.delta(), ...(round === 1 && { fresh: undefined }) };
    const found = {
      round,
      states,
      queries,
      counterexample,
      delta,
      symbols: this.#newSymbols(report),
    };
    const stored = this.storedRounds.at(round - 1);
    if (stored && JSON.stringify({ ...stored, queries }) === JSON.stringify(found)) return;
    this.#dropRoundsAfter(round - 1);
    this.#findings.add({ round: found });
  }

  /** Adds a guess that rests on assumptions after the rounds so far, unless it is the last of them. Gives its number. */
  addGuess(report: RoundReport, queries: number): number {
    const isRetracing = this.#standing.round > 0;
    const delta = report.delta();
    if (!isRetracing) {
      const last = this.storedRounds.at(-1);
      this.keepRounds();
      const { alphabet, classes } = report.hypothesis;
      const [before, now] = [
        [{ ...last?.delta, fresh: undefined }, this.#symbols ?? { alphabet, classes }],
        [
          { ...delta, fresh: undefined },
          { alphabet, classes },
        ],
      ].map((round) => JSON.stringify(round));
      if (before === now) return this.#standing.round;
    }
    const round = this.#standing.round + 1;
    this.addRound({ ...report, standing: { ...report.standing, round }, delta: () => delta }, queries);
    return round;
  }

  /** Writes a counterexample into the last stored round, which no rerun will retrace. */
  async refuteGuess(counterexample: Word): Promise<void> {
    const last = this.storedRounds.at(-1);
    if (!last) return;
    const round = { ...last, counterexample };
    this.#findings.add({ keepRounds: this.storedRounds.length - 1, round });
    this.storedRounds = this.storedRounds.with(-1, round);
    await this.#findings.flush();
  }

  /** Lets the stored rounds stand, unless this run has begun to retrace them. */
  keepRounds(): void {
    if (this.#standing.round > 0) return;
    const { round = 0, states = 0 } = this.storedRounds.at(-1) ?? {};
    this.#standing = { round, states };
    this.#symbols = this.storedRounds.findLast(({ symbols }) => symbols)?.symbols;
  }

  showProgress(queries: number, rate: number): void {
    this.#findings.add({ progress: { ...this.#standing, queries, rate: Math.round(10 * rate) / 10 } });
  }

  settle(): Promise<void> | undefined {
    return this.#findings.settle();
  }

  /** Resolves when all is stored. */
  async finish(outcome: Outcome<Behaviour> | { status: 'waiting' }, queries: number): Promise<Ending> {
    if (outcome.status !== 'stopped') this.#dropRoundsAfter(this.#standing.round);
    await this.#findings.flush();
    const progress: Progress = { ...this.#standing, queries };
    if (outcome.status === 'waiting') return { status: 'waiting', progress };
    if (outcome.status === 'stopped')
      return { status: 'failed', error: messageOf(outcome.error), result: outcome.result, progress };
    const result: SessionResult = outcome.result;
    return {
      status: 'done',
      result,
      progress: { ...progress, states: (result.model ?? result.machine).states },
    };
  }

  /** The classes of a text change as it is learned. A round holds them if it is the first with these. */
  #newSymbols({ hypothesis: { alphabet, classes } }: RoundReport<Behaviour>): StoredRound['symbols'] {
    const symbols = { alphabet: [...alphabet], classes };
    if (this.alphabet !== TEXT || isDeepStrictEqual(symbols, this.#symbols)) return undefined;
    return (this.#symbols = symbols);
  }

  #dropRoundsAfter(count: number): void {
    if (this.storedRounds.length <= count) return;
    this.storedRounds = [];
    this.#findings.add({ keepRounds: count });
  }
}
