import { useLayoutEffect } from 'preact/hooks';

const TYPING = 'textarea, select, input:not([type=radio], [type=checkbox], [type=range]), dialog';

/** Single lower-case keys. They rest while the user types, and a key held down counts once. */
export function useShortcuts(actions: Partial<Record<string, () => void>>): void {
  useLayoutEffect(() => {
    const press = (event: KeyboardEvent): void => {
      if (event.repeat || event.ctrlKey || event.metaKey || event.altKey) return;
      if (event.target instanceof Element && event.target.closest(TYPING)) return;
      actions[event.key.toLowerCase()]?.();
    };
    addEventListener('keydown', press);
    return () => removeEventListener('keydown', press);
  });
}
