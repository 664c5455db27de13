import { type Command, Option } from 'commander';
import {
  formatOfFile,
  WRITE_FORMATS,
  writeAutomaton,
  type WriteFormat,
} from '../../automata/formats/write.js';
import { addReadOptions, loadAutomaton, type ReadFlags } from '../input.js';
import { emit } from '../output.js';

interface Flags extends ReadFlags {
  readonly to?: WriteFormat;
  readonly output?: string;
}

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
    .addOption(
      new Option('--to <format>', 'the format to write (default: by the ending of -o, else json)').choices(
        WRITE_FORMATS,
      ),
    )
    .option('-o, --output <file>', 'write to this file instead of standard output')
    .addOption(new Option('--json', 'the same as --to json').implies({ to: 'json' }))
    .addHelpText('after', EXAMPLES);
  addReadOptions(command).action(async (file: string, flags: Flags) => {
    const format = flags.to ?? formatOfFile(flags.output);
    await emit(await writeAutomaton(await loadAutomaton(file, flags), format), flags.output);
  });
}
