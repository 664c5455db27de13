import type { Cursor, LineDfa } from './line-dfa.js';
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
  const { lastSettled } = dfa;
  let { table } = dfa;
  let { state } = cursor;
  let length = 0;
  for (let at = start; at < end && state > lastSettled; at++) {
    const slot = (state << 8) | bytes[at];
    let move = slot < table.length ? table[slot] : 0;
    if (move === 0) {
      cursor.state = state;
      if (dfa.isFull || slot >= table.length) dfa.forget(cursor);
      move = dfa.move(cursor.state, bytes[at]);
      table = dfa.table;
    }
    state = move >> 2;
    length += move & 3;
  }
  cursor.state = state;
  if (dfa.countsLength) cursor.length += length;
}
