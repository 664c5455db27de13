import { Type } from '@sinclair/typebox';
import { ALGORITHMS } from '../learner/learners.js';
import type { Algorithm } from '../learner/learners.js';
import { AskingSchema, wholeNumberIn } from '../teachers/asking-schema.js';
import { type Example, SETTING_RANGES } from './settings.js';

const whole = wholeNumberIn(SETTING_RANGES);
const probability = Type.Number({ exclusiveMinimum: 0, exclusiveMaximum: 1 });
const word = Type.Union([Type.Array(Type.String()), Type.String()]);
const labelledWord = Type.Object(
  { word, accepted: Type.Optional(Type.Boolean()) },
  { additionalProperties: false },
);

/** Checks `Settings` that arrive as JSON. */
export const SettingsSchema = Type.Object(
  {
    algorithm: Type.Optional(Type.Unsafe<Algorithm>({ type: 'string', enum: ALGORITHMS })),
    examples: Type.Optional(
      Type.Array(Type.Unsafe<Example>(Type.Union([...word.anyOf, labelledWord])), {
        description: 'Words worth trying, with or without a label',
      }),
    ),
    hints: Type.Optional(
      Type.Unsafe<readonly string[]>(
        Type.Array(Type.String(), { description: 'Texts that suggest words, such as source code' }),
      ),
    ),
    tests: whole('tests', 'The most words on which one hypothesis is tested'),
    extraStates: whole('extraStates', 'Expose any system with at most this many more states'),
    pac: Type.Optional(
      Type.Object({ epsilon: probability, delta: probability }, { additionalProperties: false }),
    ),
    prefixClosed: Type.Optional(
      Type.Boolean({ description: 'Every prefix of an accepted word is accepted' }),
    ),
    maxQueries: whole('maxQueries', 'Stop after this many distinct words, tests included'),
    maxStates: whole('maxStates', 'Stop when more states are needed'),
    seed: whole('seed', 'Makes random testing repeatable'),
    ...AskingSchema.properties,
  },
  { additionalProperties: false },
);

export const SettingsWithAlphabetSchema = Type.Object(
  { alphabet: Type.Optional(Type.Array(Type.String({ minLength: 1 }))), ...SettingsSchema.properties },
  { additionalProperties: false },
);
