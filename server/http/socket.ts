import type { Server as HttpServer } from 'node:http';
import { Readable } from 'node:stream';
import { Type } from '@sinclair/typebox';
import { Server, type Socket } from 'socket.io';
import { messageOf } from '../../automata/errors.js';
import { checker } from '../../formats/common/schema-checker.js';
import { MEGABYTE } from '../limits.js';
import { Refusal } from '../problem.js';
import type { Access, SessionSummary } from '../schemas/sessions.js';
import { summaryForGuest } from '../sessions/guest-view.js';
import type { Sessions } from '../sessions/registry.js';
import { type Gateway, report } from './gateway.js';
import { bearerOf } from './guard.js';
import { admitGuest, checkDepth, type Route } from './route.js';

/** A message up to this many times the limit is read, so that it can be refused in words. */
const TOLERANCE = 4;

const LIST_ROOM = 'list';
const roomOf = (sessionId: string, role: Access['role'] = 'operator'): string => `${role}:${sessionId}`;
const guestsOf = (sessionId: string): string => `guests:${sessionId}`;

const checkWatch = checker(Type.Object({ sessionId: Type.Optional(Type.String()) }));
const checkAddress = checker(Type.Object({ sessionId: Type.String(), ruleId: Type.Optional(Type.String()) }));

/** Serves the routes that have an `event`, and tells watchers what happens to sessions. */
export function attachSockets(server: HttpServer, gateway: Gateway, sessions: Sessions): Server {
  const io = new Server(server, {
    serveClient: false,
    maxHttpBufferSize: TOLERANCE * gateway.limits.socketMessageMb * MEGABYTE,
    allowRequest(request, decide) {
      try {
        gateway.guard.checkOrigin(request.headers);
        decide(null, true);
      } catch (error) {
        decide(messageOf(error), false);
      }
    },
  });
  io.use((socket, next) => {
    try {
      serve(socket, gateway, sessions);
      next();
    } catch (error) {
      next(Object.assign(new Error(messageOf(error)), { data: report(error, gateway.log) }));
    }
  });
  sessions.events.on('announce', (sessionId, name, event) => {
    const toList = name === 'session' || name === 'deleted';
    io.to(toList ? [LIST_ROOM, roomOf(sessionId)] : roomOf(sessionId)).emit(name, event);
    io.to(roomOf(sessionId, 'guest')).emit(
      name,
      name === 'session' ? summaryForGuest(event as SessionSummary) : event,
    );
  });
  sessions.events.on('unshared', (sessionId) => io.in(guestsOf(sessionId)).disconnectSockets());
  return io;
}

type Handler = (message: unknown, access: Access) => unknown;

function serve(socket: Socket, gateway: Gateway, sessions: Sessions): void {
  const { auth, headers, address } = socket.handshake;
  const token = typeof auth.token === 'string' && auth.token !== '' ? auth.token : bearerOf(headers);
  const { sessionId: shared } = gateway.accessOf(token);
  if (shared !== undefined) void socket.join(guestsOf(shared));

  const answer = async (handle: Handler, message: unknown): Promise<object> => {
    try {
      await gateway.rateLimit.count(address);
      checkSize(message, gateway.limits.socketMessageMb);
      return { ok: true, ...((await handle(message, gateway.accessOf(token))) as object | undefined) };
    } catch (error) {
      return { ok: false, problem: report(error, gateway.log) };
    }
  };
  const handlers = handlersOf(socket, gateway, sessions);
  socket.onAny((name: unknown, ...parts: unknown[]) => {
    const acknowledge =
      typeof parts.at(-1) === 'function' ? (parts.pop() as (reply: object) => void) : undefined;
    const unknown = (): never => {
      throw new Refusal(404, `there is no such event; the events are ${[...handlers.keys()].join(', ')}`);
    };
    void answer(handlers.get(name) ?? unknown, parts[0] ?? {}).then(acknowledge);
  });
}

function checkSize(message: unknown, limitMb: number): void {
  checkDepth(message);
  if (Buffer.byteLength(JSON.stringify(message)) <= limitMb * MEGABYTE) return;
  throw new Refusal(413, `the message is larger than the limit of ${limitMb} MB (limits.socketMessageMb)`);
}

function handlersOf(socket: Socket, { routes, guard }: Gateway, sessions: Sessions): Map<unknown, Handler> {
  const gone = new AbortController();
  socket.on('disconnect', () => gone.abort(new Refusal(499, 'the client went away')));
  const origin = guard.originOf(socket.handshake.headers);
  const invoker =
    ({ invoke }: Route): Handler =>
    (message, access) => {
      const { sessionId, ruleId = '', ...body } = checkAddress(message);
      return invoke({
        params: { id: sessionId, ruleId },
        query: {},
        body,
        access,
        origin,
        signal: gone.signal,
        upload: Readable.from([]),
      });
    };
  const watch: Handler = (message, access) => {
    const { sessionId } = checkWatch(message);
    if (access.role === 'guest') admitGuest(access, sessionId);
    return socket.join(sessionId === undefined ? LIST_ROOM : roomOf(sessions.get(sessionId).id, access.role));
  };
  const unwatch: Handler = (message, access) => {
    const { sessionId } = checkWatch(message);
    return socket.leave(sessionId === undefined ? LIST_ROOM : roomOf(sessionId, access.role));
  };
  return new Map<unknown, Handler>([
    ['watch', watch],
    ['unwatch', unwatch],
    ...routes.filter(({ event }) => event).map((route) => [route.event, invoker(route)] as const),
  ]);
}
