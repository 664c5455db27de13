import { randomBytes } from 'node:crypto';
import { digestOf } from '../../http/guard.js';
import { pageOf } from '../../http/paging.js';
import { Content, route } from '../../http/route.js';
import { ExportSchema } from '../../schemas/export.js';
import {
  NewSessionSchema,
  ResumeBodySchema,
  SessionPageSchema,
  SessionSchema,
  SessionsQuerySchema,
  ShareSchema,
} from '../../schemas/sessions.js';
import type { Router, Services } from '../../services.js';
import { createSession } from '../create.js';
import { viewForGuest } from '../guest-view.js';
import { exportSession, importSession } from '../transfer.js';

/** A new link past this many ends the oldest. */
const MAX_SHARES = 100;

export function sessionRouter(services: Services): Router {
  const { sessions } = services;
  const routes = [
    route({
      method: 'post',
      path: '/api/sessions',
      summary: 'Start learning',
      body: NewSessionSchema,
      reply: SessionSchema,
      status: 201,
      handle: async ({ body, signal }) => (await createSession(body, services, signal)).view(),
    }),
    route({
      method: 'get',
      path: '/api/sessions',
      summary: 'List the sessions, newest first',
      query: SessionsQuerySchema,
      reply: SessionPageSchema,
      handle({ query }) {
        const { all, damaged } = sessions.conductors;
        const [found, page] = pageOf(
          query.status ? all.filter(({ session }) => session.state.status === query.status) : all,
          query,
        );
        return { sessions: found.map(({ session }) => session.summary), damaged, ...page };
      },
    }),
    route({
      method: 'post',
      path: '/api/sessions/import',
      summary: 'Make a session from an export',
      upload: ExportSchema,
      reply: SessionSchema,
      status: 201,
      handle: async ({ upload, signal }) => (await importSession(upload, services, signal)).view(),
    }),
    route({
      method: 'get',
      path: '/api/sessions/:id',
      summary: 'Read a session',
      guests: true,
      reply: SessionSchema,
      async handle({ params, access }) {
        const view = await sessions.get(params.id).view();
        return access.role === 'guest' ? viewForGuest(view) : view;
      },
    }),
    route({
      method: 'delete',
      path: '/api/sessions/:id',
      summary: 'Stop a session and delete all that it has stored',
      handle: ({ params }) => sessions.delete(params.id),
    }),
    route({
      method: 'post',
      path: '/api/sessions/:id/pause',
      summary: 'Pause a session',
      reply: SessionSchema,
      async handle({ params }) {
        await sessions.conductors.get(params.id).pause();
        return sessions.get(params.id).view();
      },
    }),
    route({
      method: 'post',
      path: '/api/sessions/:id/resume',
      summary: 'Resume a paused or failed session, with other settings if need be',
      body: ResumeBodySchema,
      reply: SessionSchema,
      async handle({ params, body }) {
        await sessions.conductors.get(params.id).resume(body);
        return sessions.get(params.id).view();
      },
    }),
    route({
      method: 'get',
      path: '/api/sessions/:id/export',
      summary: 'Download a session as one file, without its secrets',
      reply: ExportSchema,
      handle: ({ params }) =>
        new Content('application/json', exportSession(sessions.get(params.id)), `session-${params.id}.json`),
    }),
    route({
      method: 'post',
      path: '/api/sessions/:id/shares',
      summary: 'Make a link that lets someone watch and answer this session, and nothing else',
      reply: ShareSchema,
      status: 201,
      async handle({ params, origin }) {
        const token = `${params.id}.${randomBytes(24).toString('base64url')}`;
        await sessions
          .get(params.id)
          .note(({ shares }) => ({ shares: [...shares, digestOf(token)].slice(-MAX_SHARES) }));
        // A fragment is never sent to a server, so the token stays out of proxies' logs.
        return { token, url: `${origin}/#/sessions/${params.id}?share=${token}` };
      },
    }),
    route({
      method: 'delete',
      path: '/api/sessions/:id/shares',
      summary: "Revoke all of a session's share links",
      async handle({ params }) {
        await sessions.get(params.id).note({ shares: [] });
        sessions.events.emit('unshared', params.id);
      },
    }),
  ];
  return { routes };
}
