import { Pause, Pencil, Pin, Play, Share2 } from 'lucide';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Session } from '../../server/schemas/sessions.js';
import { isGuest } from '../api/access.js';
import { send } from '../api/http.js';
import { PinDialog } from '../baselines/baseline-dialogs.js';
import { goTo } from '../shell/router.js';
import { EditDialog } from '../system/edit-dialog.js';
import { Button } from '../ui/button.js';
import { DeleteButton } from '../ui/delete-button.js';
import { FailureDialog } from '../ui/dialog.js';
import { useAction } from '../ui/use-action.js';
import { Downloads, modelFiles } from './downloads.js';
import { ShareDialog } from './share-dialog.js';
import { isSystem } from './teacher-line.js';
import { pathOf } from './use-session.js';

export function SessionActions({ session }: { session: Session }): VNode {
  const files = [
    ...(session.progress.round > 0
      ? modelFiles(pathOf(session, '/model'), session.outputs !== undefined)
      : []),
    { label: 'Answers (CSV)', path: pathOf(session, '/answers/export'), extension: 'csv' },
    ...(isGuest
      ? []
      : [{ label: 'Whole session, to import', path: pathOf(session, '/export'), extension: 'session.json' }]),
  ];
  const remove = async (): Promise<void> => {
    await send('DELETE', pathOf(session));
    goTo();
  };
  return (
    <div class="row toolbar">
      <Downloads name={session.name} files={files} />
      {!isGuest && <Controls session={session} />}
      {!isGuest && <DeleteButton noun="session" loses="Its answers and its automaton" remove={remove} />}
    </div>
  );
}

const DIALOGS = { share: ShareDialog, pin: PinDialog, edit: ResumeDialog };

function Controls({ session }: { session: Session }): VNode {
  const { status, teacherType } = session;
  const [dialog, setDialog] = useState<keyof typeof DIALOGS>();
  const OpenDialog = dialog && DIALOGS[dialog];
  const isPaused = status === 'paused';
  const toggle = useAction(() => send('POST', pathOf(session, isPaused ? '/resume' : '/pause')));
  return (
    <>
      {teacherType === 'human' && (
        <Button icon={Share2} onClick={() => setDialog('share')}>
          Share
        </Button>
      )}
      {status === 'done' && (
        <Button icon={Pin} onClick={() => setDialog('pin')}>
          Pin as baseline
        </Button>
      )}
      {isSystem(teacherType) && (isPaused || status === 'failed') && (
        <Button icon={Pencil} onClick={() => setDialog('edit')}>
          Edit the system
        </Button>
      )}
      {status !== 'done' && status !== 'failed' && (
        <Button
          icon={isPaused ? Play : Pause}
          look={isPaused ? 'solid' : undefined}
          busy={toggle.busy}
          onClick={toggle.run}
        >
          {isPaused ? 'Resume' : 'Pause'}
        </Button>
      )}
      {OpenDialog && <OpenDialog session={session} onClose={() => setDialog(undefined)} />}
      <FailureDialog action={toggle} />
    </>
  );
}

function ResumeDialog({ session, onClose }: { session: Session; onClose: () => void }): VNode {
  return (
    <EditDialog
      owner={session}
      verb="Save and resume"
      save={(teacher) => send('POST', pathOf(session, '/resume'), { teacher })}
      onClose={onClose}
    />
  );
}
