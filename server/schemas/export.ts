import { Optional, type Static, Type } from '@sinclair/typebox';
import type { RoundDelta } from '../../learner/rounds.js';
import { TeacherSchema } from '../../teachers/description.js';
import { AsideSchema, DisagreementSchema, KnownAnswerSchema, RuleSchema, StatusSchema } from './answers.js';
import { ClassesSchema, closed, ModelSchema, NameSchema, oneOf, ResultSchema, WordSchema } from './common.js';
import { RoundSummarySchema } from './rounds.js';
import { AlphabetSchema, ProgressSchema, SessionSettingsSchema } from './sessions.js';

/** The second is for what a reader of the first would get wrong. */
export const EXPORT_FORMATS = ['residua-export/1', 'residua-export/2'] as const;

const DeltaSchema = Type.Unsafe<RoundDelta>(
  Type.Object({ prefixes: Type.Array(WordSchema), suffixes: Type.Array(WordSchema) }),
);

export const StoredRoundSchema = closed({
  ...RoundSummarySchema.properties,
  delta: DeltaSchema,
  symbols: Optional(
    Type.Object(
      { alphabet: AlphabetSchema, classes: Optional(ClassesSchema) },
      { description: 'In a session of text, those of this round and the next ones.' },
    ),
  ),
});

/** A whole session as one file. */
export const ExportSchema = Type.Object(
  {
    format: oneOf(EXPORT_FORMATS),
    name: NameSchema,
    status: StatusSchema,
    error: Optional(Type.String()),
    progress: ProgressSchema,
    teacher: TeacherSchema,
    redacted: Type.Boolean({ description: 'Secrets were left out of the teacher.' }),
    alphabet: Optional(AlphabetSchema),
    settings: SessionSettingsSchema,
    rules: Type.Array(RuleSchema),
    approved: Optional(ModelSchema),
    asides: Optional(Type.Array(AsideSchema)),
    disagreements: Type.Array(DisagreementSchema),
    result: Optional(ResultSchema),
    rounds: Type.Array(StoredRoundSchema),
    answers: Type.Array(closed(Type.Omit(KnownAnswerSchema, ['replaces']).properties), {
      description: 'The whole log. The last about a word holds, and `disputed` withdraws.',
    }),
  },
  { title: 'Export' },
);
export type Export = Static<typeof ExportSchema>;
