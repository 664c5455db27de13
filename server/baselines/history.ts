import { messageOf } from '../../automata/errors.js';
import { Refusal } from '../problem.js';
import type { CheckSummary } from '../schemas/baselines.js';
import type { Services } from '../services.js';
import { StoredDocument } from '../storage/document.js';
import { remove } from '../storage/files.js';
import { type BaselineFiles, type BaselineRecord, CHECK_KIND, type CheckRecord } from './files.js';
import { runCheck } from './run-check.js';

/** Older checks are deleted. */
const KEPT_CHECKS = 1000;

const NOT_STORED = "the outcome could not be stored; the server's log says why";

/** The checks of one baseline, of which only the latest can be running. The caller makes one change at a time. */
export class History {
  /** Newest first. */
  #ids: number[] = [];
  #latest: StoredDocument<CheckRecord> | undefined;
  #running: { stop: AbortController; ended: Promise<void> } | undefined;

  private constructor(
    private readonly id: string,
    private readonly files: BaselineFiles,
    private readonly services: Services,
  ) {}

  static async open(id: string, files: BaselineFiles, services: Services): Promise<History> {
    const history = new History(id, files, services);
    history.#ids = await files.checkIds();
    if (history.#ids.length > 0) {
      const opening = StoredDocument.open(files.check(history.#ids[0]).path, CHECK_KIND);
      history.#latest = await opening.catch((error: unknown) => history.#complain(error));
    }
    return history;
  }

  get ids(): readonly number[] {
    return this.#ids;
  }

  get latest(): CheckRecord | undefined {
    return this.#latest && this.#asItStands(this.#latest.data);
  }

  get busy(): boolean {
    return this.latest?.status === 'running';
  }

  async read(id: number): Promise<CheckRecord> {
    const { latest } = this;
    if (latest?.id === id) return latest;
    const stored = this.#ids.includes(id) ? await this.files.check(id).read() : null;
    if (stored === null) throw new Refusal(404, 'this baseline has no such check');
    return this.#asItStands(stored);
  }

  /** Leaves out, and logs, those that cannot be read. */
  async readAll(ids: readonly number[]): Promise<CheckRecord[]> {
    const checks: (CheckRecord | undefined)[] = [];
    for (const id of ids) checks.push(await this.read(id).catch((error: unknown) => this.#complain(error)));
    return checks.filter((check) => check !== undefined);
  }

  async start(baseline: BaselineRecord, trigger: CheckSummary['trigger']): Promise<CheckRecord> {
    const id = (this.#ids.at(0) ?? 0) + 1;
    if (this.busy) throw new Refusal(409, `check ${id - 1} is still running, and checks never overlap`);
    await this.#running?.ended;
    const version = baseline.versions.length;
    const record = { id, version, trigger, status: 'running' as const, startedAt: new Date().toISOString() };
    const check = await StoredDocument.create(this.files.check(id).path, CHECK_KIND, record);
    this.#ids.unshift(id);
    this.#run(baseline, check);
    for (const old of this.#ids.splice(KEPT_CHECKS)) {
      await remove(this.files.check(old).path).catch((error: unknown) => this.#complain(error));
    }
    return record;
  }

  /** Runs an unfinished check again from its start, on the baseline as it is now. */
  resume(baseline: BaselineRecord): void {
    if (this.#latest?.data.status === 'running') this.#run(baseline, this.#latest);
  }

  async halt(): Promise<void> {
    this.#running?.stop.abort();
    await this.#running?.ended;
  }

  #run(baseline: BaselineRecord, check: StoredDocument<CheckRecord>): void {
    const { id, files, services } = this;
    const stop = new AbortController();
    const ended = runCheck({ id, baseline, files, check, signal: stop.signal }, services)
      .then(() =>
        services.log.info({ baseline: id, check: check.data.id, status: check.data.status }, 'check ended'),
      )
      .catch((error: unknown) => this.#complain(error))
      .finally(() => {
        // A halted check still counts as running: it is about to be resumed.
        if (!stop.signal.aborted) this.#running = undefined;
      });
    this.#latest = check;
    this.#running = { stop, ended };
  }

  #asItStands(check: CheckRecord): CheckRecord {
    const abandoned = check.status === 'running' && (!this.#running || check.id !== this.#ids[0]);
    return abandoned ? { ...check, status: 'failed', error: NOT_STORED } : check;
  }

  #complain(error: unknown): undefined {
    this.services.log.error({ baseline: this.id }, messageOf(error));
    return undefined;
  }
}
