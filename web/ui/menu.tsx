import type { IconNode } from 'lucide';
import type { ComponentChildren, VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { Icon } from './icon.js';

interface MenuProps {
  label: string;
  icon: IconNode;
  children: ComponentChildren;
}

/** Buttons that fold away again after a choice, a click elsewhere, or Escape. */
export function Menu({ label, icon, children }: MenuProps): VNode {
  const menu = useRef<HTMLDetailsElement>(null);
  const opener = useRef<HTMLElement>(null);
  const close = (): void => menu.current?.removeAttribute('open');
  const closeAndReturn = (): void => {
    close();
    opener.current?.focus();
  };
  useEffect(() => {
    const closeFromOutside = ({ target }: Event): void => {
      if (!menu.current?.contains(target as Node)) close();
    };
    addEventListener('click', closeFromOutside);
    return () => removeEventListener('click', closeFromOutside);
  }, []);
  return (
    <details ref={menu} class="menu" onKeyDown={({ key }) => key === 'Escape' && closeAndReturn()}>
      <summary ref={opener} class="button">
        <Icon of={icon} />
        {label}
      </summary>
      <div class="card" onClick={closeAndReturn}>
        {children}
      </div>
    </details>
  );
}
