import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Baseline, BaselinePatch, NewBaseline } from '../../server/schemas/baselines.js';
import type { Session } from '../../server/schemas/sessions.js';
import { send } from '../api/http.js';
import { SettingFields, type SettingTexts, toSettings } from '../home/settings.js';
import { isSystem } from '../session/teacher-line.js';
import { goTo } from '../shell/router.js';
import { askingFor } from '../system/edit-dialog.js';
import { EMPTY_STEP, EMPTY_SYSTEM, type SystemDraft } from '../system/system-draft.js';
import { SystemFields } from '../system/system-fields.js';
import { systemTeacher } from '../system/system-teacher.js';
import { TrafficNotice } from '../system/traffic-notice.js';
import { Dialog } from '../ui/dialog.js';
import { SelectField, TextField } from '../ui/field.js';
import { Form, Submit } from '../ui/form.js';
import { useDraft } from '../ui/use-draft.js';
import { COMMON_SCHEDULES } from './common-schedules.js';

interface Entries {
  name: string;
  schedule: string;
  timezone: string;
  webhook: string;
  settings: SettingTexts;
  system?: SystemDraft | undefined;
}

const PLACES = {
  '/name': 'name',
  '/schedule': 'schedule',
  '/timezone': 'timezone',
  '/webhook': 'webhook',
  '/rate': 'rate',
};
const OTHER = ['0 9 * * 1-5', 'On another schedule'] as const;

const localZone = (): string => Intl.DateTimeFormat().resolvedOptions().timeZone;

/** A person cannot be checked on a schedule, so their model is pinned to a system that should obey it. */
export function PinDialog({ session, onClose }: { session: Session; onClose: () => void }): VNode {
  const isHuman = session.teacher.type === 'human';
  const pin = async ({ name, schedule, timezone, webhook, system, settings }: Entries): Promise<void> => {
    const request: NewBaseline = {
      sessionId: session.id,
      name: name || undefined,
      teacher: system && systemTeacher(system),
      webhook: webhook || undefined,
      ...(schedule && { schedule, timezone: timezone || undefined }),
      ...toSettings(settings, ['rate']),
    };
    goTo('baselines', (await send<Baseline>('POST', '/baselines', request)).id);
  };
  const system = isHuman ? systemFor(session) : undefined;
  return (
    <Dialog title="Pin as a baseline" wide={isHuman} onClose={onClose}>
      <p>
        {isHuman && 'Name the system that should accept just what you taught. '}
        Each check compares the system with this model, and shows any word on which they differ.
      </p>
      <BaselineForm
        owner={session}
        first={{ name: session.name, schedule: '', timezone: localZone(), webhook: '', system, settings: {} }}
        verb="Pin it"
        save={pin}
      />
    </Dialog>
  );
}

function systemFor({ teacher, alphabet }: Session): SystemDraft {
  if (teacher.type !== 'human' || !teacher.workflow) return EMPTY_SYSTEM;
  return { ...EMPTY_SYSTEM, style: 'steps', steps: alphabet.map((name) => ({ ...EMPTY_STEP, name })) };
}

export function SettingsDialog({ baseline, onClose }: { baseline: Baseline; onClose: () => void }): VNode {
  const { name, schedule = '', timezone = schedule ? 'UTC' : localZone(), webhook = '' } = baseline;
  const save = async (entries: Entries): Promise<void> => {
    const patch: BaselinePatch = {
      name: entries.name || undefined,
      schedule: entries.schedule || null,
      timezone: (entries.schedule && entries.timezone) || null,
      webhook: entries.webhook || null,
      ...toSettings(entries.settings, ['rate']),
    };
    await send('PATCH', `/baselines/${baseline.id}`, patch);
    onClose();
  };
  return (
    <Dialog title="Settings" onClose={onClose}>
      <BaselineForm
        owner={baseline}
        first={{ name, schedule, timezone, webhook, settings: {} }}
        verb="Save"
        save={save}
      />
    </Dialog>
  );
}

interface BaselineFormProps {
  owner: Session | Baseline;
  first: Entries;
  verb: string;
  save: (entries: Entries) => Promise<void>;
}

function BaselineForm({ owner, first, verb, save }: BaselineFormProps): VNode {
  const form = useDraft({
    name: `baseline of ${owner.id}`,
    first,
    placesOf: ({ system }) => ({ ...PLACES, ...(system && { '/teacher': 'system' }) }),
    send: save,
  });
  const { draft: entries, change, bind, errorOf } = form;
  const isCommon = COMMON_SCHEDULES.some(([pattern]) => pattern === entries.schedule);
  const [isTimed, setTimed] = useState(entries.schedule !== '');
  const pick = (schedule: string): void => {
    change({ schedule });
    setTimed(schedule !== '');
  };
  return (
    <Form onSubmit={form.submit}>
      {entries.system && (
        <SystemFields {...bind('system')} value={entries.system} asking={askingFor(owner)} hasModel />
      )}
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
      {(entries.system !== undefined || isSystem(owner.teacherType)) && (
        <TrafficNotice act="Each check">
          <SettingFields
            names={['rate']}
            texts={entries.settings}
            onChange={(settings) => change({ settings })}
            given={owner.settings}
            errorOf={errorOf}
          />
        </TrafficNotice>
      )}
      <Submit form={form}>{verb}</Submit>
    </Form>
  );
}
