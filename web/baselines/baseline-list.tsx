import { Pin } from 'lucide';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { BaselinePage } from '../../server/schemas/baselines.js';
import { PageTitle } from '../shell/page-title.js';
import { hrefOf } from '../shell/router.js';
import { Damaged } from '../ui/damaged.js';
import { Empty, Pending } from '../ui/feedback.js';
import { Pager } from '../ui/pager.js';
import { CheckBadge } from './check-badge.js';
import { describeSchedule } from './common-schedules.js';
import { usePolled } from './use-polled.js';

const PAGE_SIZE = 25;

export function BaselineList(): VNode {
  const [offset, setOffset] = useState(0);
  const { value: page, error } = usePolled<BaselinePage>(
    '/baselines',
    { offset, limit: PAGE_SIZE },
    ({ baselines }) => baselines.some(({ lastCheck }) => lastCheck?.status === 'running'),
  );
  return (
    <div class="stack loose">
      <div class="stack tight">
        <PageTitle>Baselines</PageTitle>
        <p class="muted">
          A baseline is a learned model that guards its system. A check tells whether the two still agree.
        </p>
      </div>
      <div class="card stack">
        {page ? <Damaged noun="baseline" entries={page.damaged} /> : <Pending error={error} />}
        {page?.total === 0 && (
          <Empty icon={Pin} title="No baselines yet">
            Learn a system in <a href={hrefOf()}>a session</a>, then choose “Pin as baseline” there.
          </Empty>
        )}
        <ul class="rows">
          {page?.baselines.map((baseline) => (
            <li key={baseline.id}>
              <div class="grow">
                <a class="row-link" href={hrefOf('baselines', baseline.id)}>
                  {baseline.name}
                </a>
                <p class="hint">
                  Version {baseline.version}, {describeSchedule(baseline)}
                </p>
              </div>
              <CheckBadge check={baseline.lastCheck} version={baseline.version} />
            </li>
          ))}
        </ul>
        {page && <Pager noun="baselines" {...page} onChange={setOffset} />}
      </div>
    </div>
  );
}
