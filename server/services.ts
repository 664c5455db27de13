import type { Foundation } from './foundation.js';
import type { Route } from './http/route.js';
import type { Sessions } from './sessions/registry.js';

export interface Services extends Foundation {
  readonly sessions: Sessions;
}

/** One part of the API. */
export interface Router {
  readonly routes: readonly Route[];
}
