import { type Static, Type } from '@sinclair/typebox';
import { TeacherSchema } from '../../teachers/description.js';
import { SettingsSchema } from '../../engine/settings-schema.js';
import { closed, WordSchema } from './common.js';
import { AlphabetSchema } from './sessions.js';

export const NamedTeachersSchema = Type.Object({
  teachers: Type.Array(Type.Object({ name: Type.String(), type: Type.String() })),
});
export type NamedTeachers = Static<typeof NamedTeachersSchema>;

export const TrialBodySchema = closed({
  teacher: TeacherSchema,
  alphabet: Type.Optional(AlphabetSchema),
  word: WordSchema,
  ...Type.Pick(SettingsSchema, ['join', 'timeoutMs']).properties,
});
export type TrialBody = Static<typeof TrialBodySchema>;

export const TrialSchema = Type.Object({ accepted: Type.Boolean(), ms: Type.Number() });
export type Trial = Static<typeof TrialSchema>;
