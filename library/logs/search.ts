import { LimitError } from '../../automata/errors.js';
import type { LineQuery } from '../../automata/search/line-dfa.js';
import { lineLanguage } from '../../formats/logs/line-language.js';
import { compileRegex } from '../../formats/regex/compile.js';
import { DEFAULT_MORE_EXAMPLES } from '../../formats/text/compare.js';
import { checkMore } from '../arguments.js';
import { type AutomatonSource, toNfa } from '../source.js';
import type { FileSource } from './file-source.js';
import { LineSplitter } from './line-splitter.js';
import { countMatching, matchingBytes, queryFor } from './matching.js';
import { readLog } from './pieces.js';
import { diffTraffic, type TrafficDiff } from './traffic.js';

export interface SearchOptions {
  /** Take the lines that the model rejects. */
  invert?: boolean;
  /** A line matches if a part of it does. A regex's `^` and `$` are then the line's ends. */
  partial?: boolean;
  /** A carriage return at the end of a line is not part of it. By default it is, as for grep. */
  crlf?: boolean;
}

export interface DiffOnOptions extends Pick<SearchOptions, 'crlf'> {
  /** How many examples to give after the first of each kind. The default is 4. */
  more?: number;
}

/** Half of what a string can hold. */
const MAX_LINE_LENGTH = 2 ** 28;

/** The lines that a model accepts in a plain, gzip, packed or Re-Pair file, without their ends. */
export async function* search(
  model: AutomatonSource,
  file: FileSource,
  options: SearchOptions = {},
): AsyncGenerator<string> {
  const query = toQuery(model, options);
  const splitter = new LineSplitter(query.crlf);
  for await (const chunk of matchingBytes(query, readLog(file))) {
    yield* splitter.add(chunk);
    if (splitter.open.length > MAX_LINE_LENGTH)
      throw new LimitError('a matching line is too long for a string');
  }
}

/** How many lines `search` would give. In a packed or Re-Pair file, none is expanded. */
export async function countLines(
  model: AutomatonSource,
  file: FileSource,
  options: SearchOptions = {},
): Promise<number> {
  return countMatching(toQuery(model, options), readLog(file));
}

/** How many lines of a file only one of two models accepts, with a few of each. */
export async function diffOn(
  before: AutomatonSource,
  after: AutomatonSource,
  file: FileSource,
  { more = DEFAULT_MORE_EXAMPLES, crlf = false }: DiffOnOptions = {},
): Promise<TrafficDiff> {
  checkMore(more);
  return diffTraffic(toNfa(before), toNfa(after), readLog(file), { examples: more + 1, crlf });
}

function toQuery(model: AutomatonSource, options: SearchOptions): LineQuery {
  const { partial = false } = options;
  const language =
    model instanceof RegExp
      ? lineLanguage(compileRegex({ pattern: String(model), partial }), false)
      : lineLanguage(toNfa(model), partial);
  return queryFor(language, options);
}
