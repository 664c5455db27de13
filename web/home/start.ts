import type { NewSession, Session } from '../../server/schemas/sessions.js';
import { send } from '../api/http.js';
import { goTo } from '../shell/router.js';

export async function startSession(request: NewSession): Promise<void> {
  goTo('sessions', (await send<Session>('POST', '/sessions', request)).id);
}

export async function importSession(file: File): Promise<void> {
  goTo('sessions', (await send<Session>('POST', '/sessions/import', file)).id);
}
