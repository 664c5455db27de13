import type { ComponentChildren, VNode } from 'preact';
import type { IconNode } from 'lucide';
import { Button } from './button.js';
import { Failure } from './feedback.js';

interface FormProps {
  onSubmit: () => void;
  class?: string;
  children: ComponentChildren;
}

export function Form({ onSubmit, class: layout = 'stack', children }: FormProps): VNode {
  const submit = (event: Event): void => {
    event.preventDefault();
    onSubmit();
  };
  return (
    <form class={layout} onSubmit={submit} noValidate>
      {children}
    </form>
  );
}

interface SubmitProps {
  form: { busy: boolean; failure: Error | undefined };
  icon?: IconNode;
  children: string;
}

/** The button that sends a form, beneath any error that belongs to no field. */
export function Submit({ form, icon, children }: SubmitProps): VNode {
  return (
    <>
      <Failure error={form.failure} />
      <div class="row">
        <Button icon={icon} look="solid" busy={form.busy}>
          {children}
        </Button>
      </div>
    </>
  );
}
