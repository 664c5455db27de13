import { FIRST_RULE, type Piece, type Symbols } from './slp.js';

const CHUNK_BYTES = 1 << 16;

/** The text of a piece, in chunks of bounded size, each made only when it is asked for. */
export function* expand(piece: Piece): Generator<Uint8Array> {
  if (piece instanceof Uint8Array) {
    if (piece.length > 0) yield piece;
    return;
  }
  const expansion = new Expansion(piece.rules, piece.axiom);
  for (let chunk = expansion.next(); chunk.length > 0; chunk = expansion.next()) yield chunk;
}

class Expansion {
  #at = 0;
  /** The right sides that are still to come, the next one last. */
  readonly #waiting: number[] = [];

  constructor(
    readonly rules: Int32Array,
    readonly axiom: Symbols,
  ) {}

  next(): Uint8Array {
    const { rules, axiom } = this;
    const waiting = this.#waiting;
    const chunk = new Uint8Array(CHUNK_BYTES);
    let size = 0;
    while (size < CHUNK_BYTES && (waiting.length > 0 || this.#at < axiom.length)) {
      let symbol = waiting.pop() ?? axiom[this.#at++];
      for (; symbol >= FIRST_RULE; symbol = rules[2 * symbol]) waiting.push(rules[2 * symbol + 1]);
      chunk[size++] = symbol;
    }
    return chunk.subarray(0, size);
  }
}
