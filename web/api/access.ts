import { Store } from '../ui/store.js';

/** Several servers may share an origin, each under its own path. */
const HOME = new URL('.', location.href).pathname;
const TOKEN_KEY = HOME === '/' ? 'residua.token' : `residua.token ${HOME}`;

function linkParameter(name: string): string | null {
  return new URLSearchParams(location.hash.split('?')[1]).get(name);
}

/** The token of a share link. It stays in the address, so that a guest can reload or keep the link. */
export const shareToken = linkParameter('share');

export const isGuest = shareToken !== null;

/** Set once the server has turned down the token, or the lack of one. */
export const refused = new Store(false);

export function currentToken(): string | null {
  return shareToken ?? localStorage.getItem(TOKEN_KEY);
}

export function keepToken(token: string | null): void {
  if (token === null) localStorage.removeItem(TOKEN_KEY);
  else localStorage.setItem(TOKEN_KEY, token);
}

/** Moves an operator's token out of the address bar, and starts afresh whenever a link changes who we are. */
export function adoptTokenFromLink(): void {
  const adopt = (): boolean => {
    const token = linkParameter('token');
    if (token === null) return false;
    keepToken(token);
    history.replaceState(null, '', location.hash.split('?')[0]);
    return true;
  };
  adopt();
  addEventListener('hashchange', () => {
    if (adopt() || linkParameter('share') !== shareToken) location.reload();
  });
}
