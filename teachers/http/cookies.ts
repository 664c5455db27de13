import { CookieJar } from 'tough-cookie';
import type { Reply } from './client.js';
import type { HttpRequest } from './template.js';

/** The cookies of one word's run, kept as RFC 6265 says. */
export class Cookies {
  // Services inside a company have names such as `shop`, and may give that as a cookie's domain.
  readonly #jar = new CookieJar(undefined, { rejectPublicSuffixes: false });
  readonly #latest = new Map<string, string>();

  store({ request, headers }: Reply): void {
    for (const line of [headers['set-cookie'] ?? []].flat()) {
      const cookie = this.#jar.setCookieSync(line, urlOf(request), { ignoreError: true });
      if (!cookie) continue;
      if (cookie.TTL() > 0) this.#latest.set(cookie.key, cookie.value);
      else this.#latest.delete(cookie.key);
    }
  }

  /** The value that was last set under this name, whatever its path. */
  valueOf(name: string): string | undefined {
    return this.#latest.get(name);
  }

  /** The request with the cookies that are due, after any that it names itself. */
  addTo(request: HttpRequest): HttpRequest {
    const own = request.headers.get('cookie')?.split(/;\s*/) ?? [];
    const due = this.#jar
      .getCookiesSync(urlOf(request), { sort: true })
      .filter(({ key }) => !own.some((pair) => pair.startsWith(`${key}=`)))
      .map((cookie) => cookie.cookieString());
    if (due.length === 0) return request;
    return { ...request, headers: new Map(request.headers).set('cookie', [...own, ...due].join('; ')) };
  }
}

function urlOf({ origin, path }: HttpRequest): string {
  return origin + path;
}
