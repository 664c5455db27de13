import type { Capture } from '../description.js';
import { jsonOf, memberOf, type Reply } from './client.js';
import type { CookieJar } from './cookies.js';

/** The value that a capture names, if the reply has it. The jar has seen the reply already. */
export function captureFrom(reply: Reply, jar: CookieJar, capture: Capture): string | undefined {
  if (typeof capture === 'string') return jsonAt(reply, capture);
  if ('json' in capture) return jsonAt(reply, capture.json);
  if ('cookie' in capture) return jar.valueOf(capture.cookie);
  return [reply.headers[capture.header.toLowerCase()]].flat()[0];
}

/** The empty place is the whole body, which then need not be JSON. */
function jsonAt(reply: Reply, place: string): string | undefined {
  const keys = keysOf(place);
  const value = keys.reduce(memberOf, jsonOf(reply));
  if (typeof value === 'string') return value;
  if (keys.length === 0) return reply.body.trim();
  return typeof value === 'number' || typeof value === 'boolean' ? String(value) : undefined;
}

/** Reads `/carts/0/id`, `carts[0].id` and `$.carts.0.id` alike. */
function keysOf(place: string): string[] {
  if (!place.startsWith('/')) return place.replace(/^\$/, '').match(/[^.[\]]+/g) ?? [];
  const keys = place.slice(1).split('/');
  return keys.map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'));
}
