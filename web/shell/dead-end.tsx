import type { ComponentChildren, VNode } from 'preact';
import { isGuest } from '../api/access.js';
import { isMissing } from '../api/http.js';
import { Pending } from '../ui/feedback.js';
import { PageTitle } from './page-title.js';
import { hrefOf } from './router.js';

export function DeadEnd({ title, children }: { title: string; children: ComponentChildren }): VNode {
  return (
    <div class="card narrow stack">
      <PageTitle>{title}</PageTitle>
      <p class="muted">{children}</p>
      {!isGuest && <a href={hrefOf()}>Go to the sessions</a>}
    </div>
  );
}

/** The page of something that is still loading, or is not there. */
export function Absent({ noun, error }: { noun: string; error: Error | undefined }): VNode {
  if (!isMissing(error)) return <Pending error={error} />;
  return <DeadEnd title={`No such ${noun}`}>It was deleted, or the address is mistyped.</DeadEnd>;
}
