import { io, type Socket } from 'socket.io-client';
import type { Acknowledgement, ClientEvents, ServerEvents } from '../../server/schemas/events.js';
import type { Problem } from '../../server/schemas/problem.js';
import { Outage, signsOfLife } from '../ui/outage.js';
import { Store } from '../ui/store.js';
import { currentToken, refused } from './access.js';
import { Refusal } from './http.js';

export type Message<Event extends keyof ClientEvents> = Parameters<ClientEvents[Event]>[0];
type Reply<Event extends keyof ClientEvents> = Extract<
  Parameters<Parameters<ClientEvents[Event]>[1]>[0],
  { ok: true }
>;

/** socket.io's own types cannot follow an event name that is a type parameter, so these functions do. */
const socket: Socket = io({
  autoConnect: false,
  path: new URL('socket.io', location.href).pathname,
  transports: ['websocket', 'polling'],
  tryAllTransports: true,
  reconnectionDelay: 300,
  reconnectionDelayMax: 2000,
  auth: (give) => give({ token: currentToken() ?? undefined }),
});

export const connection = new Store<'connecting' | 'online' | 'offline'>('connecting');

export function connect(): void {
  const lose = (): void => {
    connection.value = 'offline';
    // socket.io retries by itself, unless it was the server that sent us away.
    if (!socket.active && !refused.value) setTimeout(() => socket.connect(), 2000);
  };
  socket.on('connect', () => {
    connection.value = 'online';
    signsOfLife.value++;
  });
  socket.on('connect_error', ({ data }: Error & { data?: Problem }) => {
    if (data?.status === 401) refused.value = true;
    lose();
  });
  socket.on('disconnect', lose).connect();
}

/** Resolves once the server has acknowledged. Nothing is queued, so nothing is sent long after it was meant. */
export async function call<Event extends keyof ClientEvents>(
  event: Event,
  message: Message<Event>,
): Promise<Reply<Event>> {
  if (!socket.connected) throw new Outage('the server cannot be reached, so nothing was sent');
  const reply = (await socket.emitWithAck<string>(event, message).catch((cause: unknown) => {
    throw new Error('the connection dropped before the server confirmed this', { cause });
  })) as Acknowledgement<Reply<Event>>;
  if (!reply.ok) throw new Refusal((reply as { problem: Problem }).problem);
  return reply;
}

export function listen<Event extends keyof ServerEvents>(
  event: Event,
  listener: ServerEvents[Event],
): () => void {
  socket.on<string>(event, listener);
  return () => socket.off<string>(event, listener);
}
