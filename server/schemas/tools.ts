import { Optional, type Static, Type } from '@sinclair/typebox';
import { METHOD_NAMES } from '../../automata/inclusion/methods.js';
import { DEFAULT_MAX_STATES } from '../../automata/constructions/dfa.js';
import { MAX_MORE_EXAMPLES } from '../../formats/text/compare.js';
import { WRITE_FORMATS } from '../../formats/write.js';
import { ORDER_NAMES } from '../../automata/quasiorders/orders.js';
import { TRANSFORM_NAMES } from '../../automata/constructions/transforms.js';
import { READ_OPTIONS } from '../../teachers/description.js';
import { closed, oneOf, WordSchema } from './common.js';
import { ModelQuerySchema } from './rounds.js';

const AS_MACHINE = { outputs: Optional(Type.Boolean({ description: 'Read a drawn machine as one.' })) };

const FileSchema = closed({ text: Type.String(), ...READ_OPTIONS, ...AS_MACHINE });

/** Open, because a model and a net are checked by their own readers, which give better messages. */
const OperandSchema = Type.Object(
  {
    pattern: Optional(Type.String({ description: 'A regex.' })),
    flags: Optional(Type.String()),
    partial: Optional(Type.Boolean()),
    text: Optional(
      Type.String({ description: 'The content of an automaton file in any format that is read.' }),
    ),
    grammar: Optional(Type.String({ description: 'The content of a .cfg file.' })),
  },
  {
    title: 'Operand',
    description: 'A model, a machine or a one-counter net, or else one of `pattern`, `text` and `grammar`.',
    // A model has fields of the same names, so these are options only beside `text`.
    if: { required: ['text'] },
    then: FileSchema,
  },
);
export type Operand = Static<typeof OperandSchema> & { outputs?: boolean };

const PAIR = { left: OperandSchema, right: OperandSchema };
const WitnessSchema = Type.Union([WordSchema, Type.Null()]);
const NoticesSchema = Optional(
  Type.Array(Type.String(), { description: 'What was noticed in reading the operands, if anything.' }),
);

export const TransformBodySchema = closed({
  transform: Optional(oneOf(TRANSFORM_NAMES, 'Without it, the automaton is only converted.')),
  automaton: OperandSchema,
  ...Type.Pick(ModelQuerySchema, ['select', 'arrows']).properties,
  to: Optional(oneOf(WRITE_FORMATS, 'The format of the reply. The default is `json`.')),
  maxStates: Optional(Type.Integer({ minimum: 1, maximum: DEFAULT_MAX_STATES })),
});
export type TransformBody = Static<typeof TransformBodySchema>;

export const SubsetBodySchema = closed({
  ...PAIR,
  method: Optional(oneOf(METHOD_NAMES)),
  order: Optional(oneOf(ORDER_NAMES)),
});
export type SubsetBody = Static<typeof SubsetBodySchema>;

export const SubsetSchema = Type.Object({
  included: Type.Boolean(),
  witness: WitnessSchema,
  notices: NoticesSchema,
});
export type SubsetReply = Static<typeof SubsetSchema>;

export const DiffBodySchema = closed({
  ...PAIR,
  more: Optional(Type.Integer({ minimum: 0, maximum: MAX_MORE_EXAMPLES })),
});
export type DiffBody = Static<typeof DiffBodySchema>;

export const DiffSchema = Type.Object({
  equal: Type.Boolean(),
  relation: oneOf(['equal', 'grew', 'shrank', 'both']),
  onlyLeft: WitnessSchema,
  onlyRight: WitnessSchema,
  more: Type.Object({ onlyLeft: Type.Array(WordSchema), onlyRight: Type.Array(WordSchema) }),
  alphabet: Type.Array(Type.String()),
  notices: NoticesSchema,
});
export type DiffReply = Static<typeof DiffSchema>;

const Symbols = Type.Array(Type.String());

export const MachineDiffSchema = Type.Object({
  equal: Type.Boolean(),
  witnesses: Type.Array(Type.Object({ word: WordSchema, left: Type.String(), right: Type.String() })),
  inputs: Type.Object({ onlyLeft: Symbols, onlyRight: Symbols }),
  alphabet: Symbols,
  notices: NoticesSchema,
});
export type MachineDiffReply = Static<typeof MachineDiffSchema>;

export const RunBodySchema = closed({
  machine: OperandSchema,
  words: Type.Array(Type.Union([WordSchema, Type.String()]), { maxItems: 200_000 }),
});
export type RunBody = Static<typeof RunBodySchema>;

export const RunSchema = Type.Object({ outputs: Type.Array(Type.String()), notices: NoticesSchema });
export type RunReply = Static<typeof RunSchema>;

export const OutputsBodySchema = closed({ machine: OperandSchema });
export type OutputsBody = Static<typeof OutputsBodySchema>;

export const OutputsSchema = Type.Object({
  outputs: Type.Array(
    Type.Object({
      output: Type.String(),
      example: WordSchema,
      regex: Optional(Type.String({ description: 'The words that give it, if that is short.' })),
    }),
  ),
  notices: NoticesSchema,
});
export type OutputsReply = Static<typeof OutputsSchema>;
