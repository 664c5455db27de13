import type { Command } from 'commander';
import { acceptorOf } from '../../formats/text/acceptor.js';
import { type Alphabet, parseWord, quoteWord, showWord, type Word } from '../../automata/words/word.js';
import { EXIT } from '../exit.js';
import { addReadOptions, loadAutomaton, type ReadFlags } from '../input.js';
import { printJson, printLine } from '../output.js';

const EXAMPLES = `
A word is plain characters if every symbol is one character, and otherwise symbols
with spaces between them. The empty word is ε or ''. Put -- before words that begin
with a dash. The exit status is 0 if all the words are accepted, and 1 if not.

Examples:
  residua accepts model.json bab ba ε
  residua accepts shop.dot 'login add pay'
  residua accepts 'regex:-?\\d+' -- -12`;

export function define(command: Command): void {
  command
    .description('tell which words a model accepts')
    .argument('<model>', 'an automaton: a file, - for standard input, or regex:PATTERN')
    .argument('<word...>', 'the words to run')
    .option('--json', 'print {"answers": [true, false]}')
    .addHelpText('after', EXAMPLES);
  addReadOptions(command).action(run);
}

async function run(model: string, typed: string[], flags: ReadFlags & { json?: true }): Promise<void> {
  const nfa = await loadAutomaton(model, flags);
  const words = typed.map((text) => parseWord(text, nfa.alphabet));
  const answers = words.map(acceptorOf(nfa));
  if (flags.json) printJson({ answers });
  else {
    words.forEach((word, i) =>
      printLine(`${answers[i] ? 'accepted' : 'rejected'}  ${shown(word, nfa.alphabet)}`),
    );
  }
  process.exitCode = answers.every(Boolean) ? EXIT.yes : EXIT.no;
}

/** Quoted only where it would not show plainly on one line. */
function shown(word: Word, alphabet: Alphabet): string {
  const text = showWord(word, alphabet);
  return /\p{Cc}|^\s|\s$/u.test(text) ? quoteWord(word, alphabet) : text;
}
