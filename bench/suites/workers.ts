import { type ChildProcess, spawn } from 'node:child_process';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { outputOf, RedisServer } from '../redis-server.js';
import { inScratchFolder } from '../server/server-process.js';
import { COLUMNS, MODULE, Race } from '../slow-system.js';
import { type Cell, printTable } from '../table.js';

const MAIN = fileURLToPath(new URL('../../cli/main.ts', import.meta.url));

export function run(): Promise<void> {
  return inScratchFolder(async (folder) => {
    const system = join(folder, 'system.mjs');
    await writeFile(system, MODULE);
    await raceWorkers(system);
  });
}

async function raceWorkers(system: string): Promise<void> {
  const redis = await RedisServer.start();
  const teacher = { type: 'queue', queue: 'bench', redis: redis.url } as const;
  const command = [MAIN, 'worker', '--module', system, '--queue', teacher.queue, '--redis', teacher.redis];
  const workers: ChildProcess[] = [];
  const race = new Race();
  const rows: Cell[][] = [];
  try {
    for (const count of [1, 4, 8]) {
      while (workers.length < count) {
        const worker = spawn(process.execPath, [...process.execArgv, ...command]);
        workers.push(worker);
        await outputOf(worker, /is ready/);
      }
      rows.push([count, ...(await race.run({ teacher }))]);
    }
  } finally {
    for (const worker of workers) worker.kill('SIGKILL');
    await redis.kill();
  }
  printTable(['Workers', ...COLUMNS], rows);
}
