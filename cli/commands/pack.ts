import type { Command } from 'commander';
import { InputError } from '../../automata/errors.js';
import { pack } from '../../library/logs/pack.js';
import { convertFile } from '../logs/convert-file.js';

const EXAMPLES = `
Any file comes back byte for byte. To search a log that is compressed already, pack its text.

Examples:
  residua pack access.log -o access.slp
  gzip -dc access.log.gz | residua pack - -o access.slp`;

export function define(command: Command): void {
  command
    .description('compress a file into a grammar, which can be searched without unpacking')
    .argument('<file>', 'any file, or - for standard input')
    .option('-o, --output <file>', 'the packed file (default: standard output)')
    .addHelpText('after', EXAMPLES)
    .action(async (file: string, { output = '-' }: { output?: string }) => {
      if (output === '-' && process.stdout.isTTY) {
        throw new InputError('a packed file is not for a terminal; give -o FILE.slp');
      }
      await convertFile(pack, 'packed', file, output);
    });
}
