import type { CountLines } from './count-lines.js';
import { FIRST_RULE, NEWLINE } from './slp.js';

const BATCH_SYMBOLS = 1 << 16;

/**
 * The matching lines that end in a grammar's text, top-down: a symbol is opened only if a closed line in it
 * matches. They come as batches of symbols, still compressed. `onFirstLine` hears whether the first line matches,
 * whose beginning may lie before the grammar. Returns the symbols of the last line, which has no end yet.
 */
export function* reportLines(
  counting: CountLines,
  onFirstLine: (matches: boolean) => void,
): Generator<Int32Array, Int32Array> {
  const { N, M } = counting;
  const { rules, axiom } = counting.slp;
  let found: number[] = [];
  /** The current line is what follows the last newline of `opener`, and then `middle`. */
  let opener: number | undefined;
  const middle: number[] = [];

  const writeOpenLine = (line: number[]): void => {
    const reversed: number[] = [];
    for (let X = opener ?? NEWLINE; X >= FIRST_RULE;) {
      const β = rules[2 * X + 1];
      if (N[β] === 0) reversed.push(β);
      X = N[β] === 0 ? rules[2 * X] : β;
    }
    for (const X of reversed.reverse()) line.push(X);
    for (const X of middle) line.push(X);
  };
  const writeLineEnd = (line: number[], closer: number): void => {
    for (let X = closer; X >= FIRST_RULE;) {
      const α = rules[2 * X];
      if (N[α] === 0) line.push(α);
      X = N[α] === 0 ? rules[2 * X + 1] : α;
    }
    line.push(NEWLINE);
  };

  const waiting: number[] = [];
  for (let at = 0; at < axiom.length || waiting.length > 0;) {
    let X = waiting.pop() ?? axiom[at++];
    for (; M[X] > 0; X = rules[2 * X]) waiting.push(rules[2 * X + 1]);
    const matches = counting.read(X);
    if (N[X] === 0) {
      middle.push(X);
      continue;
    }
    if (opener === undefined) onFirstLine(matches);
    if (matches) {
      writeOpenLine(found);
      writeLineEnd(found, X);
    }
    opener = X;
    middle.length = 0;
    if (found.length >= BATCH_SYMBOLS) {
      yield Int32Array.from(found);
      found = [];
    }
  }
  if (found.length > 0) yield Int32Array.from(found);
  const last: number[] = [];
  writeOpenLine(last);
  return Int32Array.from(last);
}
