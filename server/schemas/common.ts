import { type Static, type TObject, type TProperties, type TUnsafe, Type } from '@sinclair/typebox';
import { MACHINE_FORMAT, type MachineModel } from '../../automata/machines/machine-model.js';
import { MODEL_FORMAT, type Model } from '../../automata/nfa/model.js';
import type { Word } from '../../automata/words/word.js';
import type { MachineResult, Result } from '../../engine/result.js';

/** An object that refuses fields it does not know, so that a misspelt option is never ignored. */
export function closed<P extends TProperties>(properties: P): TObject<P> {
  return Type.Object(properties, { additionalProperties: false });
}

export function oneOf<const T extends string>(values: readonly T[], description?: string): TUnsafe<T> {
  return Type.Unsafe<T>({ type: 'string', enum: [...values], description });
}

export const Count = Type.Integer({ minimum: 0 });

export const Timestamp = Type.String({ description: 'ISO 8601, in UTC.' });

export const NameSchema = Type.String({ minLength: 1, maxLength: 200 });

export const WordSchema = Type.Unsafe<Word>(
  Type.Array(Type.String(), { title: 'Word', maxItems: 10_000, description: '`[]` is the empty word.' }),
);

export const ClassesSchema = Type.Record(Type.String(), Type.String());

export const OutputKindSchema = oneOf(
  ['mealy', 'moore'],
  'The kind of machine. Without it, answers are yes or no.',
);

export const ModelSchema = Type.Unsafe<Model>(
  Type.Object(
    {
      format: Type.Literal(MODEL_FORMAT),
      alphabet: Type.Array(Type.String()),
      classes: Type.Optional(ClassesSchema),
      maxLength: Type.Optional(Count),
      states: Count,
      initial: Type.Array(Count),
      accepting: Type.Array(Count),
      transitions: Type.Array(Type.Array(Type.Union([Count, Type.String()]), { minItems: 3, maxItems: 3 })),
    },
    { title: 'Model' },
  ),
);

const MachineSchema = Type.Unsafe<MachineModel>(
  Type.Object(
    {
      format: Type.Literal(MACHINE_FORMAT),
      kind: OutputKindSchema,
      alphabet: Type.Array(Type.String()),
      classes: Type.Optional(ClassesSchema),
      states: Count,
      initial: Count,
      outputs: Type.Optional(
        Type.Array(Type.String(), { description: 'Of a Moore machine, for each state.' }),
      ),
      transitions: Type.Array(Type.Array(Type.Union([Count, Type.String()]), { minItems: 3, maxItems: 4 })),
    },
    { title: 'Machine' },
  ),
);

export const ModelOrMachineSchema = Type.Union([ModelSchema, MachineSchema]);
export type ModelOrMachine = Static<typeof ModelOrMachineSchema>;

/** Whether a reader of the first stored formats would get this wrong. */
export function needsSecondFormat(model: ModelOrMachine): boolean {
  return model.format === MACHINE_FORMAT || model.maxLength !== undefined;
}

export type SessionResult = (Result & { machine?: undefined }) | (MachineResult & { model?: undefined });

export function modelIn(result: SessionResult): ModelOrMachine {
  return result.model ?? result.machine;
}

export const ResultSchema = Type.Unsafe<SessionResult>(
  Type.Object(
    {
      model: Type.Optional(ModelSchema),
      machine: Type.Optional(MachineSchema),
      verdict: Type.Object({
        kind: oneOf(['exact', 'tested', 'approved', 'unfinished']),
        tests: Type.Optional(Count),
        guarantee: Type.Optional(Type.String()),
        skipped: Type.Optional(Type.Array(WordSchema)),
        regex: Type.Optional(Type.String()),
        forms: Type.Optional(Type.Array(Type.String())),
        reason: Type.Optional(Type.String()),
      }),
      stats: Type.Object({
        membershipQueries: Count,
        testQueries: Count,
        equivalenceQueries: Count,
        symbols: Count,
        resets: Type.Optional(Count),
        steps: Type.Optional(Count),
        learnMs: Type.Number(),
      }),
      notices: Type.Optional(Type.Array(Type.String())),
    },
    { title: 'Result', anyOf: [{ required: ['model'] }, { required: ['machine'] }] },
  ),
);

/** Yes or no, or a machine's output. */
export const OutputSchema = Type.Union([Type.Boolean(), Type.String()]);

/** Fields of a check's report and of a comparison, beside their witnesses. */
export const REPORT_FRAME = {
  same: Type.Boolean(),
  verdict: Type.Object({
    kind: oneOf(['exact', 'tested']),
    tests: Type.Optional(Count),
    guarantee: Type.Optional(Type.String()),
    extraStates: Type.Optional(Count),
  }),
  alphabet: Type.Array(Type.String(), { description: 'It is empty for text.' }),
  kind: Type.Optional(OutputKindSchema),
  notices: Type.Optional(Type.Array(Type.String())),
};

export const DamageSchema = Type.Array(Type.Object({ id: Type.String(), error: Type.String() }), {
  description: 'Those whose files could not be read. The files are kept.',
});
export type Damage = Static<typeof DamageSchema>;

/** Query parameters of every paged list. */
export const PAGING = {
  offset: Type.Integer({ minimum: 0, default: 0 }),
  limit: Type.Integer({ minimum: 1, maximum: 1000, default: 100 }),
};

export const PagingSchema = closed(PAGING);
export type Paging = Static<typeof PagingSchema>;

/** Fields of every page, beside its list. */
export const PAGE = { total: Count, offset: Count, limit: Count };
