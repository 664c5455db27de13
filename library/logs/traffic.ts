import type { Nfa } from '../../automata/nfa/nfa.js';
import type { LineQuery } from '../../automata/search/line-dfa.js';
import { LineCounter, LineFilter } from '../../automata/search/line-search.js';
import type { Piece } from '../../automata/search/slp.js';
import { lineLanguage } from '../../formats/logs/line-language.js';
import { LineSplitter } from './line-splitter.js';

export interface ChangedLines {
  count: number;
  /** The first few that differ from each other. One of more than 1,000 characters is cut, and ends in `…`. */
  examples: string[];
}

/** What a change from one language to another does to the lines of a file. */
export interface TrafficDiff {
  lines: number;
  newlyRejected: ChangedLines;
  newlyAccepted: ChangedLines;
}

const MAX_EXAMPLE_LENGTH = 1000;
/** A grammar may repeat one line without end, so the search for examples stops after this much. */
const MAX_SAMPLED_BYTES = 1 << 22;

/** Reads the log once, since it may be a pipe. */
export async function diffTraffic(
  before: Nfa,
  after: Nfa,
  log: AsyncIterable<Piece>,
  { examples, crlf }: { examples: number; crlf: boolean },
): Promise<TrafficDiff> {
  const [old, current] = [before, after].map((nfa) => [lineLanguage(nfa, false)]);
  const all = new LineCounter({ accepted: [], rejected: [], crlf });
  const rejected = new Tally({ accepted: old, rejected: current, crlf }, examples);
  const accepted = new Tally({ accepted: current, rejected: old, crlf }, examples);
  for await (const piece of log) for (const reader of [all, rejected, accepted]) reader.add(piece);
  return { lines: all.count, newlyRejected: rejected.result, newlyAccepted: accepted.result };
}

class Tally {
  readonly #counter: LineCounter;
  readonly #splitter: LineSplitter;
  readonly #examples = new Set<string>();
  #filter: LineFilter | undefined;
  #sampled = 0;

  constructor(
    query: LineQuery,
    readonly wanted: number,
  ) {
    this.#counter = new LineCounter(query);
    this.#filter = new LineFilter(query);
    this.#splitter = new LineSplitter(query.crlf);
  }

  get result(): ChangedLines {
    return { count: this.#counter.count, examples: [...this.#examples].slice(0, this.wanted) };
  }

  add(piece: Piece): void {
    this.#counter.add(piece);
    for (const chunk of this.#filter?.add(piece) ?? []) {
      for (const line of this.#splitter.add(chunk)) this.#examples.add(cut(line));
      this.#sampled += chunk.length;
      if (this.#examples.size < this.wanted && this.#sampled < MAX_SAMPLED_BYTES) continue;
      if (this.#splitter.open.length > 2 * MAX_EXAMPLE_LENGTH) this.#examples.add(cut(this.#splitter.open));
      this.#filter = undefined;
      break;
    }
  }
}

function cut(line: string): string {
  if (line.length <= MAX_EXAMPLE_LENGTH) return line;
  const characters = Array.from(line.slice(0, 2 * MAX_EXAMPLE_LENGTH + 1));
  return characters.length > MAX_EXAMPLE_LENGTH
    ? `${characters.slice(0, MAX_EXAMPLE_LENGTH).join('')}…`
    : line;
}
