import { type Static, Type } from '@sinclair/typebox';
import { TeacherSchema } from '../../teachers/description.js';
import { SettingsSchema } from '../../engine/settings-schema.js';
import { RuleBodySchema, StatusSchema } from './answers.js';
import {
  ClassesSchema,
  closed,
  Count,
  DamageSchema,
  NameSchema,
  oneOf,
  OutputKindSchema,
  PAGE,
  PAGING,
  ResultSchema,
  Timestamp,
  WordSchema,
} from './common.js';

export const AlphabetSchema = Type.Array(Type.String({ minLength: 1 }));

export const SessionSettingsSchema = closed({
  ...SettingsSchema.properties,
  outputs: Type.Optional(
    Type.Boolean({ description: "Learn a machine, by the reply's status if the teacher names no `output`." }),
  ),
});

/** What opening a teacher shows. */
export const OpenedSchema = Type.Object({
  alphabet: AlphabetSchema,
  text: Type.Optional(Type.Literal(true, { description: 'Words are any text, and `alphabet` is empty.' })),
  outputs: Type.Optional(OutputKindSchema),
  classes: Type.Optional(ClassesSchema),
  maxLength: Type.Optional(Type.Integer({ description: "Of an exact teacher's language." })),
  notices: Type.Array(Type.String(), { description: 'What was noticed in reading the teacher.' }),
});
export type Opened = Static<typeof OpenedSchema>;

export const NewSessionSchema = closed({
  name: Type.Optional(NameSchema),
  teacher: TeacherSchema,
  alphabet: Type.Optional(AlphabetSchema),
  rules: Type.Optional(Type.Array(RuleBodySchema, { description: 'For a human teacher.' })),
  ...SessionSettingsSchema.properties,
});
export type NewSession = Static<typeof NewSessionSchema>;

/** What may change when a session goes on: its limits, and how its system is reached. */
export const ResumeBodySchema = closed({
  teacher: Type.Optional(TeacherSchema),
  ...Type.Omit(SettingsSchema, ['examples']).properties,
});
export type ResumeBody = Static<typeof ResumeBodySchema>;

export const ProgressSchema = Type.Object(
  {
    round: Type.Integer({ description: 'The latest round that has a hypothesis; 0 before the first.' }),
    states: Count,
    queries: Type.Integer({ description: 'How many words have an answer.' }),
    rate: Type.Optional(Type.Number({ description: 'Words a second, while running.' })),
  },
  { title: 'Progress' },
);
export type Progress = Static<typeof ProgressSchema>;

const SUMMARY = {
  id: Type.String(),
  name: Type.String(),
  status: StatusSchema,
  teacherType: Type.String(),
  progress: ProgressSchema,
  error: Type.Optional(Type.String({ description: 'Why the session failed.' })),
  createdAt: Timestamp,
  updatedAt: Timestamp,
};

export const SessionSummarySchema = Type.Object(SUMMARY, { title: 'SessionSummary' });
export type SessionSummary = Static<typeof SessionSummarySchema>;

export const SessionSchema = Type.Object(
  {
    ...SUMMARY,
    teacher: Type.Unsafe<Static<typeof TeacherSchema>>(
      Type.Union([TeacherSchema, closed({ type: Type.String({ description: 'All that a guest sees.' }) })]),
    ),
    ...OpenedSchema.properties,
    algorithm: Type.String(),
    settings: Type.Omit(SessionSettingsSchema, ['examples', 'hints']),
    skipped: Type.Optional(Type.Array(WordSchema, { description: 'The words that a person did not know.' })),
    result: Type.Optional(ResultSchema),
  },
  { title: 'Session' },
);
export type Session = Static<typeof SessionSchema>;

export const SessionsQuerySchema = closed({ ...PAGING, status: Type.Optional(StatusSchema) });

export const SessionPageSchema = Type.Object({
  sessions: Type.Array(SessionSummarySchema),
  damaged: DamageSchema,
  ...PAGE,
});
export type SessionPage = Static<typeof SessionPageSchema>;

export const ShareSchema = Type.Object({
  token: Type.String({ description: 'Sent as a bearer token. It is shown only this once.' }),
  url: Type.String(),
});
export type Share = Static<typeof ShareSchema>;

export const AccessSchema = Type.Object({
  role: oneOf(['operator', 'guest']),
  sessionId: Type.Optional(Type.String({ description: 'The one session that a guest may reach.' })),
});
export type Access = Static<typeof AccessSchema>;
