import { Inbox } from 'lucide';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { SessionPage, SessionSummary } from '../../server/schemas/sessions.js';
import { get } from '../api/http.js';
import { useLive, useWatch } from '../api/live.js';
import { StatusBadge } from '../session/status-badge.js';
import { teacherKind } from '../session/teacher-line.js';
import { hrefOf } from '../shell/router.js';
import { Card } from '../ui/card.js';
import { Damaged } from '../ui/damaged.js';
import { Empty, Failure, Pending } from '../ui/feedback.js';
import { FileButton } from '../ui/file-button.js';
import { Pager } from '../ui/pager.js';
import { count } from '../ui/text.js';
import { useAction } from '../ui/use-action.js';
import { importSession } from './start.js';

const PAGE_SIZE = 10;

export function SessionList(): VNode {
  useWatch();
  const [offset, setOffset] = useState(0);
  const { value: page, error } = useLive(
    () => get<SessionPage>('/sessions', { offset, limit: PAGE_SIZE }),
    [offset],
    ['session', 'deleted'],
  );
  const importing = useAction(importSession);
  return (
    <Card
      class="session-list"
      title="Sessions"
      tools={<FileButton label={importing.busy ? 'Importing…' : 'Import'} onFile={importing.run} />}
    >
      <Failure error={importing.error} />
      {page ? <Damaged noun="session" entries={page.damaged} /> : <Pending error={error} />}
      {page?.total === 0 && (
        <Empty icon={Inbox} title="No sessions yet">
          Each one that you start is saved, and shows here.
        </Empty>
      )}
      <ul class="rows">
        {page?.sessions.map((session) => (
          <SessionRow key={session.id} session={session} />
        ))}
      </ul>
      {page && <Pager noun="sessions" {...page} onChange={setOffset} />}
    </Card>
  );
}

function SessionRow({
  session: { id, name, status, teacherType, progress },
}: {
  session: SessionSummary;
}): VNode {
  const size = progress.round > 0 ? count(progress.states, 'state') : count(progress.queries, 'answer');
  return (
    <li>
      <div class="grow">
        <p class="clipped">
          <a class="row-link" href={hrefOf('sessions', id)}>
            {name}
          </a>
        </p>
        <p class="hint clipped">
          {size} from {teacherKind(teacherType)}
        </p>
      </div>
      <StatusBadge status={status} />
    </li>
  );
}
