import { shareToken } from '../api/access.js';
import { Store } from '../ui/store.js';

function currentPath(): string[] {
  return location.hash.split('?')[0].split('/').slice(1).filter(Boolean);
}

/** The segments after `#/`, still percent-encoded. */
export const path = new Store(currentPath());
addEventListener('hashchange', () => (path.value = currentPath()));

export function hrefOf(...segments: string[]): string {
  return `#/${segments.join('/')}${shareToken === null ? '' : `?share=${encodeURIComponent(shareToken)}`}`;
}

export function goTo(...segments: string[]): void {
  location.hash = hrefOf(...segments);
}
