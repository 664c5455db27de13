import type { Session, SessionSummary } from '../schemas/sessions.js';

const STOPPED = 'the session has stopped, and its owner can see why';

/** An error may quote a system, and so whatever that was sent. */
export function summaryForGuest<Summary extends SessionSummary>(summary: Summary): Summary {
  return summary.error === undefined || summary.teacherType === 'human'
    ? summary
    : { ...summary, error: STOPPED };
}

/** No rule finds every secret, so a guest gets nothing of how a system is reached. */
export function viewForGuest(view: Session): Session {
  const { teacher, result } = view;
  if (teacher.type === 'human') return view;
  return {
    ...summaryForGuest(view),
    teacher: { type: teacher.type } as typeof teacher,
    notices: [],
    result:
      result?.verdict.kind === 'unfinished'
        ? { ...result, verdict: { kind: 'unfinished', reason: STOPPED } }
        : result,
  };
}
