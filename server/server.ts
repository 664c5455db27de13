import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import { type AddressInfo, isIPv6 } from 'node:net';
import { resolve } from 'node:path';
import { type Logger, pino } from 'pino';
import { InputError, messageOf } from '../automata/errors.js';
import { openBaselines } from './baselines/registry.js';
import type { Config } from './config.js';
import { DEFAULTS } from './defaults.js';
import { createApp } from './http/app.js';
import type { Gateway } from './http/gateway.js';
import { Guard } from './http/guard.js';
import { withMetaRoutes } from './http/meta-routes.js';
import { serveUnder } from './http/public-path.js';
import { RateLimit } from './http/rate-limit.js';
import { attachSockets } from './http/socket.js';
import { JobRunner } from './jobs/runner.js';
import { defaultLimits } from './limits.js';
import { ROUTERS } from './routers.js';
import { Sessions } from './sessions/registry.js';
import { lockFolder } from './storage/lock.js';

/** How long replies that are under way get at shutdown. */
const DRAIN_MS = 500;

/** Longer than a proxy's usual minute, so that it never reuses a connection as it is being closed. */
const KEEP_ALIVE_MS = 75_000;

interface RunningServer {
  readonly url: string;
  /** Stops all work, keeping what it has learned. Running sessions go on at the next start. */
  close(): Promise<void>;
}

type Defer = (cleanUp: () => Promise<void> | void) => void;

export async function startServer(
  config: Config,
  log: Logger = pino({ enabled: false }),
): Promise<RunningServer> {
  const cleanUps: Parameters<Defer>[0][] = [];
  const cleanUp = async (): Promise<void> => {
    for (const step of cleanUps.toReversed()) await step();
  };
  try {
    const url = await start(config, log, (step) => cleanUps.push(step));
    let closing: Promise<void> | undefined;
    return { url, close: () => (closing ??= cleanUp()) };
  } catch (error) {
    await cleanUp();
    throw error;
  }
}

async function start(config: Config, log: Logger, defer: Defer): Promise<string> {
  const { host = DEFAULTS.host, port = DEFAULTS.port, teachers = {}, allowHosts = [] } = config;
  const guard = new Guard({ ...config, host });
  // Refuses a malformed host now, and not when a teacher first needs it.
  if (allowHosts.length > 0) new (await import('../teachers/http/hosts.js')).HostRules(allowHosts);
  const data = resolve(config.data ?? DEFAULTS.data);
  const limits = { ...defaultLimits(guard.isOpen), ...config.limits };
  const policy = { named: teachers, untrusted: { allowHosts } };

  defer(await lockFolder(data));
  const jobs = new JobRunner(limits);
  defer(() => jobs.close());
  const sessions = await Sessions.open({ data, jobs, policy, limits, log });
  defer(() => sessions.conductors.close());
  const services = { data, jobs, policy, limits, log, sessions };
  const baselines = await openBaselines(services);
  defer(() => baselines.close());
  const routes = ROUTERS.flatMap((router) => router(services, baselines).routes);

  const gateway: Gateway = {
    routes: withMetaRoutes(routes),
    guard,
    accessOf: (token) => guard.accessOf(token, (link) => sessions.sharedBy(link)),
    rateLimit: new RateLimit(limits.requestsPerMinute),
    limits,
    log,
  };
  defer(() => gateway.rateLimit.close());
  const server = createServer({ keepAliveTimeout: KEEP_ALIVE_MS }, createApp(gateway));
  const io = attachSockets(server, gateway, sessions);
  serveUnder(server, guard.publicPath);
  defer(async () => {
    const impatience = setTimeout(() => server.closeAllConnections(), DRAIN_MS);
    await io.close();
    clearTimeout(impatience);
  });
  const url = await listen(server, host, port);
  sessions.resumeInterrupted();
  return url;
}

async function listen(server: Server, host: string, port: number): Promise<string> {
  await once(server.listen(port, host), 'listening').catch((error: unknown) => {
    const inUse = (error as NodeJS.ErrnoException).code === 'EADDRINUSE';
    const cause = inUse ? 'the port is in use; choose another with --port' : messageOf(error);
    throw new InputError(`cannot listen on ${host}, port ${port}: ${cause}`);
  });
  return `http://${isIPv6(host) ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`;
}
