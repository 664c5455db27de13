import { type Static, type TProperties, type TSchema, Type } from '@sinclair/typebox';
import { LABEL_READINGS, MACHINE_KINDS, READ_FORMATS } from '../formats/options.js';
import type { MachineModel } from '../automata/machines/machine-model.js';
import type { ModelInput } from '../automata/nfa/model.js';
import { AskingSchema } from './asking-schema.js';

const Optional = Type.Optional.bind(Type);
const Text = Type.String({ minLength: 1 });
const Fields = <T extends TProperties>(properties: T) =>
  Type.Object(properties, { additionalProperties: false });
const OneOrMore = <T extends TSchema>(item: T) =>
  Type.Union([item, Type.Array(item, { minItems: 1, maxItems: 1000 })]);
const OneOf = <T extends string>(names: readonly T[]) => Type.Unsafe<T>({ type: 'string', enum: names });
// Type.Record would leave unchecked any entry whose key holds a line break.
const MapOf = <T extends TSchema>(value: T, options = {}) =>
  Type.Unsafe<Record<string, Static<T>>>({ type: 'object', additionalProperties: value, ...options });

const BlackBox = <Name extends string, T extends TProperties>(type: Name, properties: T) =>
  Fields({
    type: Type.Literal(type),
    ...properties,
    alphabet: Optional(Type.Array(Text, { minItems: 1 })),
    ...AskingSchema.properties,
  });

/** The fields that go with the `text` of an automaton file. */
export const READ_OPTIONS = {
  format: Optional(OneOf(READ_FORMATS)),
  initial: Optional(Type.Array(Type.String())),
  accepting: Optional(Type.Array(Type.String())),
  labels: Optional(OneOf(LABEL_READINGS)),
  machine: Optional(OneOf(MACHINE_KINDS)),
};

const Headers = Optional(MapOf(Type.String()));
const Batch = Optional(Type.Integer({ minimum: 1, maximum: 10_000, description: 'The most words at once' }));

const bodyTests = {
  equals: Optional(Type.String({ description: 'The whole body, but for white space around it' })),
  contains: Optional(Text),
  matches: Optional(Type.String({ description: 'A regex that is found in the body' })),
  json: Optional(Type.Unknown({ description: 'JSON that the body includes' })),
};

const ReplyTestSchema = Type.Object(
  {
    status: Optional(OneOrMore(Type.Integer({ minimum: 200, maximum: 599 }))),
    ...bodyTests,
    body: Optional(Type.Union([Text, Fields(bodyTests)])),
  },
  { additionalProperties: false, minProperties: 1 },
);

const RequestSchema = Fields({
  method: Optional(Type.String({ pattern: '^[A-Za-z-]+$' })),
  url: OneOrMore(Text),
  headers: Headers,
  body: Optional(Type.Unknown({ description: 'Text, or else a value to send as JSON' })),
  form: Optional(MapOf(Type.String())),
});

const decode = Optional(OneOf(['url', 'html'] as const));

const CaptureSchema = Type.Union([
  Type.String({ description: 'A place in a JSON body, such as session.id or /session/id' }),
  Fields({ json: Type.String(), decode }),
  Fields({ header: Text, decode }),
  Fields({ cookie: Text, decode }),
  Fields({
    matches: Type.String({ description: 'A regex whose first group is taken from the body' }),
    decode,
  }),
]);

const output = Optional(
  Type.Array(CaptureSchema, {
    minItems: 1,
    maxItems: 100,
    description: 'The parts of a reply that make its output: "status", or any capture',
  }),
);

/** How a reply is read: as yes or no, or as an output. */
const judging = { accept: Optional(ReplyTestSchema), reject: Optional(ReplyTestSchema), output };

const Pem = Optional(Type.String({ minLength: 1, description: 'A PEM file, or its text' }));
const NetworkSchema = Type.Object({
  proxy: Optional(Text),
  tls: Optional(
    Fields({ ca: Pem, cert: Pem, key: Pem, passphrase: Optional(Text), insecure: Optional(Type.Boolean()) }),
  ),
});
const network = NetworkSchema.properties;

const Argv = Type.Array(Type.String(), { minItems: 1 });
const isolated = Optional(Type.Boolean({ description: 'Each reset opens a session that no other disturbs' }));

const StepSchema = Fields({
  ...RequestSchema.properties,
  capture: Optional(MapOf(CaptureSchema)),
  ...judging,
});

/** A request may be written as one line, such as `POST /login`. */
const OrLine = <T extends TSchema>(request: T) => Type.Union([Text, request]);

export const TeacherSchema = Type.Union(
  [
    Fields({
      type: Type.Literal('regex'),
      pattern: Type.String(),
      flags: Optional(Type.String()),
      partial: Optional(Type.Boolean()),
    }),
    Fields({
      type: Type.Literal('automaton'),
      // The reader of models checks the inside, and explains it better than a schema can.
      automaton: Optional(Type.Unsafe<ModelInput | MachineModel>({ type: 'object' })),
      text: Optional(Type.String()),
      ...READ_OPTIONS,
    }),
    Fields({
      type: Type.Literal('human'),
      workflow: Optional(Type.Boolean({ description: 'The symbols are steps: ask what can happen next' })),
    }),
    BlackBox('http', { url: OneOrMore(Text), headers: Headers, batch: Batch, ...network }),
    BlackBox('request', { request: OrLine(RequestSchema), ...judging, ...network }),
    BlackBox('steps', {
      url: Optional(OneOrMore(Text)),
      headers: Headers,
      reset: OrLine(StepSchema),
      steps: MapOf(OrLine(StepSchema), { minProperties: 1 }),
      ...judging,
      isolated,
      ...network,
    }),
    BlackBox('command', {
      argv: Argv,
      output,
      newline: Optional(
        Type.Boolean({ description: 'Whether a line break follows the word on standard input' }),
      ),
    }),
    BlackBox('lines', {
      argv: Optional(Argv),
      address: Optional(Type.String({ description: 'A TCP socket, as host:port' })),
      reset: Optional(
        Type.String({ description: 'The line that resets it. Without one it is started afresh' }),
      ),
      resetReplies: Optional(Type.Boolean({ description: 'Whether that line is answered' })),
      greets: Optional(Type.Boolean({ description: 'Whether it writes a line before any input' })),
      isolated,
    }),
    BlackBox('module', { path: Text, output }),
    BlackBox('queue', {
      redis: Text,
      queue: Text,
      batch: Batch,
      outputs: Optional(OneOf(['mealy', 'moore'] as const)),
    }),
    Fields({ type: Type.Literal('named'), name: Text }),
  ],
  { title: 'Teacher' },
);

/** Where a description stands in a request, so that errors name its fields from there. */
export const TeacherHolderSchema = Type.Object({ teacher: TeacherSchema });

export type TeacherDescription = Static<typeof TeacherSchema>;
export type TeacherType = TeacherDescription['type'];
export type Described<Name extends TeacherType> = Extract<TeacherDescription, { type: Name }>;
export type ReplyTest = Static<typeof ReplyTestSchema>;
export type RequestDescription = Static<typeof RequestSchema>;
export type StepDescription = Static<typeof StepSchema>;
export type NetworkDescription = Static<typeof NetworkSchema>;
export type OutputPart = Static<typeof CaptureSchema>;
export type Capture = Static<typeof CaptureSchema>;
