import { Check as Tick } from 'lucide';
import type { VNode } from 'preact';
import type { Check } from '../../server/schemas/baselines.js';
import { get, send } from '../api/http.js';
import { Button } from '../ui/button.js';
import { Card } from '../ui/card.js';
import { FailureDialog } from '../ui/dialog.js';
import { Badge, Loading, Notice, Pending } from '../ui/feedback.js';
import { sentence, showTime } from '../ui/text.js';
import { useAction } from '../ui/use-action.js';
import { useAsync } from '../ui/use-async.js';
import type { BaselineProps } from './baseline-props.js';
import { Drift } from './drift.js';

const TITLES: Record<Check['status'], string> = {
  running: 'Checking the system',
  same: 'Nothing has changed',
  drift: 'The system has changed',
  failed: 'This check could not tell',
};

export function CheckView({ number, ...props }: BaselineProps & { number: number }): VNode {
  const { id, lastCheck } = props.baseline;
  const { value: check, error } = useAsync(
    () => get<Check>(`/baselines/${id}/checks/${number}`),
    [number, lastCheck?.id === number && JSON.stringify(lastCheck)],
  );
  if (!check) return <Pending error={error} />;
  const { status, result, webhook } = check;
  const isYesOrNo = status === 'same' && !result?.kind && result?.verdict.kind === 'tested';
  return (
    <Card
      title={<span role="status">{isYesOrNo ? 'The same words are accepted' : TITLES[status]}</span>}
      tools={check.system && <Acceptance check={check} {...props} />}
    >
      <p class="hint">
        Check {number} of version {check.version}, {check.trigger === 'manual' ? 'on demand' : 'on schedule'},{' '}
        {showTime(check.startedAt)}.{webhook?.delivered && ' The webhook was told.'}
      </p>
      {status === 'running' && !result && <Loading>Asking the system…</Loading>}
      {result?.same && (
        <Notice tone="yes">
          <p>
            {result.verdict.kind === 'exact'
              ? 'They are proved to answer every word alike.'
              : sentence(result.verdict.guarantee)}
          </p>
        </Notice>
      )}
      {isYesOrNo && (
        <p class="hint">
          This baseline looks only at yes and no, so a changed status or message would not show. To guard
          those, learn the system again with “What it answers”.
        </p>
      )}
      {[
        check.error,
        webhook?.error && `the webhook failed: ${webhook.error}`,
        ...(result?.notices ?? []),
      ].map(
        (remark) =>
          remark && (
            <Notice key={remark} tone="mark">
              <p>{sentence(remark)}</p>
            </Notice>
          ),
      )}
      {result && result.witnesses.length > 0 && <Drift check={check} report={result} />}
    </Card>
  );
}

function Acceptance({ baseline, onChange, check }: BaselineProps & { check: Check }): VNode | null {
  const accepting = useAction(() =>
    send('POST', `/baselines/${baseline.id}/accept`, { check: check.id }).then(onChange),
  );
  const accepted = baseline.versions.find((version) => version.check === check.id);
  if (accepted) {
    return (
      <Badge tone="yes" icon={Tick}>
        Accepted as version {accepted.version}
      </Badge>
    );
  }
  if (check.status !== 'drift' || check.version !== baseline.version) return null;
  return (
    <>
      <Button icon={Tick} look="solid" busy={accepting.busy} onClick={accepting.run}>
        Accept the change
      </Button>
      <FailureDialog action={accepting} />
    </>
  );
}
