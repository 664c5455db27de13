import type { VNode } from 'preact';
import type { Baseline } from '../../server/schemas/baselines.js';
import type { Session } from '../../server/schemas/sessions.js';
import type { TeacherDescription } from '../../teachers/description.js';
import { Dialog } from '../ui/dialog.js';
import { Form, Submit } from '../ui/form.js';
import { useDraft } from '../ui/use-draft.js';
import { draftOf } from './draft-of.js';
import { hidesSecret } from './notation.js';
import { SystemFields } from './system-fields.js';
import { systemTeacher } from './system-teacher.js';
import type { Asking } from './system-trial.js';

interface EditDialogProps {
  owner: Session | Baseline;
  verb: string;
  save: (teacher: TeacherDescription) => Promise<unknown>;
  onClose: () => void;
}

/** How the words of a session or a baseline are put to a system. */
export function askingFor({
  alphabet,
  settings: { join, within, timeoutMs, outputs },
}: Session | Baseline): Asking {
  return { alphabet: alphabet?.length ? alphabet : undefined, join, within, timeoutMs, outputs };
}

/** Changes how a session or a baseline reaches its system. */
export function EditDialog({ owner, verb, save, onClose }: EditDialogProps): VNode {
  const { id } = owner;
  const form = useDraft({
    name: `system of ${id}`,
    first: { system: draftOf(owner.teacher) },
    placesOf: () => ({ '/teacher': 'system' }),
    send: ({ system }) => save(systemTeacher(system)).then(onClose),
  });
  const asking = { ...askingFor(owner), ...('versions' in owner ? { baselineId: id } : { sessionId: id }) };
  return (
    <Dialog title="Edit the system" wide onClose={onClose}>
      {hidesSecret(JSON.stringify(owner.teacher)) && (
        <p class="hint">
          A value with *** keeps its secret, as long as that value and the host stay as they are.
        </p>
      )}
      <Form onSubmit={form.submit}>
        <SystemFields {...form.bind('system')} asking={asking} hasModel />
        <Submit form={form}>{verb}</Submit>
      </Form>
    </Dialog>
  );
}
