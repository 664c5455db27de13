import type { VNode } from 'preact';
import type { Session } from '../../server/schemas/sessions.js';
import { isMissing } from '../api/http.js';
import { Absent } from '../shell/dead-end.js';
import { PageTitle } from '../shell/page-title.js';
import { hrefOf } from '../shell/router.js';
import { Teach } from '../teach/teach.js';
import { Notice } from '../ui/feedback.js';
import { sentence } from '../ui/text.js';
import { Watch } from '../watch/watch.js';
import { Answers } from './answers.js';
import { SessionActions } from './session-actions.js';
import { StatusBadge } from './status-badge.js';
import { Stopped } from './stopped.js';
import { TeacherLine } from './teacher-line.js';
import { useSession } from './use-session.js';

const TABS = [
  { name: 'teach', label: 'Teach', View: Teach },
  { name: 'watch', label: 'Watch', View: Watch },
  { name: 'answers', label: 'Answers', View: Answers },
];

export function SessionPage({ id, tab }: { id: string; tab: string | undefined }): VNode {
  const { value: session, error } = useSession(id);
  if (!session || isMissing(error)) return <Absent noun="session" error={error} />;
  const tabs = TABS.filter(({ name }) => name !== 'teach' || session.teacherType === 'human');
  const current = tabs.find(({ name }) => name === tab) ?? tabs[0];
  return (
    <div class="stack loose">
      <div class="stack">
        <Heading session={session} />
        <nav class="tabs" aria-label="Views of this session">
          {tabs.map(({ name, label }) => (
            <a key={name} href={hrefOf('sessions', id, name)} aria-current={name === current.name && 'page'}>
              {label}
            </a>
          ))}
        </nav>
      </div>
      {session.status === 'failed' && <Stopped session={session} />}
      <Remarks session={session} />
      <current.View session={session} />
    </div>
  );
}

function Heading({ session }: { session: Session }): VNode {
  return (
    <div class="page-heading">
      <div class="stack tight">
        <PageTitle>{session.name}</PageTitle>
        <div class="byline">
          <span role="status">
            <StatusBadge status={session.status} />
          </span>
          <p class="hint clipped">
            Taught by <TeacherLine teacher={session.teacher} />
          </p>
        </div>
      </div>
      <SessionActions session={session} />
    </div>
  );
}

function Remarks({ session: { notices, result } }: { session: Session }): VNode | null {
  const remarks = [...new Set([...notices, ...(result?.notices ?? [])])];
  if (remarks.length === 0) return null;
  return (
    <Notice tone="accent">
      {remarks.map((remark) => (
        <p key={remark}>{sentence(remark)}</p>
      ))}
    </Notice>
  );
}
