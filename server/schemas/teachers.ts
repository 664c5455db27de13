import { type Static, Type } from '@sinclair/typebox';
import { TeacherSchema } from '../../teachers/description.js';
import { closed, WordSchema } from './common.js';
import { RepliesSchema } from './problem.js';
import { AlphabetSchema, SessionSettingsSchema } from './sessions.js';

export const NamedTeachersSchema = Type.Object({
  teachers: Type.Array(Type.Object({ name: Type.String(), type: Type.String() })),
});
export type NamedTeachers = Static<typeof NamedTeachersSchema>;

export const TrialBodySchema = closed({
  teacher: TeacherSchema,
  alphabet: Type.Optional(AlphabetSchema),
  word: Type.Union([WordSchema, Type.String({ description: 'The word as it is typed.' })]),
  ...Type.Pick(SessionSettingsSchema, ['join', 'timeoutMs', 'within', 'outputs']).properties,
});
export type TrialBody = Static<typeof TrialBodySchema>;

export const TrialSchema = Type.Object({
  accepted: Type.Boolean({ description: 'Beside `output`, it only says that the system answered.' }),
  output: Type.Optional(Type.Union([Type.String(), Type.Array(Type.String())])),
  ms: Type.Number(),
  replies: Type.Optional(RepliesSchema),
});
export type Trial = Static<typeof TrialSchema>;
