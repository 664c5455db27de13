import { createHash } from 'node:crypto';
import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { type Static, Type } from '@sinclair/typebox';
import type { TeacherDescription } from '../../teachers/description.js';
import { checker } from '../../formats/common/schema-checker.js';
import { BaselineSchema, CheckSummarySchema, VersionSchema } from '../schemas/baselines.js';
import { needsSecondFormat, type ModelOrMachine, ModelOrMachineSchema } from '../schemas/common.js';
import { type DocumentKind, SyncedFile } from '../storage/document.js';

/** A stored model is named by its content, so a drift that lasts for many checks is stored once. */
const Digest = Type.String({ pattern: '^[0-9a-f]+$' });

const RecordSchema = Type.Object({
  ...Type.Omit(BaselineSchema, ['id', 'teacherType', 'version', 'nextCheckAt', 'lastCheck', 'model'])
    .properties,
  teacher: Type.Unsafe<TeacherDescription>(Type.Object({ type: Type.String() })),
  versions: Type.Array(Type.Object({ ...VersionSchema.properties, model: Digest }), { minItems: 1 }),
});
/** What is stored of a baseline, secrets included. */
export type BaselineRecord = Static<typeof RecordSchema>;

const CheckRecordSchema = Type.Object({
  ...CheckSummarySchema.properties,
  system: Type.Optional(Type.Object({ model: Digest, states: Type.Integer() })),
});
export type CheckRecord = Static<typeof CheckRecordSchema>;

export const BASELINE_KIND: DocumentKind<BaselineRecord> = {
  format: 'residua-baseline/1',
  check: checker(RecordSchema),
};
export const CHECK_KIND: DocumentKind<CheckRecord> = {
  format: 'residua-check/1',
  next: {
    format: 'residua-check/2',
    isNeededBy: ({ result }) => result?.kind !== undefined,
  },
  check: checker(CheckRecordSchema),
};
const MODEL_KIND: DocumentKind<{ model: ModelOrMachine }> = {
  format: 'residua-baseline-model/1',
  next: { format: 'residua-baseline-model/2', isNeededBy: ({ model }) => needsSecondFormat(model) },
  check: checker(Type.Object({ model: ModelOrMachineSchema })),
};

/** The files in one baseline's folder. Each is written whole or not at all. */
export class BaselineFiles {
  constructor(readonly folder: string) {}

  get recordPath(): string {
    return join(this.folder, 'baseline.json');
  }

  check(id: number): SyncedFile<CheckRecord> {
    return new SyncedFile(join(this.folder, `check-${id}.json`), CHECK_KIND);
  }

  /** Newest first. */
  async checkIds(): Promise<number[]> {
    const ids = (await readdir(this.folder)).flatMap((name) => /(?<=^check-)\d+(?=\.json$)/.exec(name) ?? []);
    return ids.map(Number).sort((left, right) => right - left);
  }

  async readModel(digest: string): Promise<ModelOrMachine> {
    return (await this.#model(digest).readExisting()).model;
  }

  async writeModel(model: ModelOrMachine): Promise<{ model: string; states: number }> {
    const digest = createHash('sha256').update(JSON.stringify(model)).digest('hex').slice(0, 32);
    await this.#model(digest).write({ model });
    return { model: digest, states: model.states };
  }

  #model(digest: string): SyncedFile<{ model: ModelOrMachine }> {
    return new SyncedFile(join(this.folder, `model-${digest}.json`), MODEL_KIND);
  }
}
