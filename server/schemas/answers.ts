import { type Static, Type } from '@sinclair/typebox';
import { WORD_LIST_FORMATS } from '../../formats/options.js';
import { ORIGINS } from '../../engine/answers/fact.js';
import { closed, Count, ModelSchema, NameSchema, oneOf, PAGE, PAGING, WordSchema } from './common.js';

const MAX_WORDS = 200_000;

const ANSWER = { word: WordSchema, accepted: Type.Boolean() };

/** Whoever is answering, by a name of their choice. It tells people apart, and grants nothing. */
const BY = { by: Type.Optional(NameSchema) };

const Time = Type.Integer({ description: 'Milliseconds since 1970.' });

export const KnownAnswerSchema = Type.Object(
  {
    ...ANSWER,
    ...BY,
    output: Type.Optional(
      Type.Unsafe<string | readonly string[]>(
        Type.Union([Type.String(), Type.Array(Type.String())], {
          description: "A machine's answer: one output, or one for each step.",
        }),
      ),
    ),
    origin: oneOf(ORIGINS),
    time: Time,
    replaces: Type.Optional(
      Type.Object({ ...BY, time: Time }, { description: 'The opposite answer, which this one corrected.' }),
    ),
  },
  { title: 'KnownAnswer' },
);
export type KnownAnswer = Static<typeof KnownAnswerSchema>;

export const AnswersQuerySchema = closed({
  ...PAGING,
  q: Type.Optional(
    Type.String({ description: 'Only words that hold this text. An exact match comes first.' }),
  ),
  accepted: Type.Optional(Type.Boolean()),
  output: Type.Optional(Type.String({ description: 'Only words whose last output is this.' })),
  order: Type.Optional(oneOf(['oldest', 'newest'], 'Which come first. The default is `oldest`.')),
});
export type AnswersQuery = Static<typeof AnswersQuerySchema>;

export const AnswerPageSchema = Type.Object({ answers: Type.Array(KnownAnswerSchema), ...PAGE });
export type AnswerPage = Static<typeof AnswerPageSchema>;

/** A page of answers can be sent as it was read. Of each answer, only `word` and `accepted` count. */
export const AnswersBodySchema = closed({
  answers: Type.Array(closed({ ...Type.Partial(KnownAnswerSchema).properties, ...ANSWER }), {
    maxItems: MAX_WORDS,
  }),
  ...BY,
  ...Type.Partial(Type.Object(PAGE)).properties,
});
export type AnswersBody = Static<typeof AnswersBodySchema>;

export const WordsBodySchema = closed({ words: Type.Array(WordSchema, { maxItems: MAX_WORDS }), ...BY });
export type WordsBody = Static<typeof WordsBodySchema>;

export const SignatureBodySchema = closed(BY);

export const SituationBodySchema = closed({
  after: WordSchema,
  next: Type.Array(Type.String(), { description: 'All the steps that can follow.' }),
  ends: Type.Optional(Type.Boolean({ description: 'Whether `after` is a finished run.' })),
  ...BY,
});
export type SituationBody = Static<typeof SituationBodySchema>;

export const ChangeBodySchema = closed({
  pattern: Type.String({ description: 'That of one of the `changes` in the `parts` of the open guess.' }),
  ...BY,
});
export type ChangeBody = Static<typeof ChangeBodySchema>;

const SAID = { ...BY, time: Time };

export const AsideSchema = Type.Union(
  [
    Type.Object({ kind: Type.Literal('skip'), word: WordSchema, ...SAID }),
    Type.Object({ kind: Type.Literal('situation'), after: WordSchema, next: WordSchema, ...SAID }),
    Type.Object({ kind: Type.Literal('change'), implied: Type.Array(Type.Object(ANSWER)), ...SAID }),
    Type.Object({ kind: Type.Literal('early'), ...SAID }),
  ],
  { title: 'Aside', description: 'What a person said that is neither an answer nor a rule.' },
);

export const WordListBodySchema = closed({
  text: Type.String({ description: 'A labelled word list: CSV, TSV, JSON or Abbadingo.' }),
  format: Type.Optional(oneOf(WORD_LIST_FORMATS, 'By default it is recognised from the text.')),
  overwrite: Type.Optional(Type.Boolean({ description: 'Correct earlier answers, in place of a 409.' })),
  ...BY,
});
export type WordListBody = Static<typeof WordListBodySchema>;

