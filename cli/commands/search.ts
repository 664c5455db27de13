import type { Command } from 'commander';
import { InputError } from '../../automata/errors.js';
import type { LineLanguage } from '../../automata/search/matcher.js';
import { NEWLINE } from '../../automata/search/slp.js';
import { lineLanguage } from '../../formats/logs/line-language.js';
import { countMatching, matchingBytes, queryFor } from '../../library/logs/matching.js';
import { EXIT } from '../exit.js';
import { nameOf } from '../file-name.js';
import { addReadOptions, loadAutomaton, patternIn, type ReadFlags } from '../input.js';
import { crlfOption, openLog, print } from '../logs/streams.js';
import { notice, printLine } from '../output.js';

const EXAMPLES = `
A file is plain, gzip, packed or Re-Pair, and is told by its content. With several files,
each line or count follows its file's name. The exit status is grep's: 0 if a line was
selected, 1 if none was, and 2 if a file could not be read.

Examples:
  residua search email.json signups.log --invert
  residua search 'regex:" 5\\d\\d ' access.slp --partial --count
  tail -f app.log | residua search 'regex:/error/i' - --partial`;

interface SearchFlags extends ReadFlags {
  readonly count?: true;
  readonly invert?: true;
  readonly partial?: true;
  readonly crlf?: true;
}

export function define(command: Command): void {
  command
    .description('print or count the lines of a file that a model accepts')
    .argument('<model>', 'an automaton: a file, - for standard input, or regex:PATTERN')
    .argument('<file...>', 'the files to search, or - for standard input')
    .option('-c, --count', 'print only the number of lines')
    .option('-v, --invert', 'select the lines that the model rejects')
    .option('--partial', 'accept a line if the model accepts a part of it')
    .addOption(crlfOption())
    .addHelpText('after', EXAMPLES);
  addReadOptions(command).action(run);
}

async function run(model: string, paths: string[], flags: SearchFlags): Promise<void> {
  const query = queryFor(await loadLanguage(model, flags), flags);
  const outcome = { found: false, failed: false };
  for (const path of paths) {
    const label = paths.length > 1 ? `${nameOf(path)}:` : '';
    try {
      const log = openLog(path, flags.crlf);
      if (flags.count) {
        const count = await countMatching(query, log);
        outcome.found ||= count > 0;
        printLine(`${label}${count}`);
      } else {
        const lines = labelled(matchingBytes(query, log), label, () => (outcome.found = true));
        if (!(await print(lines))) break;
      }
    } catch (error) {
      if (paths.length === 1 || !(error instanceof InputError)) throw error;
      notice(`error: ${error.message}`);
      outcome.failed = true;
    }
  }
  process.exitCode = outcome.failed ? EXIT.badInput : outcome.found ? EXIT.yes : EXIT.no;
}

/** For a partial match a regex is compiled to that end, since only it knows where its `^` and `$` stand. */
async function loadLanguage(model: string, flags: SearchFlags): Promise<LineLanguage> {
  const { partial = false } = flags;
  const pattern = patternIn(model);
  if (pattern === undefined || !partial) return lineLanguage(await loadAutomaton(model, flags), partial);
  const { compileRegex } = await import('../../formats/regex/compile.js');
  return lineLanguage(
    compileRegex({ pattern, partial }, (text) => notice(`note: ${text}`)),
    false,
  );
}

async function* labelled(
  chunks: AsyncIterable<Uint8Array>,
  label: string,
  onFound: () => void,
): AsyncGenerator<Uint8Array> {
  const prefix = Buffer.from(label);
  let beginsLine = true;
  for await (const chunk of chunks) {
    onFound();
    if (label === '') {
      yield chunk;
      continue;
    }
    const parts: Uint8Array[] = [];
    for (let start = 0, end; start < chunk.length; start = end) {
      end = chunk.indexOf(NEWLINE, start) + 1 || chunk.length;
      if (beginsLine) parts.push(prefix);
      parts.push(chunk.subarray(start, end));
      beginsLine = chunk[end - 1] === NEWLINE;
    }
    yield Buffer.concat(parts);
  }
}
