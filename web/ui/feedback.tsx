import { CircleAlert, CircleCheck, type IconNode, Info, LoaderCircle, TriangleAlert } from 'lucide';
import type { ComponentChildren, VNode } from 'preact';
import type { Tone } from './class-names.js';
import { Icon } from './icon.js';
import { sentence } from './text.js';

interface Toned {
  tone: Tone;
  children: ComponentChildren;
}

const NOTICE_ICONS: Record<Tone, IconNode> = {
  plain: Info,
  accent: Info,
  yes: CircleCheck,
  no: CircleAlert,
  mark: TriangleAlert,
};

export function Badge({ tone, icon, children }: Toned & { icon?: IconNode }): VNode {
  return (
    <span class={`badge tone-${tone}`}>
      {icon && <Icon of={icon} />}
      {children}
    </span>
  );
}

export function Notice({ tone, urgent, children }: Toned & { urgent?: boolean }): VNode {
  return (
    <div class={`notice tone-${tone}`} role={urgent ? 'alert' : undefined}>
      <Icon of={NOTICE_ICONS[tone]} />
      <div class="stack tight grow">{children}</div>
    </div>
  );
}

export function Failure({ error }: { error: { message: string } | undefined }): VNode | null {
  return error ? (
    <Notice tone="no" urgent>
      <p>{sentence(error.message)}</p>
    </Notice>
  ) : null;
}

interface EmptyProps {
  icon: IconNode;
  title: string;
  children?: ComponentChildren;
}

export function Empty({ icon, title, children }: EmptyProps): VNode {
  return (
    <div class="placeholder">
      <Icon of={icon} />
      <strong>{title}</strong>
      {children && <p>{children}</p>}
    </div>
  );
}

export function Loading({ children = 'Loading…' }: { children?: string }): VNode {
  return (
    <div class="placeholder late" role="status">
      <Icon of={LoaderCircle} />
      {children}
    </div>
  );
}

/** What stands in for something that has not arrived. */
export function Pending({ error }: { error: Error | undefined }): VNode {
  return error ? <Failure error={error} /> : <Loading />;
}
