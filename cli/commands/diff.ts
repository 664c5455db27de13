import type { Command } from 'commander';
import {
  compare,
  type Comparison,
  DEFAULT_MORE_EXAMPLES,
  MAX_MORE_EXAMPLES,
} from '../../formats/text/compare.js';
import { quoteWord, type Word } from '../../automata/words/word.js';
import { wholeNumber } from '../arguments.js';
import { EXIT } from '../exit.js';
import { addReadOptions, loadAutomaton, type ReadFlags } from '../input.js';
import { printJson, printLine } from '../output.js';

const EXAMPLES = `
The first word on each side is the shortest, and ε is the empty word. The exit status
is 0 if the languages are equal, and 1 if not.

Examples:
  residua diff old.json new.json
  residua diff 'regex:\\d+' 'regex:0|[1-9]\\d*'
  residua diff model.json 'regex:/yes|no/i' --json`;

const VERDICTS: Record<Comparison['relation'], string> = {
  equal: 'Equal: both accept the same words.',
  grew: 'Different: the language grew. The second accepts all that the first does, and more.',
  shrank: 'Different: the language shrank. The first accepts all that the second does, and more.',
  both: 'Different: the language both grew and shrank.',
};

export function define(command: Command): void {
  command
    .description('show the shortest words on which two automata or regexes differ')
    .argument('<a>', 'an automaton: a file, - for standard input, or regex:PATTERN')
    .argument('<b>', 'the automaton to compare it with')
    .option(
      '--more <n>',
      'how many further words to show on each side',
      wholeNumber(0, MAX_MORE_EXAMPLES),
      DEFAULT_MORE_EXAMPLES,
    )
    .option('--json', 'print {"equal": false, "onlyLeft": ["a"], "onlyRight": null, …}')
    .addHelpText('after', EXAMPLES);
  addReadOptions(command).action(
    async (a: string, b: string, flags: ReadFlags & { more: number; json?: true }) => {
      const comparison = compare(await loadAutomaton(a, flags), await loadAutomaton(b, flags), flags.more);
      if (flags.json) printJson(comparison);
      else printComparison(comparison, a, b);
      process.exitCode = comparison.equal ? EXIT.yes : EXIT.no;
    },
  );
}

function printComparison(
  { relation, onlyLeft, onlyRight, more, alphabet }: Comparison,
  a: string,
  b: string,
): void {
  const printSide = (name: string, witness: Word | null, others: readonly Word[]): void => {
    if (witness === null) return;
    printLine(`\nOnly ${name === '-' ? 'standard input' : name} accepts:`);
    for (const word of [witness, ...others]) printLine(`  ${quoteWord(word, alphabet)}`);
  };
  printLine(VERDICTS[relation]);
  printSide(a, onlyLeft, more.onlyLeft);
  printSide(b, onlyRight, more.onlyRight);
}
