/**
 * A straight-line program: a grammar that generates one text and nothing else. The symbols below 256 are bytes.
 * Each symbol X from `FIRST_RULE` on has one rule X → αβ, where α and β are smaller symbols.
 */
export interface Slp {
  /** α at `2 * X` and β at `2 * X + 1`. The places below the first rule are unused. */
  readonly rules: Int32Array;
  /** The right side of the first rule, which may have any length. */
  readonly axiom: Symbols;
}

export type Symbols = Int32Array | Uint16Array;

/** A stretch of a text, as it is or compressed. It may begin and end anywhere, even inside a character. */
export type Piece = Uint8Array | Slp;

/** 256 is no symbol, as in Re-Pair's files. */
export const FIRST_RULE = 257;
export const NEWLINE = 10;

export function symbolCount({ rules }: Slp): number {
  return rules.length / 2;
}

/** How many bytes each symbol generates. Exact up to 2^53. */
export function textLengths(slp: Slp): Float64Array {
  const { rules } = slp;
  const lengths = new Float64Array(symbolCount(slp)).fill(1, 0, FIRST_RULE);
  for (let X = FIRST_RULE; X < lengths.length; X++) {
    lengths[X] = lengths[rules[2 * X]] + lengths[rules[2 * X + 1]];
  }
  return lengths;
}

/** A longer copy, with zeros at the end. */
export function lengthened(array: Int32Array, length: number): Int32Array<ArrayBuffer> {
  const wider = new Int32Array(length);
  wider.set(array);
  return wider;
}
