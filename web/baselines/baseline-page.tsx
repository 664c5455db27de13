import { Pencil, Play, Settings } from 'lucide';
import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { MACHINE_FORMAT } from '../../automata/machines/machine-model.js';
import type { Baseline, CheckSummary } from '../../server/schemas/baselines.js';
import { isMissing, send } from '../api/http.js';
import { Downloads, modelFiles } from '../session/downloads.js';
import { isSystem, TeacherLine } from '../session/teacher-line.js';
import { Absent } from '../shell/dead-end.js';
import { PageTitle } from '../shell/page-title.js';
import { goTo } from '../shell/router.js';
import { EditDialog } from '../system/edit-dialog.js';
import { Button } from '../ui/button.js';
import { Card } from '../ui/card.js';
import { DeleteButton } from '../ui/delete-button.js';
import { FailureDialog } from '../ui/dialog.js';
import { count } from '../ui/text.js';
import { useAction } from '../ui/use-action.js';
import { OutputList } from '../watch/output-list.js';
import { Runner } from '../watch/runner.js';
import { SettingsDialog } from './baseline-dialogs.js';
import type { BaselineProps } from './baseline-props.js';
import { CheckBadge } from './check-badge.js';
import { CheckView } from './check-view.js';
import { History, Versions } from './history.js';
import { usePolled } from './use-polled.js';

export function BaselinePage({ id }: { id: string }): VNode {
  const [chosen, setChosen] = useState<CheckSummary>();
  const polled = usePolled<Baseline>(
    `/baselines/${id}`,
    {},
    ({ lastCheck }) => lastCheck?.status === 'running',
  );
  const { value: baseline, error } = polled;
  // Each poll brings a new copy of the model, which must not be laid out again.
  const model = useMemo(() => baseline?.model, [baseline?.version]);
  if (!baseline || !model || isMissing(error)) return <Absent noun="baseline" error={error} />;
  const onChange = (): void => {
    setChosen(undefined);
    polled.refresh();
  };
  const shown = chosen ?? baseline.lastCheck;
  return (
    <div class="stack loose">
      <Heading {...{ baseline, onChange }} />
      <div class="with-aside">
        <div class="stack loose">
          {shown && <CheckView key={shown.id} number={shown.id} {...{ baseline, onChange }} />}
          {/* A drift draws both automata itself. */}
          {shown?.result?.same !== false && (
            <Card title={`Version ${baseline.version}: ${count(model.states, 'state')}`}>
              <Runner model={model} isText={'classes' in model && isSystem(baseline.teacherType)} />
            </Card>
          )}
        </div>
        <div class="stack loose">
          <History baseline={baseline} shown={shown?.id} onPick={setChosen} />
          {model.format === MACHINE_FORMAT && (
            <OutputList machine={model} load={() => send('POST', '/outputs', { machine: model })} />
          )}
          <Versions baseline={baseline} />
        </div>
      </div>
    </div>
  );
}

function Heading({ baseline, onChange }: BaselineProps): VNode {
  const { name, lastCheck, version, teacher } = baseline;
  const path = `/baselines/${baseline.id}`;
  const [dialog, setDialog] = useState<'settings' | 'system'>();
  const checking = useAction(() => send('POST', `${path}/checks`).then(onChange));
  const onClose = (): void => {
    setDialog(undefined);
    onChange();
  };
  return (
    <div class="page-heading">
      <div class="stack tight">
        <PageTitle>{name}</PageTitle>
        <div class="byline">
          <CheckBadge check={lastCheck} version={version} />
          <p class="hint clipped">
            Guards <TeacherLine teacher={teacher} />
          </p>
        </div>
      </div>
      <div class="row toolbar">
        <Downloads
          name={name}
          files={modelFiles(`${path}/model`, baseline.model.format === MACHINE_FORMAT)}
        />
        <Button
          icon={Play}
          look={lastCheck?.status === 'drift' && lastCheck.version === version ? undefined : 'solid'}
          busy={checking.busy || lastCheck?.status === 'running'}
          onClick={checking.run}
        >
          Check now
        </Button>
        {isSystem(teacher.type) && (
          <Button icon={Pencil} label="Edit the system" look="quiet" onClick={() => setDialog('system')} />
        )}
        <Button icon={Settings} label="Settings" look="quiet" onClick={() => setDialog('settings')} />
        <DeleteButton
          noun="baseline"
          loses="Its versions and its history"
          remove={() => send('DELETE', path).then(() => goTo('baselines'))}
        />
      </div>
      {dialog === 'settings' && <SettingsDialog baseline={baseline} onClose={onClose} />}
      {dialog === 'system' && (
        <EditDialog
          owner={baseline}
          verb="Save"
          save={(edited) => send('PATCH', path, { teacher: edited })}
          onClose={onClose}
        />
      )}
      <FailureDialog action={checking} />
    </div>
  );
}
