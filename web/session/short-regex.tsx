import type { VNode } from 'preact';
import type { Model } from '../../automata/model.js';
import type { Session } from '../../server/schemas/sessions.js';
import { getText } from '../api/http.js';
import { useAsync } from '../ui/use-async.js';
import { pathOf } from './use-session.js';

const MAX_STATES = 30;
const MAX_LENGTH = 120;

/** A session's result as a regex, if it has one that is short enough to read. */
export function ShortRegex({ session, model }: { session: Session; model: Model }): VNode | null {
  const { value: regex, error } = useAsync(
    async () =>
      model.states > MAX_STATES ? '' : (await getText(pathOf(session, '/model?format=regex'))).trim(),
    [session.id, session.updatedAt],
  );
  if (error || !regex || regex.length > MAX_LENGTH) return null;
  return (
    <p class="hint">
      As a regex: <code class="regex">{regex}</code>
    </p>
  );
}
