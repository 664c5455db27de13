import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import express, { type ErrorRequestHandler, type Express, type RequestHandler } from 'express';
import type { Logger } from 'pino';
import { InputError } from '../../automata/errors.js';
import { Refusal } from '../problem.js';
import type { Access } from '../schemas/sessions.js';
import { bodyReaders } from './body.js';
import { type Gateway, report } from './gateway.js';
import { bearerOf, type Guard } from './guard.js';
import { Content, type Route } from './route.js';

const PAGE_FOLDER = join(
  dirname(createRequire(import.meta.url).resolve('residua/package.json')),
  'dist',
  'web',
);

const SECURITY_HEADERS = {
  'Content-Security-Policy': [
    "default-src 'none'",
    // Graphviz, which lays out the drawings, is WebAssembly.
    "script-src 'self' 'wasm-unsafe-eval'",
    ...['style', 'font', 'img', 'worker', 'connect'].map((kind) => `${kind}-src 'self'`),
    ...['base-uri', 'form-action', 'frame-ancestors'].map((directive) => `${directive} 'none'`),
  ].join('; '),
  'Cross-Origin-Resource-Policy': 'same-origin',
  'Referrer-Policy': 'no-referrer',
  'X-Content-Type-Options': 'nosniff',
};

/** The page and `/healthz` hold no data, and so need no token. Everything under `/api` does. */
export function createApp({ routes, guard, accessOf, rateLimit, limits, log }: Gateway): Express {
  const app = express().disable('x-powered-by').disable('etag');
  app.use(logRequests(log), (request, response, next) => {
    response.set(SECURITY_HEADERS);
    guard.checkOrigin(request.headers);
    // The page finds all else from its own address, which must therefore end in a slash.
    if (request.path === guard.publicPath) response.redirect(308, `${guard.publicPath}/`);
    else next();
  });
  app.use('/api', rateLimit.middleware, (request, response, next) => {
    response.set('Cache-Control', 'no-store');
    response.locals.access = accessOf(bearerOf(request.headers));
    next();
  });
  for (const route of routes) {
    app[route.method](route.path, ...bodyReaders(route, limits.bodyMb), handlerOf(route, guard));
  }
  for (const path of new Set(routes.map((route) => route.path))) {
    app.all(path, refuseMethod(routes.filter((route) => route.path === path)));
  }
  app.use(express.static(PAGE_FOLDER), ({ method, path }) => {
    throw new Refusal(
      404,
      method === 'GET' && path === '/'
        ? 'the page is not built: run npm run build'
        : `there is no route ${method} ${path}`,
    );
  });
  return app.use(replyWithProblem(log));
}

function handlerOf({ invoke, status }: Route, guard: Guard): RequestHandler<Record<string, string>> {
  return async (request, response) => {
    const gone = new AbortController();
    response.on('close', () => {
      if (!response.writableFinished) gone.abort(new Refusal(499, 'the client went away'));
    });
    const reply = await invoke({
      params: request.params,
      query: request.query,
      body: request.body,
      // Only what lies under /api is signed in for.
      access: (response.locals.access as Access | undefined) ?? { role: 'guest' },
      origin: guard.originOf(request.headers),
      signal: gone.signal,
      upload: request.iterator({ destroyOnReturn: false }),
    });
    response.status(status);
    if (!(reply instanceof Content)) return void response.json(reply);
    if (reply.filename !== undefined) response.attachment(reply.filename);
    response.type(reply.type);
    if (typeof reply.body === 'string') response.send(reply.body);
    else await pipeline(reply.body, response);
  };
}

function refuseMethod(routes: readonly Route[]): RequestHandler {
  const allowed = routes.map(({ method }) => method.toUpperCase()).join(', ');
  return (request, response) => {
    response.set('Allow', allowed);
    throw new Refusal(405, `${request.path} takes ${allowed}, not ${request.method}`);
  };
}

/** Neither queries nor bodies are logged, since they may hold secrets. */
function logRequests(log: Logger): RequestHandler {
  return ({ method, path }, response, next) => {
    const started = performance.now();
    response.on('finish', () => {
      log.debug(
        { method, path, status: response.statusCode, ms: Math.round(performance.now() - started) },
        'request',
      );
    });
    next();
  };
}

function replyWithProblem(log: Logger): ErrorRequestHandler {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- Express knows an error handler by its four parameters.
  return (error: unknown, _request, response, _next) => {
    if (response.headersSent) return void response.destroy();
    const problem = report(
      error instanceof URIError ? new InputError('the path is not a valid URL') : error,
      log,
    );
    if (problem.status === 401) response.set('WWW-Authenticate', 'Bearer');
    response.status(problem.status).type('application/problem+json').json(problem);
  };
}
