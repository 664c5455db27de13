import { type CharSet, rangesOf } from '../words/char-set.js';

/** The bytes that have been read but have not yet made a character. */
export type Held = readonly number[];

export interface Decoded {
  /** At most two characters, each as the number of its class. */
  readonly classes: readonly number[];
  readonly held: Held;
}

const FILE_START = -1;
const BYTE_ORDER_MARK = [0xef, 0xbb, 0xbf];
const CARRIAGE_RETURN = 13;
const REPLACEMENT = 0xfffd;

/** What is held before the first byte of a file, where a byte-order mark is no character. */
export const AT_FILE_START: Held = [FILE_START];

/** After these first bytes, the second has a narrower range: no overlong form, surrogate or point past the last. */
const SECOND_BYTES: Partial<Record<number, readonly [number, number]>> = {
  0xe0: [0xa0, 0xbf],
  0xed: [0x80, 0x9f],
  0xf0: [0x90, 0xbf],
  0xf4: [0x80, 0x8f],
};

/** Reads UTF-8 a byte at a time, into classes of characters. What is not UTF-8 is U+FFFD, as for `TextDecoder`. */
export class Utf8Reader {
  readonly #ranges: { first: number; last: number; index: number }[];
  readonly #alike = new Map<string, Held>();

  /** `classes` partition the characters. With `crlf`, a carriage return that ends a line is no character. */
  constructor(
    classes: readonly CharSet[],
    readonly crlf: boolean,
  ) {
    this.#ranges = classes
      .flatMap((set, index) => rangesOf(set).map(([first, last]) => ({ first, last, index })))
      .sort((a, b) => a.first - b.first);
  }

  next(held: Held, byte: number): Decoded {
    if (held.length === 0) return this.#begin(byte);
    if (held[0] === FILE_START) {
      if (byte !== BYTE_ORDER_MARK[held.length - 1]) return this.next(held.slice(1), byte);
      return { classes: [], held: held.length === BYTE_ORDER_MARK.length ? [] : [...held, byte] };
    }
    const [least, most] = nextBytes(held);
    if (held[0] !== CARRIAGE_RETURN && byte >= least && byte <= most) return this.#hold([...held, byte]);
    const after = this.#begin(byte);
    const before = this.#rangeOf(held[0] === CARRIAGE_RETURN ? CARRIAGE_RETURN : REPLACEMENT).index;
    return { classes: [before, ...after.classes], held: after.held };
  }

  /** The characters that the end of a line makes of what is held. */
  end(held: Held): number[] {
    return held.some((byte) => byte >= 0x80) ? [this.#rangeOf(REPLACEMENT).index] : [];
  }

  #begin(byte: number): Decoded {
    if (byte === CARRIAGE_RETURN && this.crlf) return { classes: [], held: [byte] };
    if (byte >= 0xc2 && byte <= 0xf4) return this.#hold([byte]);
    return { classes: [this.#rangeOf(byte < 0x80 ? byte : REPLACEMENT).index], held: [] };
  }

  #hold(bytes: Held): Decoded {
    const missing = (bytes[0] < 0xe0 ? 2 : bytes[0] < 0xf0 ? 3 : 4) - bytes.length;
    const leadBits = bytes[0] & (0x7f >> (bytes.length + missing));
    const bits = bytes.slice(1).reduce((point, byte) => (point << 6) | (byte & 0x3f), leadBits);
    const { last, index } = this.#rangeOf(bits << (6 * missing));
    if (missing === 0) return { classes: [index], held: [] };
    if (last < ((bits + 1) << (6 * missing)) - 1) return { classes: [], held: bytes };
    // Beginnings that can only end in the same class stand for each other, or Chinese would make thousands of states.
    const key = [index, missing, ...nextBytes(bytes)].join();
    if (!this.#alike.has(key)) this.#alike.set(key, bytes);
    return { classes: [], held: this.#alike.get(key) ?? bytes };
  }

  #rangeOf(point: number): { last: number; index: number } {
    let [low, high] = [0, this.#ranges.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >>> 1;
      if (this.#ranges[middle].first <= point) low = middle;
      else high = middle - 1;
    }
    return this.#ranges[low];
  }
}

function nextBytes(held: Held): readonly [least: number, most: number] {
  return (held.length === 1 ? SECOND_BYTES[held[0]] : undefined) ?? [0x80, 0xbf];
}
