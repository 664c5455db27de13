import { LimitError } from '../errors.js';
import { CountLines } from './count-lines.js';
import { expand } from './expand.js';
import { type Cursor, LineDfa, type LineQuery } from './line-dfa.js';
import { reportLines } from './report-lines.js';
import { scanBytes } from './scan-bytes.js';
import { FIRST_RULE, NEWLINE, type Piece, type Slp } from './slp.js';

/** Counts the wanted lines of a text that comes in pieces. */
export class LineCounter {
  readonly #dfa: LineDfa;
  readonly #cursor: Cursor;
  #count = 0;

  constructor(query: LineQuery) {
    this.#dfa = new LineDfa(query);
    this.#cursor = this.#dfa.fileStart();
  }

  /** The number of wanted lines that have ended. */
  get count(): number {
    if (Number.isSafeInteger(this.#count)) return this.#count;
    throw new LimitError('there are 2^53 such lines or more, which is too many to count exactly');
  }

  add(piece: Piece): void {
    this.#count +=
      piece instanceof Uint8Array
        ? scanBytes(piece, this.#dfa, this.#cursor)
        : new CountLines(piece, this.#dfa, this.#cursor).total();
  }
}

/** Picks the wanted lines out of a text that comes in pieces. */
export class LineFilter {
  readonly #dfa: LineDfa;
  readonly #cursor: Cursor;
  /** What earlier pieces hold of the current line, as long as it may be wanted. */
  #begun: Piece[] = [];

  constructor(query: LineQuery) {
    this.#dfa = new LineDfa(query);
    this.#cursor = this.#dfa.fileStart();
  }

  /** The wanted lines that end in this piece, with their newlines, in chunks. Read them all before the next piece. */
  *add(piece: Piece): Generator<Uint8Array> {
    const found = piece instanceof Uint8Array ? this.#inBytes(piece) : this.#inGrammar(piece);
    for (const lines of found) yield* expand(lines);
    if (this.#dfa.isHopeless(this.#cursor.state)) this.#begun = [];
  }

  *#inBytes(bytes: Uint8Array): Generator<Piece> {
    const lines = new Uint8Array(bytes.length);
    let [size, firstStart] = [0, -1];
    scanBytes(bytes, this.#dfa, this.#cursor, (start, end) => {
      if (size === 0) firstStart = start;
      lines.set(bytes.subarray(start, end), size);
      size += end - start;
    });
    if (firstStart === 0) yield* this.#begun;
    yield lines.subarray(0, size);
    const lastStart = bytes.lastIndexOf(NEWLINE) + 1;
    if (lastStart > 0) this.#begun = [];
    this.#begun.push(new Uint8Array(bytes.subarray(lastStart)));
  }

  *#inGrammar(slp: Slp): Generator<Piece> {
    let before: Piece[] = [];
    const batches = reportLines(new CountLines(slp, this.#dfa, this.#cursor), (matches) => {
      if (matches) before = this.#begun;
      this.#begun = [];
    });
    let batch = batches.next();
    yield* before;
    for (; !batch.done; batch = batches.next()) yield { rules: slp.rules, axiom: batch.value };
    this.#begun.push({ rules: slp.rules, axiom: batch.value });
  }
}

/** Whether the piece's last byte is no newline, or `undefined` if it has no bytes. */
export function endsInsideLine(piece: Piece): boolean | undefined {
  if (piece instanceof Uint8Array) return piece.length > 0 ? piece.at(-1) !== NEWLINE : undefined;
  let symbol = piece.axiom.at(-1);
  if (symbol === undefined) return undefined;
  while (symbol >= FIRST_RULE) symbol = piece.rules[2 * symbol + 1];
  return symbol !== NEWLINE;
}
