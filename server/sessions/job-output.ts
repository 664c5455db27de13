import type { Question, Status } from '../schemas/answers.js';
import type { SessionResult } from '../schemas/common.js';
import type { RoundSummary } from '../schemas/rounds.js';
import type { Progress } from '../schemas/sessions.js';
import type { SessionFiles } from './files.js';

/** What a job has to store or to tell. Records come as finished lines, so the server only writes them. */
export interface JournalEntry {
  readonly facts?: string;
  /** The stored rounds past this many no longer hold. */
  readonly keepRounds?: number;
  readonly rounds?: string;
  readonly summaries?: readonly RoundSummary[];
  readonly progress?: Progress;
}

/** How a run of the learner ended. */
export interface Ending {
  readonly status: Extract<Status, 'done' | 'waiting' | 'failed'>;
  readonly progress: Progress;
  readonly question?: Question;
  readonly result?: SessionResult | undefined;
  readonly error?: string;
}

export async function store(
  files: SessionFiles,
  { facts = '', keepRounds, rounds = '' }: JournalEntry,
): Promise<void> {
  await files.facts.appendLines(facts);
  if (keepRounds !== undefined) await files.rounds.keepFirst(keepRounds);
  await files.rounds.appendLines(rounds);
}
