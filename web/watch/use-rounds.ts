import type { RoundPage, RoundSummary } from '../../server/schemas/rounds.js';
import type { Session } from '../../server/schemas/sessions.js';
import { get } from '../api/http.js';
import { useLive } from '../api/live.js';
import { pathOf } from '../session/use-session.js';
import type { Loaded } from '../ui/use-async.js';

const PAGE_SIZE = 1000;

export function useRoundSummaries(session: Session): Loaded<RoundSummary[]> {
  return useLive(() => allSummaries(session), [session.id, session.status], ['round', 'question']);
}

async function allSummaries(session: Session): Promise<RoundSummary[]> {
  const summaries: RoundSummary[] = [];
  for (;;) {
    const query = { summary: true, offset: summaries.length, limit: PAGE_SIZE };
    const { rounds } = await get<RoundPage>(pathOf(session, '/rounds'), query);
    summaries.push(...rounds);
    if (rounds.length < PAGE_SIZE) return summaries;
  }
}
