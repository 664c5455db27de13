import { type IconNode, LoaderCircle } from 'lucide';
import { h, type VNode } from 'preact';

/** Decoration only: the text beside an icon says what it means. */
export function Icon({ of }: { of: IconNode }): VNode {
  return (
    <svg class={of === LoaderCircle ? 'icon spinning' : 'icon'} viewBox="0 0 24 24" aria-hidden="true">
      {of.map(([tag, attributes]) => h(tag, attributes))}
    </svg>
  );
}
