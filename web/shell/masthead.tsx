import { LogOut } from 'lucide';
import type { VNode } from 'preact';
import { currentToken, isGuest, refused } from '../api/access.js';
import { Button } from '../ui/button.js';
import { useStore } from '../ui/store.js';
import { hrefOf, path } from './router.js';
import { signOut } from './sign-in.js';
import { ThemeButton } from './theme.js';

const SECTIONS = [
  ['sessions', 'Sessions'],
  ['baselines', 'Baselines'],
  ['compare', 'Compare'],
] as const;

export function Masthead(): VNode {
  const [section = 'sessions'] = useStore(path);
  const isOperator = !useStore(refused) && !isGuest;
  return (
    <header class="masthead">
      <button type="button" class="button skip" onClick={() => document.querySelector('main')?.focus()}>
        Skip to the content
      </button>
      <a class="brand" href={isOperator ? hrefOf() : undefined}>
        <img src="logo.svg" alt="" width={28} height={28} />
        <span>Residua</span>
      </a>
      {isOperator && (
        <nav aria-label="Main">
          {SECTIONS.map(([name, label]) => (
            <a key={name} href={hrefOf(name)} aria-current={name === section ? 'true' : undefined}>
              {label}
            </a>
          ))}
        </nav>
      )}
      <div class="masthead-tools">
        <ThemeButton />
        {isOperator && currentToken() !== null && (
          <Button icon={LogOut} label="Sign out" look="quiet" onClick={signOut} />
        )}
      </div>
    </header>
  );
}
