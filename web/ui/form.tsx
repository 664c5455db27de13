import type { ComponentChildren, VNode } from 'preact';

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
