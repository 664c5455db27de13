import { useRef, useState } from 'preact/hooks';
import { wordKey } from '../../automata/words/word.js';
import type { Conflict, Question, Receipt } from '../../server/schemas/answers.js';
import type { Session } from '../../server/schemas/sessions.js';
import type { Answer } from '../../engine/answers/fact.js';
import { Refusal } from '../api/http.js';
import { useLive, useServerEvent } from '../api/live.js';
import { call, connection, type Message } from '../api/socket.js';
import { useStore } from '../ui/store.js';
import { useAction } from '../ui/use-action.js';
import { myName } from './person.js';

type Deed =
  'answer' | 'correct' | 'withdraw' | 'undo' | 'verdict' | 'skip' | 'situation' | 'guess' | 'change';
type Details<Event extends Deed> = Omit<Message<Event>, 'sessionId' | 'by'>;

/** A person's side of one session. */
export interface Lesson {
  session: Session;
  /** Without the words whose answers are on their way, so that the next one shows at once. */
  question: Question | undefined;
  online: boolean;
  /** A change is on its way that may put another question in this one's place, so it takes no answer now. */
  unsettled: boolean;
  /** Why the last thing told was not taken. */
  error: Error | undefined;
  /** Earlier answers that stood in its way. */
  conflicts: readonly Conflict[];
  dropConflicts: () => void;
  /** Follows a request to its receipt. There is none if it met `conflicts`, and rejects on other errors. */
  follow: (request: Promise<Receipt>) => Promise<Receipt | undefined>;
  tell: <Event extends Deed>(event: Event, details: Details<Event>) => void;
  answer: (answers: Answer[]) => void;
  correct: (answers: Answer[]) => void;
}

export function useLesson(session: Session): Lesson {
  const sessionId = session.id;
  const online = useStore(connection) === 'online';
  const [question, setQuestion] = useState<Question>();
  const [pending, setPending] = useState<readonly { event: Deed; details: { answers?: Answer[] } }[]>([]);
  const [conflicts, setConflicts] = useState<readonly Conflict[]>([]);
  useLive(
    () => call('questions', { sessionId }).then(setQuestion),
    [sessionId, session.status === 'paused'],
    [],
  );
  useServerEvent('question', (event) => event.sessionId === sessionId && setQuestion(event.question));

  const follow = async (request: Promise<Receipt>): Promise<Receipt | undefined> => {
    setConflicts([]);
    try {
      const receipt = await request;
      setQuestion(receipt.question);
      return receipt;
    } catch (error) {
      if (!(error instanceof Refusal) || !error.problem.conflicts?.length) throw error;
      setConflicts(error.problem.conflicts);
      return undefined;
    }
  };
  const telling = useAction(async (event: Deed, details: object) => {
    const deed = { event, details };
    setPending((all) => [...all, deed]);
    try {
      await follow(call(event, { ...details, sessionId, by: myName.value }));
    } finally {
      setPending((all) => all.filter((each) => each !== deed));
    }
  });
  const unsettled = pending.some(({ event }) => event !== 'answer');
  const shown = useRef<Question>(undefined);
  if (!unsettled)
    shown.current =
      question &&
      without(
        question,
        pending.flatMap(({ details }) => details.answers ?? []),
      );
  return {
    session,
    question: shown.current,
    online,
    unsettled,
    error: telling.error,
    conflicts,
    dropConflicts: () => setConflicts([]),
    follow,
    tell: telling.run,
    answer: (answers) => telling.run('answer', { answers }),
    correct: (answers) => telling.run('correct', { answers }),
  };
}

export function isWorkflow({ teacher }: Session): boolean {
  return teacher.type === 'human' && teacher.workflow === true;
}

function without(question: Question, answers: readonly Answer[]): Question {
  if (question.kind !== 'membership') return question;
  const answered = new Set(answers.map(({ word }) => wordKey(word)));
  return { ...question, words: question.words.filter((word) => !answered.has(wordKey(word))) };
}
