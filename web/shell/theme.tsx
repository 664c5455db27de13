import { Moon, Sun } from 'lucide';
import type { VNode } from 'preact';
import { Button } from '../ui/button.js';
import { Store, useStore } from '../ui/store.js';

const THEME_KEY = 'residua.theme';
const systemIsDark = matchMedia('(prefers-color-scheme: dark)');
const dark = new Store(false);

export function applyTheme(): void {
  const theme = localStorage.getItem(THEME_KEY) ?? (systemIsDark.matches ? 'dark' : 'light');
  document.documentElement.dataset.theme = theme;
  dark.value = theme === 'dark';
  systemIsDark.onchange = applyTheme;
}

/** Choosing what the system prefers goes back to following the system. */
function toggleTheme(): void {
  if (dark.value !== systemIsDark.matches) localStorage.removeItem(THEME_KEY);
  else localStorage.setItem(THEME_KEY, dark.value ? 'light' : 'dark');
  applyTheme();
}

export function ThemeButton(): VNode {
  const isDark = useStore(dark);
  const label = isDark ? 'Use light colours' : 'Use dark colours';
  return <Button icon={isDark ? Sun : Moon} label={label} look="quiet" onClick={toggleTheme} />;
}
