import type { ComponentChildren, VNode } from 'preact';
import { useId, useLayoutEffect, useRef } from 'preact/hooks';
import { classes } from './class-names.js';

interface CardProps {
  title: ComponentChildren;
  /** Controls that stand beside the title. */
  tools?: ComponentChildren;
  class?: string;
  children: ComponentChildren;
}

export function Card({ title, tools, class: extra, children }: CardProps): VNode {
  const id = useId();
  return (
    <section class={classes('card stack', extra)} aria-labelledby={id}>
      <div class="row spread">
        <h2 id={id}>{title}</h2>
        {tools}
      </div>
      {children}
    </section>
  );
}

interface MoreProps {
  about: string;
  /** Unfolds it each time that this turns true. Only the user folds it again. */
  open?: boolean;
  children: ComponentChildren;
}

/** Detail or theory that stays folded until it is asked for. */
export function More({ about, open, children }: MoreProps): VNode {
  const details = useRef<HTMLDetailsElement>(null);
  useLayoutEffect(() => {
    if (open) details.current?.setAttribute('open', '');
  }, [open]);
  return (
    <details ref={details}>
      <summary>{about}</summary>
      <div class="stack">{children}</div>
    </details>
  );
}
