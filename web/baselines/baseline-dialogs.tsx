import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Baseline, BaselinePatch, NewBaseline } from '../../server/schemas/baselines.js';
import type { Session } from '../../server/schemas/sessions.js';
import { send } from '../api/http.js';
import { goTo } from '../shell/router.js';
import { blame } from '../ui/blame.js';
import { Button } from '../ui/button.js';
import { Dialog } from '../ui/dialog.js';
import { Failure } from '../ui/feedback.js';
import { SelectField, TextField } from '../ui/field.js';
import { Form } from '../ui/form.js';
import { useAction } from '../ui/use-action.js';
import { COMMON_SCHEDULES } from './common-schedules.js';

interface Entries {
  name: string;
  schedule: string;
  timezone: string;
  webhook: string;
}

const PLACES = { '/name': 'name', '/schedule': 'schedule', '/timezone': 'timezone', '/webhook': 'webhook' };
const OTHER = ['0 9 * * 1-5', 'On another schedule'] as const;

const localZone = (): string => Intl.DateTimeFormat().resolvedOptions().timeZone;

export function PinDialog({ session, onClose }: { session: Session; onClose: () => void }): VNode {
  const pin = async ({ name, schedule, timezone, webhook }: Entries): Promise<void> => {
    const request: NewBaseline = {
      sessionId: session.id,
      name: name || undefined,
      webhook: webhook || undefined,
      ...(schedule && { schedule, timezone: timezone || undefined }),
    };
    goTo('baselines', (await send<Baseline>('POST', '/baselines', request)).id);
  };
  return (
    <Dialog title="Pin as a baseline" onClose={onClose}>
      <p>Each check compares the system with this model, and shows any word on which they differ.</p>
      <BaselineForm
        first={{ name: session.name, schedule: '', timezone: localZone(), webhook: '' }}
        verb="Pin it"
        save={pin}
      />
    </Dialog>
  );
}

export function SettingsDialog({ baseline, onClose }: { baseline: Baseline; onClose: () => void }): VNode {
  const { name, schedule = '', timezone = schedule ? 'UTC' : localZone(), webhook = '' } = baseline;
  const save = async (entries: Entries): Promise<void> => {
    const patch: BaselinePatch = {
      name: entries.name || undefined,
      schedule: entries.schedule || null,
      timezone: (entries.schedule && entries.timezone) || null,
      webhook: entries.webhook || null,
    };
    await send('PATCH', `/baselines/${baseline.id}`, patch);
    onClose();
  };
  return (
    <Dialog title="Settings" onClose={onClose}>
      <BaselineForm first={{ name, schedule, timezone, webhook }} verb="Save" save={save} />
    </Dialog>
  );
}

interface BaselineFormProps {
  first: Entries;
  verb: string;
  save: (entries: Entries) => Promise<void>;
}

function BaselineForm({ first, verb, save }: BaselineFormProps): VNode {
  const [entries, setEntries] = useState(first);
  const saving = useAction(() => save(entries));
  const blamed = blame(saving.error, PLACES);
  const bind = (key: keyof Entries) => ({
    value: entries[key],
    onChange: (value: string) => setEntries({ ...entries, [key]: value }),
    error: key === blamed ? saving.error : undefined,
  });
  const isCommon = COMMON_SCHEDULES.some(([pattern]) => pattern === entries.schedule);
  const [isTimed, setTimed] = useState(first.schedule !== '');
  const pick = (schedule: string): void => {
    setEntries({ ...entries, schedule });
    setTimed(schedule !== '');
  };
  return (
    <Form onSubmit={saving.run}>
      <TextField label="Name" prose {...bind('name')} />
      <SelectField<string>
        label="When to check"
        options={[...COMMON_SCHEDULES, OTHER]}
        value={isCommon ? entries.schedule : OTHER[0]}
        onChange={pick}
      />
      {isTimed && (
        <>
          <TextField
            label="Cron pattern"
            hint="Minute, hour, day, month and weekday."
            {...bind('schedule')}
          />
          <TextField label="Time zone" {...bind('timezone')} />
        </>
      )}
      <TextField
        label="Webhook"
        placeholder="Optional"
        hint={`A URL that gets a POST when the system has changed.${first.webhook && ' Its path is kept, and not shown.'}`}
        {...bind('webhook')}
      />
      <Failure error={blamed ? undefined : saving.error} />
      <div class="row">
        <Button look="solid" busy={saving.busy}>
          {verb}
        </Button>
      </div>
    </Form>
  );
}
