import type {
  AnswersBody,
  ChangeBody,
  Disagreement,
  KnownAnswer,
  Question,
  Receipt,
  Rule,
  RuleBody,
  SituationBody,
  VerdictBody,
  WordsBody,
} from './answers.js';
import type { Problem } from './problem.js';
import type { RoundSummary } from './rounds.js';
import type { SessionSummary } from './sessions.js';

interface About {
  sessionId: string;
}

/** `session` and `deleted` go to watchers of the list and of the session; the rest to the latter only. */
export interface ServerEvents {
  session: (event: SessionSummary) => void;
  deleted: (event: About) => void;
  question: (event: About & { question: Question }) => void;
  /** It replaces any round of the same number, and all later ones. */
  round: (event: About & RoundSummary) => void;
  /** A person changed `changed` answers, of which the last 100 are listed. `disputed` ones are withdrawn. */
  answers: (event: About & { answers: KnownAnswer[]; changed: number }) => void;
  rules: (event: About & { rules: Rule[] }) => void;
  disagreements: (event: About & { disagreements: Disagreement[] }) => void;
}

/** A socket event is acknowledged with what its HTTP route would reply. */
export type Acknowledgement<Reply> = ({ ok: true } & Reply) | { ok: false; problem: Problem };

type Call<Message, Reply> = (message: Message, acknowledge: (reply: Acknowledgement<Reply>) => void) => void;

export interface ClientEvents {
  /** Without a `sessionId`, watches the list of sessions. */
  watch: Call<Partial<About>, object>;
  unwatch: Call<Partial<About>, object>;
  questions: Call<About, Question>;
  answer: Call<About & AnswersBody, Receipt>;
  correct: Call<About & AnswersBody, Receipt>;
  withdraw: Call<About & WordsBody, Receipt>;
  skip: Call<About & WordsBody, Receipt>;
  situation: Call<About & SituationBody, Receipt>;
  guess: Call<About & { by?: string }, Receipt>;
  change: Call<About & ChangeBody, Receipt>;
  undo: Call<About & { by?: string }, Receipt>;
  verdict: Call<About & VerdictBody, Receipt>;
  addRule: Call<About & RuleBody, Receipt>;
  withdrawRule: Call<About & { ruleId: string }, Receipt>;
}
