import type { Command } from 'commander';
import { unfoldLength } from '../../automata/nfa/length-limit.js';
import { Nfa } from '../../automata/nfa/nfa.js';
import { toMachine } from '../../formats/behaviour.js';
import { selectOutput } from '../../formats/text/machine-queries.js';
import { addWriteOptions, emitAutomaton, type WriteFlags } from '../automaton-output.js';
import { addOutputsOption, addReadOptions, loadBehaviour, type ReadFlags } from '../input.js';

interface Flags extends ReadFlags, WriteFlags {
  readonly select?: string;
  readonly unfold?: true;
}

const EXAMPLES = `
FILE is JSON, DOT, JFLAP, mata, Timbuk or .ba, recognised by content. A machine with
outputs is written as JSON, DOT, SVG or Mermaid.

Examples:
  residua convert machine.jff -o machine.json
  residua convert model.json -o model.svg
  residua convert model.json --to regex
  residua convert 'regex:(a|b)*a' --to dot
  residua convert mealy.dot --outputs -o machine.json
  residua convert machine.json --select '422 too_short' --to regex`;

export function define(command: Command): void {
  command
    .description('write an automaton or a machine in another format')
    .argument('<file>', 'an automaton or a machine: a file, - for standard input, or regex:PATTERN')
    .option('--select <output>', 'of a machine, write the canonical RFA of the words that give this output')
    .option('--unfold', 'of a model with maxLength, write states that count the length, for other tools')
    .addHelpText('after', EXAMPLES);
  addOutputsOption(addReadOptions(addWriteOptions(command))).action(async (file: string, flags: Flags) => {
    const { select, unfold, outputs = select !== undefined } = flags;
    const read = await loadBehaviour(file, { ...flags, outputs });
    const chosen = select === undefined ? read : selectOutput(toMachine(read), select);
    await emitAutomaton(unfold && chosen instanceof Nfa ? unfoldLength(chosen) : chosen, flags);
  });
}
