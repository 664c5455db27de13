import { useEffect, useLayoutEffect } from 'preact/hooks';
import type { ServerEvents } from '../../server/schemas/events.js';
import { Store, useStore } from '../ui/store.js';
import { type Loaded, useAsync } from '../ui/use-async.js';
import { call, connection, listen } from './socket.js';

/** Keeps a session that ends hundreds of rounds a second from bringing as many requests. */
const REST_MS = 300;

/** Counts the times that a watch began. Whatever was loaded before may have missed events. */
const watches = new Store(0);

/** Has the server announce the events of one session, or without an id those of the list. */
export function useWatch(sessionId?: string): void {
  const online = useStore(connection) === 'online';
  useEffect(() => {
    if (!online) return undefined;
    // A refusal needs no report here: the loads that follow meet it too.
    const catchUp = (): number => watches.value++;
    call('watch', { sessionId }).then(catchUp, catchUp);
    return () => void call('unwatch', { sessionId }).catch(() => undefined);
  }, [online, sessionId]);
}

export function useServerEvent<Event extends keyof ServerEvents>(
  event: Event,
  listener: ServerEvents[Event],
): void {
  useLayoutEffect(() => listen(event, listener));
}

/** Like `useAsync`, and loads again after each of `events` and after each reconnection. */
export function useLive<Value>(
  load: () => Promise<Value>,
  inputs: readonly unknown[],
  events: readonly (keyof ServerEvents)[],
): Loaded<Value> {
  const loaded = useAsync(load, inputs, REST_MS);
  useLayoutEffect(() => {
    const stops = [
      watches.subscribe(loaded.refresh),
      ...events.map((event) => listen(event, loaded.refresh)),
    ];
    return () => stops.forEach((stop) => stop());
  }, [loaded.refresh]);
  return loaded;
}
