import { type Static, Type } from '@sinclair/typebox';
import type { SystemComparison } from '../../engine/comparison/compare-systems.js';
import { TeacherSchema } from '../../teachers/description.js';
import { KnownAnswerSchema } from './answers.js';
import { closed, OutputSchema, REPORT_FRAME, WordSchema } from './common.js';
import { RepliesSchema } from './problem.js';
import { AlphabetSchema, SessionSettingsSchema } from './sessions.js';

export const NamedTeachersSchema = Type.Object({
  teachers: Type.Array(Type.Object({ name: Type.String(), type: Type.String() })),
});
export type NamedTeachers = Static<typeof NamedTeachersSchema>;

export const TrialBodySchema = closed({
  teacher: TeacherSchema,
  sessionId: Type.Optional(
    Type.String({ description: 'Its secrets fill in those that `teacher` has as shown.' }),
  ),
  baselineId: Type.Optional(Type.String({ description: 'The same, from a baseline.' })),
  alphabet: Type.Optional(AlphabetSchema),
  word: Type.Union([WordSchema, Type.String({ description: 'The word as it is typed.' })]),
  ...Type.Pick(SessionSettingsSchema, ['join', 'timeoutMs', 'within', 'outputs']).properties,
});
export type TrialBody = Static<typeof TrialBodySchema>;

export const TrialSchema = Type.Object({
  accepted: Type.Boolean({ description: 'Beside `output`, it only says that the system answered.' }),
  output: KnownAnswerSchema.properties.output,
  ms: Type.Number(),
  replies: Type.Optional(RepliesSchema),
});
export type Trial = Static<typeof TrialSchema>;

export const CompareBodySchema = closed({
  left: TeacherSchema,
  right: TeacherSchema,
  alphabet: Type.Optional(AlphabetSchema),
  ...SessionSettingsSchema.properties,
});
export type CompareBody = Static<typeof CompareBodySchema>;

export const ComparisonSchema = Type.Unsafe<SystemComparison>(
  Type.Object({
    ...REPORT_FRAME,
    witnesses: Type.Array(Type.Object({ word: WordSchema, left: OutputSchema, right: OutputSchema })),
  }),
);
