import { Argument, type Command } from 'commander';
import { DEFAULT_MAX_STATES } from '../../automata/constructions/dfa.js';
import {
  applyTransform,
  TRANSFORM_NAMES,
  type TransformName,
  TRANSFORMS,
} from '../../automata/constructions/transforms.js';
import { wholeNumber } from '../arguments.js';
import { addWriteOptions, emitAutomaton, type WriteFlags } from '../automaton-output.js';
import { addReadOptions, loadAutomaton, type ReadFlags } from '../input.js';
import { checkWritable } from '../output.js';

interface Flags extends ReadFlags, WriteFlags {
  readonly maxStates: number;
}

const HELP = `
Transforms:
${TRANSFORM_NAMES.map((name) => `  ${name.padEnd(17)}${TRANSFORMS[name].gives}`).join('\n')}

Examples:
  residua transform canonical 'regex:(a|b)*a(a|b){3}'
  residua transform dfa examples/checks/shop.json -o shop.svg`;

export function define(command: Command): void {
  command
    .description('build another automaton for the same language, such as the canonical RFA')
    .addArgument(new Argument('<transform>', 'what to build').choices(TRANSFORM_NAMES))
    .argument('<file>', 'an automaton: a file, - for standard input, or regex:PATTERN')
    .option('--max-states <n>', 'give up beyond this many states', wholeNumber(1), DEFAULT_MAX_STATES)
    .addHelpText('after', HELP);
  addReadOptions(addWriteOptions(command)).action(async (name: TransformName, file: string, flags: Flags) => {
    if (flags.output !== undefined) await checkWritable(flags.output);
    await emitAutomaton(applyTransform(name, await loadAutomaton(file, flags), flags.maxStates), flags);
  });
}
