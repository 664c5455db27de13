#!/usr/bin/env node
import { createRequire } from 'node:module';
import { Command, CommanderError } from 'commander';
import { InputError, messageOf } from '../automata/errors.js';
import { EXIT } from './exit.js';
import { Interrupted } from './interruption.js';
import { notice, printFailure } from './output.js';

/** Only the command that is run gets loaded, which keeps start-up short. */
const COMMANDS: Record<string, () => Promise<{ define(command: Command): void }>> = {
  learn: () => import('./commands/learn.js'),
  serve: () => import('./commands/serve.js'),
  check: () => import('./commands/check.js'),
  compare: () => import('./commands/compare.js'),
  diff: () => import('./commands/diff.js'),
  subset: () => import('./commands/subset.js'),
  accepts: () => import('./commands/accepts.js'),
  run: () => import('./commands/run.js'),
  convert: () => import('./commands/convert.js'),
  transform: () => import('./commands/transform.js'),
  search: () => import('./commands/search.js'),
  pack: () => import('./commands/pack.js'),
  unpack: () => import('./commands/unpack.js'),
  worker: () => import('./commands/worker.js'),
};

const EXAMPLES = `
Examples:
  residua learn --module is-phone.mjs --example 415-555-2671 -o phone.json
  residua check phone.json --module is-phone.mjs
  residua compare old.mjs new.mjs --example 415-555-2671
  residua search phone.json numbers.log.gz --count
  residua serve

Exit status:
  0  done, same, included or all accepted
  1  different, not included or rejected
  2  bad usage or input
  3  the teacher failed or a limit was reached`;

async function main(args: string[]): Promise<void> {
  const { version } = createRequire(import.meta.url)('residua/package.json') as { version: string };
  const program = new Command('residua')
    .description('Learn what a system accepts and answers, by asking it questions.')
    .version(version)
    .addHelpText('after', EXAMPLES)
    .exitOverride();
  const names = Object.hasOwn(COMMANDS, args[0]) ? [args[0]] : Object.keys(COMMANDS);
  for (const name of names) (await COMMANDS[name]()).define(program.command(name));
  await program.parseAsync(args, { from: 'user' });
}

/** Whatever goes wrong, the status is never 1, which would claim a verdict. */
function report(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.yes : EXIT.badInput;
  notice(`error: ${messageOf(error)}`);
  if (process.env.RESIDUA_DEBUG) console.error(error);
  if (error instanceof InputError) return EXIT.badInput;
  if (process.argv.includes('--json')) printFailure(messageOf(error));
  return error instanceof Interrupted ? error.exitStatus : EXIT.couldNotTell;
}

process.on('uncaughtException', (error) => process.exit(report(error)));
// A reader that has seen enough, such as `head`, is no error.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

await main(process.argv.slice(2)).catch((error: unknown) => {
  process.exitCode = report(error);
});

// A module under test may hold timers or sockets of its own, which would keep the process alive.
await Promise.all(
  [process.stdout, process.stderr].map((stream) => new Promise((flushed) => stream.write('', flushed))),
);
process.exit();
