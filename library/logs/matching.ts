import type { LineQuery } from '../../automata/search/line-dfa.js';
import { LineCounter, LineFilter } from '../../automata/search/line-search.js';
import type { LineLanguage } from '../../automata/search/matcher.js';
import type { Piece } from '../../automata/search/slp.js';

export function queryFor(
  language: LineLanguage,
  { invert = false, crlf = false }: { invert?: boolean; crlf?: boolean },
): LineQuery {
  return invert ? { accepted: [], rejected: [language], crlf } : { accepted: [language], rejected: [], crlf };
}

export async function countMatching(query: LineQuery, log: AsyncIterable<Piece>): Promise<number> {
  const counter = new LineCounter(query);
  for await (const piece of log) counter.add(piece);
  return counter.count;
}

/** The bytes of the matching lines, each with its newline. A chunk may end inside a line. */
export async function* matchingBytes(
  query: LineQuery,
  log: AsyncIterable<Piece>,
): AsyncGenerator<Uint8Array> {
  const filter = new LineFilter(query);
  for await (const piece of log) yield* filter.add(piece);
}
