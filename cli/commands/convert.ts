import type { Command } from 'commander';
import { addWriteOptions, emitAutomaton, type WriteFlags } from '../automaton-output.js';
import { addReadOptions, loadAutomaton, type ReadFlags } from '../input.js';

const EXAMPLES = `
FILE is JSON, DOT, JFLAP, mata, Timbuk or .ba, recognised by content.

Examples:
  residua convert machine.jff -o machine.json
  residua convert model.json -o model.svg
  residua convert model.json --to regex
  residua convert 'regex:(a|b)*a' --to dot`;

export function define(command: Command): void {
  command
    .description('write an automaton in another format')
    .argument('<file>', 'an automaton: a file, - for standard input, or regex:PATTERN')
    .addHelpText('after', EXAMPLES);
  addReadOptions(addWriteOptions(command)).action(async (file: string, flags: ReadFlags & WriteFlags) => {
    await emitAutomaton(await loadAutomaton(file, flags), flags);
  });
}
