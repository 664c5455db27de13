import type { Static, TObject, TSchema } from '@sinclair/typebox';
import { InputError } from '../../automata/errors.js';
import { isTooDeep, MAX_JSON_DEPTH } from '../../formats/common/json-text.js';
import { checker } from '../../formats/common/schema-checker.js';
import { Refusal } from '../problem.js';
import type { ClientEvents } from '../schemas/events.js';
import type { Access } from '../schemas/sessions.js';

/** A reply that is sent as it is. */
export class Content {
  constructor(
    readonly type: string,
    readonly body: string | AsyncIterable<string>,
    /** Offers it as a download. */
    readonly filename?: string,
  ) {}
}

export interface Call<Query, Body> {
  readonly params: Readonly<Record<string, string>>;
  readonly query: Query;
  readonly body: Body;
  readonly access: Access;
  /** The address under which the caller knows this server. */
  readonly origin: string;
  /** Aborted when the caller goes away. */
  readonly signal: AbortSignal;
  /** The bytes of the request, for a route with `upload`. */
  readonly upload: AsyncIterable<Uint8Array>;
}

interface Description<Query, Body, Reply> {
  readonly method: 'get' | 'post' | 'put' | 'patch' | 'delete';
  /** In full, such as `/api/sessions/:id`. Routes are matched in the order given. */
  readonly path: string;
  readonly summary: string;
  readonly query?: Query;
  /** A request with no body is read as `{}`. */
  readonly body?: Body;
  /** A text file may be sent in place of JSON, and is read as `{ "text": … }`. */
  readonly takesText?: true;
  /** The schema of a body that the handler reads and checks itself. */
  readonly upload?: TSchema;
  readonly reply?: Reply;
  /** The media types of a reply that is a file. */
  readonly produces?: readonly string[];
  /** Default: 200, or 204 when there is no reply. */
  readonly status?: number;
  /** Open to whoever holds a share link of the session `:id`. */
  readonly guests?: true;
  /** The socket event that does the same. */
  readonly event?: keyof ClientEvents;
}

export interface Route extends Description<TObject, TSchema, TSchema> {
  readonly status: number;
  /** Checks the caller's right and the input, then runs the handler. */
  readonly invoke: (call: Call<Readonly<Record<string, unknown>>, unknown>) => Promise<unknown>;
}

type Returned<Reply extends TSchema> = Static<Reply> | Content;

/** One definition gives a route its validation, its handler, its socket event and its place in OpenAPI. */
export function route<Query extends TObject, Body extends TSchema, Reply extends TSchema>({
  handle,
  ...description
}: Description<Query, Body, Reply> & {
  readonly handle: (call: Call<Static<Query>, Static<Body>>) => Returned<Reply> | Promise<Returned<Reply>>;
}): Route {
  const { query, body, reply, produces, guests, status = (reply ?? produces) ? 200 : 204 } = description;
  return {
    ...description,
    status,
    async invoke(call) {
      const { access, params } = call;
      if (access.role === 'guest')
        admitGuest(access, guests && ('id' in params ? params.id : access.sessionId));
      checkDepth(call.body);
      return await handle({
        ...call,
        query: query ? checker(query)(readQuery(query, call.query)) : {},
        body: body && checker(body)(call.body ?? {}),
      });
    },
  };
}

/** Refuses a guest all but the one session of their link. */
export function admitGuest(access: Access, sessionId: string | undefined): void {
  if (sessionId === access.sessionId) return;
  throw new Refusal(403, 'a share link lets you watch and answer its own session, and nothing else');
}

/** Gives each parameter its declared type or its default. What does not convert is left for the check. */
function readQuery(schema: TObject, given: Readonly<Record<string, unknown>>): unknown {
  const entries = Object.entries(schema.properties).map(([name, { type, default: fallback }]) => {
    const value: unknown = given[name] ?? fallback;
    const isLiteral =
      type !== 'string' && typeof value === 'string' && /^(true|false|-?(0|[1-9]\d*))$/.test(value);
    return [name, isLiteral ? JSON.parse(value) : value] as [string, unknown];
  });
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

export function checkDepth(body: unknown): void {
  if (!isTooDeep(body)) return;
  throw new InputError(`the body is nested more than ${MAX_JSON_DEPTH} deep, which is the limit`);
}
