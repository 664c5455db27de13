import { type Command, Option } from 'commander';
import { formatOfFile, WRITE_FORMATS, writeAutomaton, type WriteFormat } from '../formats/write.js';
import type { Behaviour } from '../formats/behaviour.js';
import { emit, notice } from './output.js';

export interface WriteFlags {
  readonly to?: WriteFormat;
  readonly output?: string;
}

/** Adds the flags that `emitAutomaton` takes. */
export function addWriteOptions(command: Command): Command {
  const to = new Option('--to <format>', 'the format to write (default: by the ending of -o, else json)');
  return command
    .addOption(to.choices(WRITE_FORMATS))
    .option('-o, --output <file>', 'write to this file instead of standard output')
    .addOption(new Option('--json', 'the same as --to json').implies({ to: 'json' }));
}

export async function emitAutomaton(behaviour: Behaviour, { to, output }: WriteFlags): Promise<void> {
  if (to === undefined && /\.(png|pdf|jpe?g|timbuk|ba)$/i.test(output ?? '')) {
    notice(`note: the file will hold JSON, since the formats written are ${WRITE_FORMATS.join(', ')}`);
  }
  await emit(await writeAutomaton(behaviour, to ?? formatOfFile(output)), output);
}
