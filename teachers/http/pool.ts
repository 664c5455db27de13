import type { Socket } from 'node:net';
import { buildConnector, type Dispatcher, errors, Pool } from 'undici';
import { MAX_REPLY_BYTES } from '../replies/body.js';

/** Our own deadline covers the whole exchange, so undici's are off. */
const POOL_OPTIONS = { headersTimeout: 0, bodyTimeout: 0, maxResponseSize: MAX_REPLY_BYTES };

/** The connections to one origin, whichever agent leads there. */
export function poolFor(origin: string | URL, options: Pool.Options): Dispatcher {
  const given = options.connect;
  const connector = typeof given === 'function' ? given : buildConnector(given ?? {});
  const connect: buildConnector.connector = (target, callback) =>
    connector(target, (...result) => {
      if (result[1]) reportResets(result[1]);
      callback(...result);
    });
  return new Pool(origin, { ...options, ...POOL_OPTIONS, connect });
}

/**
 * A reply that has no length ends where its connection does, but is whole only if that was closed in good order
 * (RFC 9112, 8). undici takes ECONNRESET for such a close. Node even reports a plain end when the reset comes with
 * the last data, and only the missing peer gives that away.
 */
function reportResets(socket: Socket): void {
  const emit = socket.emit.bind(socket) as (event: string | symbol, ...args: unknown[]) => boolean;
  const reset = (): Error => new errors.SocketError('connection reset');
  socket.emit = (event: string | symbol, ...args: unknown[]): boolean => {
    if (event === 'end' && socket.remoteAddress === undefined) return socket.destroy(reset()).destroyed;
    const isReset = event === 'error' && (args[0] as NodeJS.ErrnoException).code === 'ECONNRESET';
    return isReset ? emit(event, reset()) : emit(event, ...args);
  };
}
