import { type Cursor, type LineDfa, TABLE_STATES } from './line-dfa.js';
import { NEWLINE } from './slp.js';

/**
 * Moves the cursor over plain bytes, and gives the number of matching lines that end in them. `onMatch` gets the
 * place of each, with its newline.
 */
export function scanBytes(
  bytes: Uint8Array,
  dfa: LineDfa,
  cursor: Cursor,
  onMatch?: (start: number, end: number) => void,
): number {
  let count = 0;
  for (let start = 0; start < bytes.length;) {
    const newline = bytes.indexOf(NEWLINE, start);
    advance(bytes, start, newline < 0 ? bytes.length : newline, dfa, cursor);
    if (newline < 0) break;
    if (dfa.selects(cursor.state, cursor.length)) {
      count++;
      onMatch?.(start, newline + 1);
    }
    cursor.state = dfa.lineStart;
    cursor.length = 0;
    start = newline + 1;
  }
  return count;
}

function advance(bytes: Uint8Array, start: number, end: number, dfa: LineDfa, cursor: Cursor): void {
  for (let at = start; cursor.state > dfa.lastSettled; at++) {
    if (cursor.state >= TABLE_STATES || dfa.isFull) dfa.forget(cursor);
    at = followTable(bytes, at, end, dfa, cursor);
    if (at === end || cursor.state <= dfa.lastSettled) return;
    const move = dfa.move(cursor.state, bytes[at]);
    cursor.state = move >> 2;
    if (dfa.countsLength) cursor.length += move & 3;
  }
}

/** Stops at the first move that is not known yet. A loop that calls nothing runs twice as fast. */
function followTable(bytes: Uint8Array, start: number, end: number, dfa: LineDfa, cursor: Cursor): number {
  const { table } = dfa;
  let state = cursor.state | 0;
  let length = 0;
  let at = start | 0;
  for (const stop = end | 0; at < stop; at++) {
    const move = table[(state << 8) | bytes[at]];
    if (move === 0) break;
    state = move >> 2;
    length = (length + (move & 3)) | 0;
  }
  cursor.state = state;
  if (dfa.countsLength) cursor.length += length;
  return at;
}
