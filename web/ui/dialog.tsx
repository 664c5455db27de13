import { X } from 'lucide';
import type { ComponentChildren, VNode } from 'preact';
import { useId, useLayoutEffect, useRef } from 'preact/hooks';
import { Button } from './button.js';
import { classes } from './class-names.js';
import { Failure } from './feedback.js';
import type { Action } from './use-action.js';

interface DialogProps {
  title: string;
  wide?: boolean;
  onClose: () => void;
  children: ComponentChildren;
}

/** Open for as long as it is rendered. The browser holds the focus inside, and gives it back afterwards. */
export function Dialog({ title, wide, onClose, children }: DialogProps): VNode {
  const id = useId();
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const element = dialog.current;
    element?.showModal();
    return () => element?.close();
  }, []);
  return (
    <dialog ref={dialog} class={classes('card', wide && 'wide')} aria-labelledby={id} onClose={onClose}>
      <div class="stack">
        <div class="row">
          <h2 id={id} class="grow">
            {title}
          </h2>
          <Button icon={X} label="Close" look="quiet" onClick={onClose} />
        </div>
        {children}
      </div>
    </dialog>
  );
}

/** For an action that has no place of its own to say why it failed. */
export function FailureDialog({ action }: { action: Pick<Action, 'error' | 'dismiss'> }): VNode | null {
  if (!action.error) return null;
  return (
    <Dialog title="That did not work" onClose={action.dismiss}>
      <Failure error={action.error} />
    </Dialog>
  );
}
