import { Trash2 } from 'lucide';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Button } from './button.js';
import { Dialog } from './dialog.js';
import { Failure } from './feedback.js';
import { useAction } from './use-action.js';

interface DeleteButtonProps {
  noun: string;
  /** What goes with it. */
  loses: string;
  remove: () => Promise<void>;
}

export function DeleteButton({ noun, loses, remove }: DeleteButtonProps): VNode {
  const [asking, setAsking] = useState(false);
  const removal = useAction(remove);
  return (
    <>
      <Button icon={Trash2} label={`Delete this ${noun}`} look="quiet" onClick={() => setAsking(true)} />
      {asking && (
        <Dialog title={`Delete this ${noun}?`} onClose={() => setAsking(false)}>
          <p>{loses} will be deleted too. This cannot be undone.</p>
          <Failure error={removal.error} />
          <div class="row">
            <Button look="solid" tone="no" busy={removal.busy} onClick={removal.run}>
              Delete
            </Button>
            <Button onClick={() => setAsking(false)}>Keep it</Button>
          </div>
        </Dialog>
      )}
    </>
  );
}
