import type { IconNode } from 'lucide';
import type { ComponentChildren, VNode } from 'preact';
import { classes, type Tone } from './class-names.js';
import { Icon } from './icon.js';

interface ButtonProps {
  icon?: IconNode;
  /** The name of a button that shows only its icon. */
  label?: string;
  look?: 'solid' | 'quiet';
  tone?: Tone;
  small?: boolean;
  /** A busy button ignores clicks but, unlike a disabled one, keeps the focus. */
  busy?: boolean;
  disabled?: boolean;
  shortcut?: string;
  /** Without it, the button submits its form. */
  onClick?: () => void;
  children?: ComponentChildren;
}

export function Button(props: ButtonProps): VNode {
  const { icon, label, look, small, busy, disabled, shortcut, onClick, children } = props;
  const tone = props.tone ?? (look === 'solid' ? 'accent' : undefined);
  return (
    <button
      type={onClick ? 'button' : 'submit'}
      class={classes('button', look, tone && `tone-${tone}`, small && 'small', !children && 'square')}
      aria-label={label}
      title={label}
      aria-disabled={busy}
      aria-keyshortcuts={shortcut}
      disabled={disabled}
      onClick={(event) => (busy ? event.preventDefault() : onClick?.())}
    >
      {icon && <Icon of={icon} />}
      {children}
      {shortcut && <kbd aria-hidden="true">{shortcut}</kbd>}
    </button>
  );
}
