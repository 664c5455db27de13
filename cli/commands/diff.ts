import type { Command } from 'commander';
import { type Comparison, DEFAULT_MORE_EXAMPLES, MAX_MORE_EXAMPLES } from '../../formats/text/compare.js';
import {
  compareBehaviours,
  describeChange,
  type MachineComparison,
} from '../../formats/text/compare-machines.js';
import { InputError } from '../../automata/errors.js';
import { quoteWord, showAlphabet, type Word } from '../../automata/words/word.js';
import { wholeNumber } from '../arguments.js';
import { EXIT } from '../exit.js';
import { nameOf } from '../file-name.js';
import { addOutputsOption, addReadOptions, loadAutomaton, loadBehaviour, type ReadFlags } from '../input.js';
import { printJson, printLine } from '../output.js';

const EXAMPLES = `
The first word on each side is the shortest, and ε is the empty word. The exit status
is 0 if the two are equal, and 1 if not. For machines with outputs, each pair of unequal
outputs is shown once, with its shortest word. With --on, the status is 1 only if a line
of the file is judged differently.

Examples:
  residua diff old.json new.json
  residua diff 'regex:\\d+' 'regex:0|[1-9]\\d*'
  residua diff old.json new.json --on access.log.gz
  residua diff old.dot new.dot --outputs
  residua diff model.json 'regex:/yes|no/i' --json`;

const VERDICTS: Record<Comparison['relation'], string> = {
  equal: 'Equal: both accept the same words.',
  grew: 'Different: the language grew. The second accepts all that the first does, and more.',
  shrank: 'Different: the language shrank. The first accepts all that the second does, and more.',
  both: 'Different: the language both grew and shrank.',
};

interface DiffFlags extends ReadFlags {
  readonly more: number;
  readonly json?: true;
  readonly on?: string;
  readonly crlf?: true;
}

export function define(command: Command): void {
  command
    .description('show the shortest words on which two automata, regexes or machines differ')
    .argument('<a>', 'an automaton: a file, - for standard input, or regex:PATTERN')
    .argument('<b>', 'the automaton to compare it with')
    .option(
      '--more <n>',
      'how many further words to show on each side',
      wholeNumber(0, MAX_MORE_EXAMPLES),
      DEFAULT_MORE_EXAMPLES,
    )
    .option('--on <file>', 'count the lines of a log that are newly rejected and newly accepted')
    .option('--crlf', 'with --on, a carriage return at the end of a line is not part of it')
    .option('--json', 'print {"equal": false, "onlyLeft": ["a"], "onlyRight": null, …}')
    .addHelpText('after', EXAMPLES);
  addOutputsOption(addReadOptions(command)).action(run);
}

async function run(a: string, b: string, flags: DiffFlags): Promise<void> {
  if (flags.on !== undefined) {
    const { diffOnFile } = await import('../logs/diff-on.js');
    return diffOnFile(await loadAutomaton(a, flags), await loadAutomaton(b, flags), flags.on, flags);
  }
  if (flags.crlf) throw new InputError('--crlf goes with --on');
  const comparison = compareBehaviours(
    await loadBehaviour(a, flags),
    await loadBehaviour(b, flags),
    flags.more,
  );
  if (flags.json) printJson(comparison);
  else if ('witnesses' in comparison) printChanges(comparison, a, b);
  else printComparison(comparison, a, b);
  process.exitCode = comparison.equal ? EXIT.yes : EXIT.no;
}

function printComparison(
  { relation, onlyLeft, onlyRight, more, alphabet, notice }: Comparison,
  a: string,
  b: string,
): void {
  const printSide = (name: string, witness: Word | null, others: readonly Word[]): void => {
    if (witness === null) return;
    printLine(`\nOnly ${nameOf(name)} accepts:`);
    for (const word of [witness, ...others]) printLine(`  ${quoteWord(word, alphabet)}`);
  };
  if (notice === undefined) printLine(VERDICTS[relation]);
  else
    printLine(
      `${relation === 'equal' ? "Equal over the model's symbols." : VERDICTS[relation]}\nNote: ${notice}.`,
    );
  printSide(a, onlyLeft, more.onlyLeft);
  printSide(b, onlyRight, more.onlyRight);
}

function printChanges({ equal, witnesses, inputs, alphabet }: MachineComparison, a: string, b: string): void {
  if (equal) printLine('Equal: both give the same outputs.');
  else if (witnesses.length > 0) printLine('Different: the outputs changed.');
  else printLine('Different: the inputs changed. On those that both have, the outputs are the same.');
  for (const change of witnesses) printLine(`  ${describeChange(change, alphabet)}`);
  for (const [name, symbols] of [
    [a, inputs.onlyLeft],
    [b, inputs.onlyRight],
  ] as const) {
    if (symbols.length > 0) printLine(`\nOnly ${nameOf(name)} has the inputs ${showAlphabet(symbols)}.`);
  }
}
