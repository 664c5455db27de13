import { Optional, type Static, Type } from '@sinclair/typebox';
import type { MachineModel } from '../../automata/machines/machine-model.js';
import type { ModelInput } from '../../automata/nfa/model.js';
import { TeacherSchema } from '../../teachers/description.js';
import type { AnyReport } from '../../engine/regression/report.js';
import {
  closed,
  Count,
  DamageSchema,
  ModelOrMachineSchema,
  NameSchema,
  oneOf,
  OutputSchema,
  PAGE,
  REPORT_FRAME,
  Timestamp,
  WordSchema,
} from './common.js';
import { ModelQuerySchema } from './rounds.js';
import { AlphabetSchema, SessionSettingsSchema } from './sessions.js';

const BaselineSettingsSchema = Type.Omit(SessionSettingsSchema, ['examples']);

const Schedule = Type.String({
  minLength: 1,
  maxLength: 200,
  description: 'A cron pattern of five fields, or of six with the seconds first.',
});
const Timezone = Type.String({ minLength: 1, description: "The schedule's IANA time zone. Default: UTC." });
const Webhook = Type.String({
  minLength: 1,
  description: 'A URL that gets a POST when a check finds drift.',
});

export type GivenModel = ModelInput | MachineModel;

export const NewBaselineSchema = closed({
  sessionId: Optional(
    Type.String({ description: 'A finished session. It supplies whatever the other fields leave out.' }),
  ),
  name: Optional(NameSchema),
  model: Optional(
    Type.Unsafe<GivenModel>({
      type: 'object',
      description: 'A model or a machine. Needed without `sessionId`.',
    }),
  ),
  machine: Optional(Type.Unsafe<MachineModel>({ type: 'object', description: 'Another name for `model`.' })),
  teacher: Optional(TeacherSchema),
  alphabet: Optional(AlphabetSchema),
  schedule: Optional(Schedule),
  timezone: Optional(Timezone),
  webhook: Optional(Webhook),
  ...BaselineSettingsSchema.properties,
});
export type NewBaseline = Static<typeof NewBaselineSchema>;

/** A field that is left out stays as it is, and `null` removes one that allows it. */
export const BaselinePatchSchema = closed({
  name: Optional(NameSchema),
  teacher: Optional(TeacherSchema),
  schedule: Optional(Type.Union([Schedule, Type.Null()])),
  timezone: Optional(Type.Union([Timezone, Type.Null()])),
  webhook: Optional(Type.Union([Webhook, Type.Null()])),
  ...BaselineSettingsSchema.properties,
});
export type BaselinePatch = Static<typeof BaselinePatchSchema>;

const REPORT = {
  ...REPORT_FRAME,
  witnesses: Type.Array(Type.Object({ word: WordSchema, model: OutputSchema, system: OutputSchema })),
};

const CHECK = {
  id: Type.Integer({ description: 'Counts from 1 within the baseline.' }),
  version: Type.Integer({ description: 'The version of the model that was checked.' }),
  trigger: oneOf(['manual', 'schedule']),
  status: oneOf(
    ['running', 'same', 'drift', 'failed'],
    'After finding drift a check stays `running`, with its `result`, while it learns the changed system.',
  ),
  startedAt: Timestamp,
  finishedAt: Optional(Timestamp),
  result: Optional(Type.Unsafe<AnyReport>(Type.Object(REPORT, { title: 'CheckReport' }))),
  error: Optional(
    Type.String({ description: 'Why the check could not tell, or why the changed system was not learned.' }),
  ),
  webhook: Optional(Type.Object({ delivered: Type.Boolean(), error: Optional(Type.String()) })),
};

export const CheckSummarySchema = Type.Object(CHECK, { title: 'CheckSummary' });
export type CheckSummary = Static<typeof CheckSummarySchema>;

/** `model` is the version that was checked. `system` was learned after drift, and is what accepting adopts. */
export const CheckSchema = Type.Object(
  { ...CHECK, model: ModelOrMachineSchema, system: Optional(ModelOrMachineSchema) },
  { title: 'Check' },
);
export type Check = Static<typeof CheckSchema>;

/** Newest first. */
export const CheckPageSchema = Type.Object({ checks: Type.Array(CheckSummarySchema), ...PAGE });
export type CheckPage = Static<typeof CheckPageSchema>;

export const AcceptBodySchema = closed({
  check: Optional(
    Type.Integer({
      minimum: 1,
      description: 'The check that saw the change. Default: the latest that has finished.',
    }),
  ),
});

export const VersionSchema = Type.Object({
  version: Type.Integer(),
  states: Count,
  createdAt: Timestamp,
  check: Optional(Type.Integer({ description: 'The check whose change was accepted.' })),
});
export type Version = Static<typeof VersionSchema>;

export const VersionQuerySchema = closed({
  ...ModelQuerySchema.properties,
  version: Optional(Type.Integer({ minimum: 1 })),
});

const SUMMARY = {
  id: Type.String(),
  name: Type.String(),
  teacherType: Type.String(),
  version: Type.Integer({ description: 'Counts from 1, and grows with each accepted change.' }),
  schedule: Optional(Schedule),
  timezone: Optional(Timezone),
  nextCheckAt: Optional(Timestamp),
  lastCheck: Optional(CheckSummarySchema),
  createdAt: Timestamp,
  updatedAt: Timestamp,
};

const BaselineSummarySchema = Type.Object(SUMMARY, { title: 'BaselineSummary' });
export type BaselineSummary = Static<typeof BaselineSummarySchema>;

export const BaselineSchema = Type.Object(
  {
    ...SUMMARY,
    sessionId: Optional(Type.String()),
    teacher: TeacherSchema,
    alphabet: Optional(AlphabetSchema),
    settings: BaselineSettingsSchema,
    webhook: Optional(Type.String({ description: "The webhook's origin. The rest may be a secret." })),
    model: ModelOrMachineSchema,
    versions: Type.Array(VersionSchema),
  },
  { title: 'Baseline' },
);
export type Baseline = Static<typeof BaselineSchema>;

export const BaselinePageSchema = Type.Object({
  baselines: Type.Array(BaselineSummarySchema),
  damaged: DamageSchema,
  ...PAGE,
});
export type BaselinePage = Static<typeof BaselinePageSchema>;
