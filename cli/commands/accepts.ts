import type { Command } from 'commander';
import { acceptorOf } from '../../formats/text/acceptor.js';
import { symbolFault } from '../../formats/text/classes.js';
import {
  type Alphabet,
  isCharacter,
  parseWord,
  quoteWord,
  showsPlainly,
  showWord,
  type Word,
} from '../../automata/words/word.js';
import { EXIT } from '../exit.js';
import { addReadOptions, loadAutomaton, type ReadFlags } from '../input.js';
import { notice, printJson, printLine } from '../output.js';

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
  // Among named symbols, an unknown one is more likely a slip of typing than a word to judge.
  const listsCharacters = nfa.classes === undefined && nfa.alphabet.every(isCharacter);
  const accepts = acceptorOf(nfa);
  const answers = words.map((word) => {
    const fault = listsCharacters ? symbolFault(nfa, word) : undefined;
    if (fault !== undefined) notice(`note: ${fault}`);
    return fault === undefined && accepts(word);
  });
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
  return showsPlainly(text) ? text : quoteWord(word, alphabet);
}
