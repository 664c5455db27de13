import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, onTestFinished, test } from 'vitest';
import { outputOf } from '../../../bench/redis-server.js';
import { lockFolder } from '../../../server/storage/lock.js';
import { scratchFolder } from '../../support/scratch.js';

/** Takes the lock in a process that, as on Alpine, can load no addon. */
function lockWithoutAddon(folder: string) {
  const script = `
    const { lockFolder } = await import(${JSON.stringify(new URL('../../../server/storage/lock.ts', import.meta.url))});
    process.dlopen = () => { console.log('no addon'); throw new Error('not for musl'); };
    globalThis.unlock = await lockFolder(process.argv[1]).catch(({ message }) => console.log(message));
    console.log(globalThis.unlock ? 'held' : 'refused');
    process.stdin.resume();`;
  const child = spawn(process.execPath, ['--import', 'tsx', '--input-type=module', '-e', script, folder]);
  onTestFinished(() => void child.kill('SIGKILL'));
  return { child, outcome: outputOf(child, /no addon[^]*(held|refused)/) };
}

test.runIf(process.platform === 'linux')(
  'without the addon, a folder is locked until its holder dies',
  async () => {
    const folder = scratchFolder();
    const holder = lockWithoutAddon(folder);
    expect(await holder.outcome).toMatch(/held$/);
    await expect(lockFolder(folder)).rejects.toThrow('in use by another Residua');
    holder.child.kill('SIGKILL');
    await once(holder.child, 'exit');

    onTestFinished(await lockFolder(folder));
    expect(await lockWithoutAddon(folder).outcome).toMatch(/in use by another Residua[^]*refused$/);
  },
);
