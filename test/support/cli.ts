import { spawn } from 'node:child_process';
import { onTestFinished } from 'vitest';
import { MAIN } from './transpile.js';

interface Options {
  cwd?: string;
  env?: Record<string, string>;
}

/** Starts the command line. The process is killed when the current test ends. */
export function startCli(args: string[], { cwd, env }: Options = {}) {
  const child = spawn(process.execPath, [MAIN, ...args], {
    cwd,
    env: { ...process.env, ...env },
  });
  const output = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text));
  const ended = new Promise<{ status: number | null; stdout: string; stderr: string }>((resolve) =>
    child.on('close', (status) => resolve({ status, ...output })),
  );
  onTestFinished(async () => {
    child.kill('SIGKILL');
    await ended;
  });
  return { child, output, ended };
}

export function runCli(args: string[], options: Options & { input?: string | Uint8Array } = {}) {
  const { child, ended } = startCli(args, options);
  child.stdin.on('error', () => undefined).end(options.input);
  return ended;
}
