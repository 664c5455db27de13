import type { Logger } from 'pino';
import { messageOf } from '../../automata/errors.js';
import { skippedWords } from '../../teachers/human/asides.js';
import { redact } from '../../teachers/redact.js';
import { DEFAULT_ALGORITHM } from '../../engine/settings.js';
import type { Lane } from '../jobs/worker-pool.js';
import type { SessionResult } from '../schemas/common.js';
import type { ServerEvents } from '../schemas/events.js';
import type { Session as SessionView, SessionSummary } from '../schemas/sessions.js';
import { type Changes, StoredDocument } from '../storage/document.js';
import { remove } from '../storage/files.js';
import { type SessionFiles, type State, STATE_KIND } from './files.js';
import { type Ending, type JournalEntry, store } from './job-output.js';

/** Up to here, reading a session takes milliseconds. */
const SMALL = { queries: 5000, states: 50 };

export type Announce = <Name extends keyof ServerEvents>(
  name: Name,
  event: Parameters<ServerEvents[Name]>[0],
) => void;

/** The record of one session: it stores each change, and then announces it. */
export class Session {
  /** What is true but not stored: the progress of a run, or a failure that a full disk kept from being written. */
  #unstored: Partial<Pick<State, 'progress' | 'status' | 'error'>> = {};

  private constructor(
    readonly id: string,
    readonly files: SessionFiles,
    private readonly document: StoredDocument<State>,
    readonly announce: Announce,
    private readonly log: Logger,
  ) {}

  /** Throws if one of the session's files is damaged. */
  static async open(id: string, files: SessionFiles, announce: Announce, log: Logger): Promise<Session> {
    const session = new Session(
      id,
      files,
      await StoredDocument.open(files.statePath, STATE_KIND),
      announce,
      log,
    );
    await Promise.all([files.plan.readExisting(), session.result(), session.#checkAnswers()]);
    return session;
  }

  /** The length of a log at rest is known, so only one that has changed needs reading. */
  async #checkAnswers(): Promise<void> {
    const { status, answeredBytes } = this.state;
    if (status === 'running' || status === 'paused') return;
    const bytes = await this.files.facts.size();
    if (bytes !== answeredBytes) await this.files.facts.read();
    if (bytes < answeredBytes)
      this.log.warn({ session: this.id }, `${this.files.facts.path} has been cut short`);
  }

  get state(): State {
    return { ...this.document.data, ...this.#unstored };
  }

  get createdAt(): string {
    return this.document.data.createdAt;
  }

  /** Where to read its logs, so that a large session never holds up the worker that serves people. */
  get lane(): Lane {
    const { queries, states } = this.state.progress;
    return queries > SMALL.queries || states > SMALL.states ? 'heavy' : 'light';
  }

  get summary(): SessionSummary {
    const { name, status, teacherType, progress, error, createdAt, updatedAt } = this.state;
    return { id: this.id, name, status, teacherType, progress, error, createdAt, updatedAt };
  }

  /** Whether the stored result holds. */
  get ended(): boolean {
    return ['done', 'failed'].includes(this.document.data.status);
  }

  /** The result, or the unfinished hypothesis of a failed session. */
  async result(): Promise<SessionResult | undefined> {
    return this.ended ? ((await this.files.result.read()) ?? undefined) : undefined;
  }

  /** All that may be shown of it. */
  async view(): Promise<SessionView> {
    const { summary } = this;
    const skipped = this.state.asides && skippedWords(this.state.asides);
    const [{ teacher, settings, opened }, result] = await Promise.all([
      this.files.plan.readExisting(),
      this.result(),
    ]);
    const { algorithm = DEFAULT_ALGORITHM } = settings;
    const shown = {
      teacher: redact(teacher),
      settings: { ...settings, examples: undefined, hints: undefined },
    };
    return { ...summary, ...opened, ...shown, algorithm, skipped, result };
  }

  /** Changes what no summary shows. */
  note(changes: Changes<State>): Promise<void> {
    return this.document.update(changes);
  }

  async enter(status: State['status'], changes: Partial<State> = {}): Promise<void> {
    const before = this.state;
    const updatedAt = new Date().toISOString();
    const progress = { ...before.progress, rate: undefined };
    await this.document.update({
      status,
      error: undefined,
      question: { kind: 'none' },
      progress,
      updatedAt,
      ...changes,
    });
    this.#unstored = {};
    if (status !== before.status)
      this.log.info({ session: this.id, status, error: changes.error }, `session ${status}`);
    this.announce('session', this.summary);
    if (before.teacherType === 'human')
      this.announce('question', { sessionId: this.id, question: this.state.question });
  }

  async record(entry: JournalEntry): Promise<void> {
    await store(this.files, entry);
    for (const round of entry.summaries ?? []) this.announce('round', { sessionId: this.id, ...round });
    if (!entry.progress) return;
    this.#unstored.progress = entry.progress;
    this.announce('session', this.summary);
  }

  async conclude({ status, result, ...ending }: Ending, changes: Partial<State> = {}): Promise<void> {
    if (result) await this.files.result.write(result);
    else if (status === 'failed') await remove(this.files.result.path);
    await this.enter(status, { ...changes, ...ending, answeredBytes: await this.files.facts.size() });
  }

  /** Never throws. If not even the failure can be stored, the next start tries the session again. */
  async fail(cause: unknown): Promise<void> {
    const failure = {
      status: 'failed' as const,
      error: messageOf(cause),
      progress: { ...this.state.progress, rate: undefined },
    };
    this.log.error({ session: this.id, err: cause }, 'session broke off');
    await this.conclude(failure).catch(() => {
      this.#unstored = failure;
      this.announce('session', this.summary);
    });
  }
}
