import { type ChildProcess, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { Pool } from 'undici';
import type { Session } from '../../server/schemas/sessions.js';
import { outputOf } from '../redis-server.js';

/** The server replied, but not with success. */
export class Refused extends Error {}

/** Node's arguments for the built command line, which is what users run. */
export function builtProgram(): string[] {
  const main = fileURLToPath(new URL('../../dist/cli/main.js', import.meta.url));
  if (!existsSync(main)) throw new Error('this suite measures the built server: run npm run build first');
  return [main];
}

export async function inScratchFolder<T>(use: (folder: string) => Promise<T>): Promise<T> {
  const folder = mkdtempSync(join(tmpdir(), 'residua-bench-'));
  return use(folder).finally(() => rmSync(folder, { recursive: true, force: true }));
}

/** `residua serve` on a free port of loopback, and a client for it. */
export class ServerProcess {
  private constructor(
    readonly url: string,
    private readonly child: ChildProcess,
    private readonly pool: Pool,
    private readonly exited: Promise<unknown>,
  ) {}

  static async start(program: readonly string[], flags: readonly string[]): Promise<ServerProcess> {
    const child = spawn(
      process.execPath,
      [...program, 'serve', '--port', '0', '--log-level', 'silent', ...flags],
      {
        stdio: ['ignore', 'pipe', 'inherit'],
      },
    );
    const exited = once(child, 'exit');
    const url = await outputOf(child, /http:\/\/\S+(?=\n)/);
    return new ServerProcess(url, child, new Pool(url), exited);
  }

  async call<Reply>(method: string, path: string, body?: object): Promise<Reply> {
    const headers = { 'content-type': 'application/json' };
    const reply = await this.pool.request({ method, path, headers, body: body && JSON.stringify(body) });
    const text = await reply.body.text();
    if (reply.statusCode >= 300) throw new Refused(`${method} ${path}: ${text}`);
    return JSON.parse(text || 'null') as Reply;
  }

  /** Starts a session, and gives its path. */
  async create(body: object): Promise<string> {
    return `/api/sessions/${(await this.call<Session>('POST', '/api/sessions', body)).id}`;
  }

  /** Reads `path` until `isReady` holds of it: by default, until it is no longer running. */
  async until<Reply extends { status: string } = Session>(
    path: string,
    isReady = (reply: Reply): boolean => reply.status !== 'running',
  ): Promise<Reply> {
    for (;;) {
      const reply = await this.call<Reply>('GET', path);
      if (isReady(reply)) return reply;
      if (reply.status === 'failed') throw new Refused(`${path} failed: ${JSON.stringify(reply)}`);
      await sleep(20);
    }
  }

  /** The resident memory of the server and all its workers. */
  megabytes(): number {
    const table = execFileSync('ps', ['-A', '-o', 'pid=,ppid=,rss='], { encoding: 'utf8' });
    const rows = table.split('\n').map((row) => row.trim().split(/\s+/).map(Number));
    return rows
      .filter(([pid, parent]) => [pid, parent].includes(this.child.pid ?? -1))
      .reduce((sum, row) => sum + row[2] / 1024, 0);
  }

  async stop(signal: NodeJS.Signals = 'SIGTERM'): Promise<void> {
    this.child.kill(signal);
    await this.exited;
    await this.pool.destroy();
  }
}
