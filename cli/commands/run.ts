import type { Command } from 'commander';
import { parseWord } from '../../automata/words/word.js';
import { toMachine } from '../../formats/behaviour.js';
import { showOutput } from '../../formats/text/compare-machines.js';
import { runnerOf } from '../../formats/text/machine-queries.js';
import { addOutputsOption, addReadOptions, loadBehaviour, type ReadFlags } from '../input.js';
import { printJson, printLine } from '../output.js';

const EXAMPLES = `
Prints one line for each word: the output of its last step. Words are typed as for \`accepts\`.

Examples:
  residua run shop.json pay 'login pay'
  residua run zip.json 123 12345 --json
  residua run coffee.dot 'coin button'`;

export function define(command: Command): void {
  command
    .description('tell what a machine with outputs answers')
    .argument('<machine>', 'a Mealy or Moore machine: a file, or - for standard input')
    .argument('<word...>', 'the words to run')
    .option('--json', 'print {"outputs": ["200"]}')
    .addHelpText('after', EXAMPLES);
  addOutputsOption(addReadOptions(command), { implied: true }).action(run);
}

async function run(file: string, typed: string[], flags: ReadFlags & { json?: true }): Promise<void> {
  const machine = toMachine(await loadBehaviour(file, { ...flags, outputs: true }));
  const outputs = typed.map((text) => parseWord(text, machine.alphabet)).map(runnerOf(machine));
  if (flags.json) printJson({ outputs });
  else for (const output of outputs) printLine(showOutput(output));
}
