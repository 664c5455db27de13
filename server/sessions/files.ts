import { join } from 'node:path';
import { Optional, type Static, Type } from '@sinclair/typebox';
import { type Alphabet, TEXT } from '../../automata/words/word.js';
import type { TeacherDescription } from '../../teachers/description.js';
import { checker } from '../../formats/common/schema-checker.js';
import type { Settings } from '../../engine/settings.js';
import { AsideSchema, DisagreementSchema, QuestionSchema, RuleSchema } from '../schemas/answers.js';
import {
  Count,
  modelIn,
  ModelSchema,
  needsSecondFormat,
  ResultSchema,
  type SessionResult,
} from '../schemas/common.js';
import type { StoredRoundSchema } from '../schemas/export.js';
import type { RoundSummary } from '../schemas/rounds.js';
import { AlphabetSchema, type Opened, OpenedSchema, SessionSummarySchema } from '../schemas/sessions.js';
import { type DocumentKind, SyncedFile } from '../storage/document.js';
import { factLog, type SignedFact } from '../storage/fact-log.js';
import { Log } from '../storage/log.js';

/** What a person has said, beside their answers. */
const OpinionsSchema = Type.Object({
  rules: Type.Array(RuleSchema),
  approved: Optional(ModelSchema),
  asides: Optional(Type.Array(AsideSchema)),
  disagreements: Type.Array(DisagreementSchema),
});
export type Opinions = Static<typeof OpinionsSchema>;

const StateSchema = Type.Object({
  ...Type.Omit(SessionSummarySchema, ['id']).properties,
  ...OpinionsSchema.properties,
  question: QuestionSchema,
  /** The size of the log of answers when `question` was worked out. A crash can come between the two. */
  answeredBytes: Count,
  /** Digests of the tokens of share links. */
  shares: Type.Array(Type.String()),
});
/** The small part of a session, which the server keeps in memory. */
export type State = Static<typeof StateSchema>;

export const STATE_KIND: DocumentKind<State> = {
  format: 'residua-session/1',
  next: { format: 'residua-session/2', isNeededBy: ({ asides = [] }) => asides.length > 0 },
  check: checker(StateSchema),
};

const PlanSchema = Type.Object({
  teacher: Type.Unsafe<TeacherDescription>(Type.Object({ type: Type.String() })),
  /** As it was given, if it was. */
  alphabet: Optional(AlphabetSchema),
  settings: Type.Unsafe<Settings & { readonly outputs?: boolean }>({ type: 'object' }),
  opened: OpenedSchema,
  /** The teacher came from an export, which left its secrets out. */
  redacted: Optional(Type.Boolean()),
});
/** What is to be learned, and how. */
export type Plan = Static<typeof PlanSchema>;

/** `TEXT` is told by identity, which JSON does not keep. */
export function alphabetOf({ alphabet, text }: Opened): Alphabet {
  return text ? TEXT : alphabet;
}

/** Whether it is of text, a machine, a workflow or a limit on length, which the first formats cannot hold. */
export function isBeyondFirstFormat({ teacher, opened }: Plan): boolean {
  return 'workflow' in teacher || (opened.text ?? opened.outputs ?? opened.maxLength) !== undefined;
}

export type StoredRound = Static<typeof StoredRoundSchema>;

export function summaryOf({ round, states, queries, counterexample }: StoredRound): RoundSummary {
  return { round, states, queries, counterexample };
}

export interface SessionFiles {
  readonly folder: string;
  readonly statePath: string;
  readonly plan: SyncedFile<Plan>;
  /** Valid while the session is done or failed. */
  readonly result: SyncedFile<SessionResult>;
  readonly facts: Log<SignedFact>;
  readonly rounds: Log<StoredRound>;
}

const PLAN_KIND: DocumentKind<Plan> = {
  format: 'residua-plan/1',
  next: { format: 'residua-plan/2', isNeededBy: isBeyondFirstFormat },
  check: checker(PlanSchema),
};
const RESULT_KIND: DocumentKind<SessionResult> = {
  format: 'residua-result/1',
  next: {
    format: 'residua-result/2',
    isNeededBy: (result) => needsSecondFormat(modelIn(result)),
  },
  check: checker(ResultSchema),
};

export function sessionFiles(folder: string): SessionFiles {
  return {
    folder,
    statePath: join(folder, 'session.json'),
    plan: new SyncedFile(join(folder, 'plan.json'), PLAN_KIND),
    result: new SyncedFile(join(folder, 'result.json'), RESULT_KIND),
    facts: factLog(folder),
    rounds: new Log(join(folder, 'rounds.jsonl'), 'residua-rounds/1'),
  };
}

/** What the maker of a session decides of its first state. */
export type Beginning = Pick<State, 'name' | 'teacherType' | 'rules'> & Partial<State>;