export const VerdictBodySchema = closed({
  round: Type.Integer({ minimum: 1 }),
  approve: Type.Optional(Type.Boolean()),
  counterexample: Type.Optional(WordSchema),
  // A correction can put another hypothesis in the same round. Whoever sends the one they saw is safe from that.
  hypothesis: Type.Optional(ModelSchema),
  ...BY,
});
export type VerdictBody = Static<typeof VerdictBodySchema>;

const GuessPartSchema = Type.Object({
  text: Type.String(),
  changes: Type.Array(
    Type.Object({ text: Type.String(), effect: oneOf(['wider', 'narrower']), pattern: Type.String() }),
  ),
});

export const QuestionSchema = Type.Union(
  [
    Type.Object({
      kind: Type.Literal('membership'),
      words: Type.Array(WordSchema),
      guessWithin: Type.Optional(
        Type.Integer({ description: 'A guess comes after at most this many answers.' }),
      ),
      situation: Type.Optional(
        Type.Object(
          { after: WordSchema, steps: WordSchema, possible: WordSchema, asksEnd: Type.Boolean() },
          {
            description:
              'In a workflow: what can happen after these steps? Those in `possible` are known to.',
          },
        ),
      ),
    }),
    Type.Object({
      kind: Type.Literal('equivalence'),
      round: Count,
      hypothesis: ModelSchema,
      regex: Type.Optional(Type.String({ description: 'The hypothesis as a regex, when that is short.' })),
      description: Type.Optional(Type.String({ description: 'The hypothesis in plain words.' })),
      parts: Type.Optional(Type.Array(GuessPartSchema)),
      provisos: Type.Optional(Type.Array(Type.String())),
      assumed: Type.Optional(Type.Boolean({ description: 'It rests on assumptions as well as on answers.' })),
      samples: Type.Object(
        { accepted: Type.Array(WordSchema), rejected: Type.Array(WordSchema) },
        {
          description:
            'Open words, by what the hypothesis says of them. The likeliest to be wrong come first.',
        },
      ),
    }),
    Type.Object({ kind: Type.Literal('none') }),
  ],
  { title: 'Question' },
);
export type Question = Static<typeof QuestionSchema>;

export const SuspectsSchema = Type.Object({
  suspects: Type.Array(
    Type.Object({
      ...ANSWER,
      states: Type.Integer({ description: 'The size of the automaton if this answer were reversed.' }),
      description: Type.Optional(Type.String({ description: 'The format in plain words, if it were.' })),
    }),
  ),
});
export type Suspects = Static<typeof SuspectsSchema>;

const RULE = {
  kind: oneOf(['prefix', 'suffix', 'contains', 'regex']),
  word: Type.Optional(WordSchema),
  pattern: Type.Optional(Type.String({ description: 'For `regex`, in place of `word`.' })),
  accepted: Type.Boolean(),
};

export const RuleBodySchema = closed(RULE);
export type RuleBody = Static<typeof RuleBodySchema>;

export const RuleSchema = Type.Object({ id: Type.String(), ...RULE }, { title: 'Rule' });
export type Rule = Static<typeof RuleSchema>;

export const RulesSchema = Type.Object({ rules: Type.Array(RuleSchema) });

/** An answer that stands in the way of its opposite. */
export const ConflictSchema = Type.Object(
  { ...ANSWER, ...BY, time: Type.Optional(Time), rule: Type.Optional(RuleSchema) },
  { title: 'Conflict' },
);
export type Conflict = Static<typeof ConflictSchema>;

/** One person's refused answer, kept until someone settles the word with a PUT or withdraws it. */
export const DisagreementSchema = Type.Object(
  { ...ANSWER, ...BY, time: Time, earlier: ConflictSchema },
  { title: 'Disagreement' },
);
export type Disagreement = Static<typeof DisagreementSchema>;

export const DisagreementsSchema = Type.Object({ disagreements: Type.Array(DisagreementSchema) });

export const StatusSchema = oneOf(['running', 'waiting', 'paused', 'done', 'failed']);
export type Status = Static<typeof StatusSchema>;

/** The reply to all that a person does. By then the change is on disk. */
export const ReceiptSchema = Type.Object(
  {
    changed: Type.Integer({ description: 'How many answers were added, corrected or withdrawn.' }),
    status: StatusSchema,
    question: QuestionSchema,
    rule: Type.Optional(RuleSchema),
    notices: Type.Optional(
      Type.Array(Type.String(), { description: 'What was noticed in reading a word list.' }),
    ),
  },
  { title: 'Receipt' },
);
export type Receipt = Static<typeof ReceiptSchema>;
