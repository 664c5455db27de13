import { type Static, Type } from '@sinclair/typebox';
import { ConflictSchema } from './answers.js';
import { oneOf } from './common.js';

export const RepliesSchema = Type.Array(
  Type.Object({
    status: Type.Integer(),
    headers: Type.Record(Type.String(), Type.String()),
    body: Type.String({ description: 'Its first 65,536 characters.' }),
  }),
  { title: 'Replies', description: 'What an HTTP system replied to a trial, in order, with secrets hidden.' },
);
export type Replies = Static<typeof RepliesSchema>;

/** RFC 9457. */
export const ProblemSchema = Type.Object(
  {
    type: Type.Literal('about:blank'),
    title: Type.String(),
    status: Type.Integer(),
    detail: Type.String(),
    field: Type.Optional(Type.String({ description: 'A JSON Pointer to the field at fault.' })),
    code: Type.Optional(oneOf(['contradiction', 'stale-round'], 'Tells one 409 from another.')),
    replies: Type.Optional(RepliesSchema),
    conflicts: Type.Optional(Type.Array(ConflictSchema, { description: 'The earlier answers.' })),
  },
  { title: 'Problem' },
);
export type Problem = Static<typeof ProblemSchema>;
