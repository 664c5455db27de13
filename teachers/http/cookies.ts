import { parseCookie } from 'undici';
import type { Reply } from './client.js';
import type { HttpRequest } from './template.js';

interface StoredCookie {
  readonly name: string;
  /** Exactly as the system wrote it. */
  readonly value: string;
  readonly host: string;
  readonly path: string;
}

/** The cookies of one word's run. A cookie goes back only to the host that set it. */
export class CookieJar {
  readonly #cookies = new Map<string, StoredCookie>();

  store({ request, headers }: Reply): void {
    for (const line of [headers['set-cookie'] ?? []].flat()) {
      const parsed = parseCookie(line);
      if (!parsed?.name) continue;
      const { name, maxAge, expires = Infinity } = parsed;
      const value = line
        .split(';')[0]
        .replace(/^[^=]*=/, '')
        .trim();
      const cookie = { name, value, host: hostOf(request), path: parsed.path ?? '/' };
      const key = JSON.stringify([cookie.host, cookie.path, name]);
      const isExpired = maxAge === undefined ? Number(expires) <= Date.now() : maxAge <= 0;
      if (isExpired) this.#cookies.delete(key);
      else this.#cookies.set(key, cookie);
    }
  }

  valueOf(name: string): string | undefined {
    return [...this.#cookies.values()].findLast((cookie) => cookie.name === name)?.value;
  }

  /** The request with the cookies that are due, after any that it names itself. */
  addTo(request: HttpRequest): HttpRequest {
    const own = request.headers.get('cookie')?.split(/;\s*/) ?? [];
    const due = [...this.#cookies.values()]
      .filter((cookie) => isDue(cookie, request) && !own.some((pair) => pair.startsWith(`${cookie.name}=`)))
      .map(({ name, value }) => `${name}=${value}`);
    if (due.length === 0) return request;
    return { ...request, headers: new Map(request.headers).set('cookie', [...own, ...due].join('; ')) };
  }
}

function hostOf({ origin }: HttpRequest): string {
  return origin.replace(/:\d+$/, '');
}

function isDue({ host, path }: StoredCookie, request: HttpRequest): boolean {
  const folder = path.endsWith('/') ? path : `${path}/`;
  return host === hostOf(request) && `${request.path.split('?')[0]}/`.startsWith(folder);
}
