import { Optional, type Static, Type } from '@sinclair/typebox';
import type { RoundDelta } from '../../learner/rounds.js';
import { TeacherSchema } from '../../teachers/description.js';
import { SettingsSchema } from '../../engine/settings-schema.js';
import { DisagreementSchema, KnownAnswerSchema, RuleSchema, StatusSchema } from './answers.js';
import { closed, ModelSchema, NameSchema, ResultSchema, WordSchema } from './common.js';
import { RoundSummarySchema } from './rounds.js';
import { AlphabetSchema, ProgressSchema } from './sessions.js';

export const EXPORT_FORMAT = 'residua-export/1';

const DeltaSchema = Type.Unsafe<RoundDelta>(
  Type.Object({ prefixes: Type.Array(WordSchema), suffixes: Type.Array(WordSchema) }),
);

/** A whole session as one file. */
export const ExportSchema = Type.Object(
  {
    format: Type.Literal(EXPORT_FORMAT),
    name: NameSchema,
    status: StatusSchema,
    error: Optional(Type.String()),
    progress: ProgressSchema,
    teacher: TeacherSchema,
    redacted: Type.Boolean({ description: 'Secrets were left out of the teacher.' }),
    alphabet: Optional(AlphabetSchema),
    settings: SettingsSchema,
    rules: Type.Array(RuleSchema),
    approved: Optional(ModelSchema),
    disagreements: Type.Array(DisagreementSchema),
    result: Optional(ResultSchema),
    rounds: Type.Array(closed({ ...RoundSummarySchema.properties, delta: DeltaSchema })),
    answers: Type.Array(closed(Type.Omit(KnownAnswerSchema, ['replaces']).properties), {
      description: 'The whole log. The last about a word holds, and `disputed` withdraws.',
    }),
  },
  { title: 'Export' },
);
export type Export = Static<typeof ExportSchema>;
