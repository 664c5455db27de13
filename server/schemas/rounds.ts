import { type Static, Type } from '@sinclair/typebox';
import { ARROW_CHOICES } from '../../formats/options.js';
import { WRITE_FORMATS } from '../../formats/write.js';
import { closed, Count, ModelOrMachineSchema, oneOf, PAGE, PAGING, WordSchema } from './common.js';

const SUMMARY = {
  round: Count,
  states: Count,
  queries: Type.Integer({ description: 'How many words had an answer by this round.' }),
  counterexample: Type.Union([WordSchema, Type.Null()]),
};

export const RoundSummarySchema = Type.Object(SUMMARY, { title: 'RoundSummary' });
export type RoundSummary = Static<typeof RoundSummarySchema>;

export const RoundSchema = Type.Object(
  {
    ...SUMMARY,
    prefixes: Type.Array(WordSchema),
    suffixes: Type.Array(WordSchema),
    order: Type.Array(Type.Array(Count, { minItems: 2, maxItems: 2 }), {
      description: 'Pairs `[below, above]` of positions in `prefixes`.',
    }),
    primes: Type.Array(Count, { description: 'For each state, the position of its prefix.' }),
    hypothesis: ModelOrMachineSchema,
  },
  { title: 'Round' },
);
export type Round = Static<typeof RoundSchema>;

export const RoundsQuerySchema = closed({
  ...PAGING,
  summary: Type.Boolean({ default: false, description: 'Only the figures and the counterexample.' }),
});
export type RoundsQuery = Static<typeof RoundsQuerySchema>;

export const RoundPageSchema = Type.Object({
  rounds: Type.Array(Type.Union([RoundSchema, RoundSummarySchema])),
  ...PAGE,
});
export type RoundPage = Static<typeof RoundPageSchema>;

export const ModelQuerySchema = closed({
  format: Type.Optional(oneOf(WRITE_FORMATS, 'The default is `json`.')),
  arrows: Type.Optional(oneOf(ARROW_CHOICES, 'Whether a picture has the arrows that others imply.')),
  select: Type.Optional(Type.String({ description: 'Of a machine, the words that give this output.' })),
});

export type ModelQuery = Static<typeof ModelQuerySchema>;

export const TableQuerySchema = closed({
  ...PAGING,
  columnOffset: PAGING.offset,
  columnLimit: Type.Integer({ minimum: 1, maximum: 200, default: 50 }),
});
export type TableQuery = Static<typeof TableQuerySchema>;

export const TableSchema = Type.Object({
  suffixes: Type.Array(WordSchema),
  rows: Type.Array(
    Type.Object({
      prefix: WordSchema,
      extension: Type.Boolean({
        description: 'The row is one symbol longer than a prefix, and not itself one.',
      }),
      prime: Type.Boolean(),
      cells: Type.Array(Type.Union([Type.Boolean(), Type.String(), Type.Null()]), {
        description: 'Yes or no, or the last output of a machine. `null` was never asked.',
      }),
    }),
  ),
  totalColumns: Count,
  ...PAGE,
});
export type Table = Static<typeof TableSchema>;
