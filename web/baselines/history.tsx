import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Baseline, CheckPage, CheckSummary } from '../../server/schemas/baselines.js';
import { get } from '../api/http.js';
import { Card } from '../ui/card.js';
import { Pending } from '../ui/feedback.js';
import { Pager } from '../ui/pager.js';
import { count, showTime } from '../ui/text.js';
import { useAsync } from '../ui/use-async.js';
import { CheckBadge } from './check-badge.js';
import { describeSchedule } from './common-schedules.js';

const PAGE_SIZE = 8;

interface HistoryProps {
  baseline: Baseline;
  shown: number | undefined;
  onPick: (check: CheckSummary) => void;
}

export function History({ baseline, shown, onPick }: HistoryProps): VNode {
  const [offset, setOffset] = useState(0);
  const { value: page, error } = useAsync(
    () => get<CheckPage>(`/baselines/${baseline.id}/checks`, { offset, limit: PAGE_SIZE }),
    [offset, JSON.stringify(baseline.lastCheck)],
  );
  return (
    <Card title="History">
      <p class="hint">It is {describeSchedule(baseline)}.</p>
      {!page && <Pending error={error} />}
      <ul class="rows">
        {page?.checks.map((check) => (
          <li key={check.id}>
            <div class="grow">
              <button
                type="button"
                class="row-link"
                aria-current={check.id === shown}
                onClick={() => onPick(check)}
              >
                Check {check.id}
              </button>
              <p class="hint">{showTime(check.startedAt)}</p>
            </div>
            <CheckBadge check={check} />
          </li>
        ))}
      </ul>
      {page && <Pager noun="checks" {...page} onChange={setOffset} />}
    </Card>
  );
}

export function Versions({ baseline }: { baseline: Baseline }): VNode {
  return (
    <Card title="Versions">
      <ul class="rows">
        {baseline.versions.toReversed().map(({ version, states, createdAt, check }) => (
          <li key={version}>
            <div class="grow">
              <strong>Version {version}</strong>: {count(states, 'state')}
              <p class="hint">
                {check === undefined ? 'Pinned' : `From check ${check},`} {showTime(createdAt)}
              </p>
            </div>
          </li>
        ))}
      </ul>
    </Card>
  );
}
