import { type Command, Option } from 'commander';
import { Nfa } from '../automata/nfa/nfa.js';
import { formatOfFile, WRITE_FORMATS, writeAutomaton, type WriteFormat } from '../formats/write.js';
import type { Behaviour } from '../formats/behaviour.js';
import { ARROW_CHOICES, type WriteOptions } from '../formats/options.js';
import { emit, notice } from './output.js';

export interface WriteFlags extends WriteOptions {
  readonly to?: WriteFormat;
  readonly output?: string;
}

/** Adds the flags that `emitAutomaton` takes. */
export function addWriteOptions(command: Command): Command {
  const to = new Option('--to <format>', 'the format to write (default: by the ending of -o, else json)');
  return command
    .addOption(to.choices(WRITE_FORMATS))
    .option('-o, --output <file>', 'write to this file instead of standard output')
    .addOption(
      new Option(
        '--arrows <which>',
        'in a picture: hide implied arrows and fold errors, or not (default: needed; for dot, all)',
      ).choices(ARROW_CHOICES),
    )
    .addOption(new Option('--json', 'the same as --to json').implies({ to: 'json' }));
}

export async function emitAutomaton(behaviour: Behaviour, { to, output, arrows }: WriteFlags): Promise<void> {
  if (to === undefined && /\.(png|pdf|jpe?g|timbuk|ba)$/i.test(output ?? '')) {
    notice(`note: the file will hold JSON, since the formats written are ${WRITE_FORMATS.join(', ')}`);
  }
  const format = to ?? formatOfFile(output);
  if (
    behaviour instanceof Nfa &&
    behaviour.maxLength !== undefined &&
    ['dot', 'jff', 'mata'].includes(format)
  ) {
    notice(
      `note: the limit of ${behaviour.maxLength} characters stands in a comment, which other tools ignore; ` +
        '`convert --unfold` gives states that count the length',
    );
  }
  await emit(await writeAutomaton(behaviour, format, { arrows }), output);
}
