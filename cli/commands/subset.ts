import { type Command, Option } from 'commander';
import { checkInclusion, type InclusionOptions, type Language } from '../../library/decide-inclusion.js';
import { looksLikeGrammar, readGrammar } from '../../formats/grammar.js';
import { METHOD_NAMES } from '../../automata/inclusion/methods.js';
import { looksLikeNet, readCounterNet } from '../../formats/counter-net.js';
import { parseJson } from '../../formats/common/json-text.js';
import { readBehaviour } from '../../formats/read.js';
import { recognise } from '../../formats/recognise.js';
import { ORDER_NAMES } from '../../automata/quasiorders/orders.js';
import { quoteWord } from '../../automata/words/word.js';
import { EXIT } from '../exit.js';
import {
  addOutputsOption,
  addReadOptions,
  loadAutomaton,
  parseFile,
  patternIn,
  type ReadFlags,
} from '../input.js';
import { printJson, printLine } from '../output.js';

interface Flags extends ReadFlags, InclusionOptions {
  readonly json?: true;
}

const EXAMPLES = `
Exits with 0 when B has every word of A, and otherwise with 1 and a shortest word that it lacks.
The words of a machine with outputs are its traces, such as 'login/200 pay/201'.

Examples:
  residua subset 'regex:(ab)*' 'regex:(a+b)*'
  residua subset examples/checks/shop.json 'regex:(?!((?!login).)*pay).*'
  residua subset machine.json 'regex:(?!.*/500).*'
  residua subset examples/checks/sums.cfg 'regex:[^+](.*[^+])?'
  residua subset examples/checks/pool.json examples/checks/balance.json`;

export function define(command: Command): void {
  command
    .description('tell whether one language lies within another')
    .argument('<a>', 'an automaton (a file, - or regex:PATTERN), a machine, or a grammar (.cfg)')
    .argument('<b>', 'an automaton, a machine, or a one-counter net')
    .addOption(new Option('--method <method>', 'the algorithm; antichain unless given').choices(METHOD_NAMES))
    .addOption(new Option('--order <order>', 'the quasiorder that prunes the search').choices(ORDER_NAMES))
    .option('--json', 'print {"included", "witness"}')
    .addHelpText('after', EXAMPLES);
  addOutputsOption(addReadOptions(command)).action(async (a: string, b: string, flags: Flags) => {
    const [left, right] = [await loadLanguage(a, flags), await loadLanguage(b, flags)];
    const { included, witness, alphabet, notice } = checkInclusion(left, right, flags);
    if (flags.json) printJson({ included, witness, notice });
    else if (witness === null) printLine(notice === undefined ? 'included' : `included, but ${notice}`);
    else printLine(`not included: ${quoteWord(witness, alphabet)} is in ${a} but not in ${b}`);
    process.exitCode = included ? EXIT.yes : EXIT.no;
  });
}

function loadLanguage(argument: string, flags: ReadFlags): Promise<Language> {
  if (patternIn(argument) !== undefined) return loadAutomaton(argument);
  return parseFile<Language>(argument, flags, async (text, notify) => {
    if (/\.cfg$/i.test(argument) || looksLikeGrammar(text)) return readGrammar(text);
    const { format, body } = recognise(text, flags.format);
    if (format === 'json' && looksLikeNet(body)) return readCounterNet(parseJson(body));
    const { behaviour, notices } = await readBehaviour(text, flags);
    notices.forEach(notify);
    return behaviour;
  });
}
