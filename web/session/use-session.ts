import { useState } from 'preact/hooks';
import type { Session, SessionSummary } from '../../server/schemas/sessions.js';
import { get } from '../api/http.js';
import { useLive, useServerEvent, useWatch } from '../api/live.js';
import type { Loaded } from '../ui/use-async.js';

export function pathOf({ id }: Pick<Session, 'id'>, rest = ''): string {
  return `/sessions/${id}${rest}`;
}

/** A session holds its whole model, so it is loaded again only when more than its progress has changed. */
export function useSession(id: string): Loaded<Session> {
  useWatch(id);
  const [summary, setSummary] = useState<SessionSummary>();
  const loaded = useLive(() => get<Session>(pathOf({ id })), [id], ['deleted']);
  useServerEvent('session', (event) => {
    if (event.id !== id) return;
    setSummary(event);
    if (event.status !== 'running' || loaded.value?.status !== 'running') loaded.refresh();
  });
  const session = loaded.value;
  const isNewer =
    session && summary && summary.updatedAt >= session.updatedAt && summary.status === 'running';
  return isNewer ? { ...loaded, value: { ...session, progress: summary.progress } } : loaded;
}
