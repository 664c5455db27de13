import { Type } from '@sinclair/typebox';
import { AccessSchema } from '../schemas/sessions.js';
import { openApiOf } from './openapi.js';
import { type Route, route } from './route.js';

/** Adds the routes that tell of the server itself. */
export function withMetaRoutes(others: readonly Route[]): Route[] {
  const routes: Route[] = [
    ...others,
    route({
      method: 'get',
      path: '/api/access',
      summary: "Tell what the caller's token opens",
      guests: true,
      reply: AccessSchema,
      handle: ({ access }) => access,
    }),
    route({
      method: 'get',
      path: '/api/openapi.json',
      summary: 'Read this document',
      reply: Type.Unsafe<object>({ type: 'object' }),
      handle: ({ origin }) => openApiOf(routes, origin),
    }),
    route({
      method: 'get',
      path: '/healthz',
      summary: 'Tell that the server is up. It needs no token',
      guests: true,
      reply: Type.Object({ status: Type.Literal('ok') }),
      handle: () => ({ status: 'ok' as const }),
    }),
  ];
  return routes;
}
