import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';

/** A Redis of our own on loopback. It saves nothing, so a restart loses all that it held. */
export class RedisServer {
  #process: ChildProcess | undefined;

  private constructor(
    readonly port: number,
    private readonly extraArguments: readonly string[],
  ) {}

  static async start(...extraArguments: string[]): Promise<RedisServer> {
    const server = new RedisServer(await freePort(), extraArguments);
    await server.restart();
    return server;
  }

  get url(): string {
    return `redis://127.0.0.1:${this.port}`;
  }

  async restart(): Promise<void> {
    await this.kill();
    const place = ['--bind', '127.0.0.1', '--port', String(this.port), '--dir', tmpdir()];
    this.#process = spawn('redis-server', [...place, '--save', '', ...this.extraArguments]);
    await outputOf(this.#process, /Ready to accept connections/i);
  }

  async kill(): Promise<void> {
    if (this.#process?.kill('SIGKILL')) await once(this.#process, 'exit');
  }
}

/** Waits until a process has printed something, on either stream, and gives the match. */
export function outputOf(child: ChildProcess, pattern: RegExp): Promise<string> {
  return new Promise((resolve, reject) => {
    let output = '';
    const hear = (chunk: Buffer | string): void => {
      const found = pattern.exec((output += chunk.toString()));
      if (found) resolve(found[0]);
    };
    child.stdout?.on('data', hear);
    child.stderr?.on('data', hear);
    child
      .on('error', reject)
      .on('close', () => reject(new Error(`${child.spawnfile} ended early: ${output}`)));
  });
}

/** Redis takes port 0 to mean no port at all, so one has to be found for it. */
async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}
