import type { IncomingMessage, Server } from 'node:http';

/** What the server itself has at its root. A public path of the same name could not be told from it. */
export const OWN_PATHS = ['/api', '/assets', '/healthz', '/socket.io'];

/** Serves all under `path` too, so that a proxy may strip it or pass it on. Call it after socket.io is attached. */
export function serveUnder(server: Server, path: string): void {
  if (path === '') return;
  const strip = (request: IncomingMessage): void => {
    if (request.url?.startsWith(`${path}/`)) request.url = request.url.slice(path.length);
  };
  server.prependListener('request', strip).prependListener('upgrade', strip);
}
