import type { Cron } from 'croner';
import { messageOf } from '../../automata/errors.js';
import { redact } from '../../teachers/redact.js';
import { Refusal } from '../problem.js';
import type * as Api from '../schemas/baselines.js';
import type { ModelOrMachine } from '../schemas/common.js';
import type { Services } from '../services.js';
import { StoredDocument } from '../storage/document.js';
import { Serial } from '../storage/serial.js';
import { BASELINE_KIND, BaselineFiles, type BaselineRecord, type CheckRecord } from './files.js';
import { History } from './history.js';
import { revise, shownWebhook } from './pin.js';
import { startSchedule } from './schedule.js';

/** A model in its versions, the teacher that it describes, and the checks of one against the other. */
export class Baseline {
  readonly #changes = new Serial();
  #cron: Cron | undefined;
  /** Why no more changes are taken. */
  #retired: Refusal | undefined;

  private constructor(
    readonly id: string,
    private readonly files: BaselineFiles,
    private readonly record: StoredDocument<BaselineRecord>,
    readonly history: History,
    private readonly services: Services,
  ) {}

  /** Starts the schedule, and any check that was interrupted. */
  static async open(id: string, folder: string, services: Services): Promise<Baseline> {
    const files = new BaselineFiles(folder);
    const record = await StoredDocument.open(files.recordPath, BASELINE_KIND);
    const baseline = new Baseline(id, files, record, await History.open(id, files, services), services);
    baseline.#proceed();
    return baseline;
  }

  get createdAt(): string {
    return this.record.data.createdAt;
  }

  /** With its secrets. */
  get teacher(): BaselineRecord['teacher'] {
    return this.record.data.teacher;
  }

  get summary(): Api.BaselineSummary {
    const { name, teacher, versions, schedule, timezone, createdAt, updatedAt } = this.record.data;
    const { latest } = this.history;
    return {
      id: this.id,
      name,
      teacherType: teacher.type,
      version: versions.length,
      schedule,
      timezone,
      nextCheckAt: this.#cron?.nextRun()?.toISOString(),
      lastCheck: latest && summaryOf(latest),
      createdAt,
      updatedAt,
    };
  }

  async view(): Promise<Api.Baseline> {
    const { sessionId, teacher, alphabet, settings, versions } = this.record.data;
    return {
      ...this.summary,
      sessionId,
      teacher: redact(teacher),
      alphabet,
      settings: { ...settings, hints: undefined },
      webhook: shownWebhook(this.record.data),
      versions: versions.map(({ version, states, createdAt, check }) => ({
        version,
        states,
        createdAt,
        check,
      })),
      model: await this.model(),
    };
  }

  async model(version = this.record.data.versions.length): Promise<ModelOrMachine> {
    const found = this.record.data.versions.find((stored) => stored.version === version);
    if (!found) throw new Refusal(404, `this baseline has no version ${version}`);
    return this.files.readModel(found.model);
  }

  async viewCheck(id: number): Promise<Api.Check> {
    const check = await this.history.read(id);
    const system = check.system && (await this.files.readModel(check.system.model));
    return { ...summaryOf(check), model: await this.model(check.version), system };
  }

  check(trigger: CheckRecord['trigger']): Promise<CheckRecord> {
    return this.#change(() => this.history.start(this.record.data, trigger));
  }

  patch(patch: Api.BaselinePatch, signal: AbortSignal): Promise<void> {
    return this.#change(async () => {
      const revised = await revise(this.record.data, patch, await this.model(), { ...this.services, signal });
      await this.#store(revised);
    });
  }

  /** Makes the system that a check learned the next version. By default, that of the latest finished check. */
  accept(checkId: number | undefined): Promise<void> {
    return this.#change(async () => {
      const { versions } = this.record.data;
      const id = checkId ?? this.history.ids.at(this.history.busy ? 1 : 0);
      if (id === undefined)
        throw new Refusal(409, 'no check has finished yet, so there is no change to accept');
      const { status, version, system, error } = await this.history.read(id);
      const refuse = (reason: string): Refusal =>
        new Refusal(409, `check ${id} has no change to accept: ${reason}`);
      if (version !== versions.length) throw refuse(`it is of version ${version}, which has been replaced`);
      if (!system) throw refuse(error ?? (status === 'same' ? 'it found no drift' : 'it is still running'));
      const next = { ...system, version: version + 1, createdAt: new Date().toISOString(), check: id };
      await this.#store({ versions: [...versions, next] });
    });
  }

  /** Stops all work. Unless `lastAct` fails, every later change is refused with `reason`. */
  retire(reason: Refusal, lastAct?: () => Promise<void>): Promise<void> {
    return this.#change(() =>
      this.#atRest(async () => {
        await lastAct?.();
        this.#retired = reason;
      }),
    );
  }

  #change<T>(task: () => Promise<T>): Promise<T> {
    return this.#changes.run(() => (this.#retired ? Promise.reject(this.#retired) : task()));
  }

  #store(changes: Partial<BaselineRecord>): Promise<void> {
    return this.#atRest(() => this.record.update({ ...changes, updatedAt: new Date().toISOString() }));
  }

  /** A check under way would judge by what no longer holds, so it starts again after `act`. */
  async #atRest(act: () => Promise<void>): Promise<void> {
    this.#cron?.stop();
    await this.history.halt();
    try {
      await act();
    } finally {
      if (!this.#retired) this.#proceed();
    }
  }

  #proceed(): void {
    this.#cron = startSchedule(this.record.data, () => this.#tick());
    this.history.resume(this.record.data);
  }

  async #tick(): Promise<void> {
    await this.check('schedule').catch((error: unknown) => {
      // A time that comes while a check is running, or after the end, is skipped.
      if (!(error instanceof Refusal)) this.services.log.error({ baseline: this.id }, messageOf(error));
    });
  }
}

export function summaryOf(check: CheckRecord): Api.CheckSummary {
  const summary = { ...check };
  delete summary.system;
  return summary;
}
