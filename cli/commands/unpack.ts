import type { Command } from 'commander';
import { unpack } from '../../library/logs/pack.js';
import { convertFile } from '../logs/convert-file.js';

const EXAMPLES = `
Examples:
  residua unpack access.slp -o access.log
  residua unpack access.log.rp | head`;

export function define(command: Command): void {
  command
    .description('give back the file that was packed')
    .argument('<file>', 'a packed or Re-Pair file, or - for standard input')
    .option('-o, --output <file>', 'where to write it (default: standard output)')
    .addHelpText('after', EXAMPLES)
    .action((file: string, { output }: { output?: string }) => convertFile(unpack, 'unpacked', file, output));
}
