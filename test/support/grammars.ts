import { FIRST_RULE, type Slp } from '../../automata/search/slp.js';

/** Builds a straight-line program by hand. */
export class Grammar {
  readonly #rules = new Array<number>(2 * FIRST_RULE).fill(0);
  readonly #known = new Map<string, number>();

  pair(left: number, right: number): number {
    const key = `${left} ${right}`;
    if (!this.#known.has(key)) this.#known.set(key, this.#rules.push(left, right) / 2 - 1);
    return this.#known.get(key)!;
  }

  /** One symbol for some text. `cut` says where to part a stretch of some length. */
  text(text: string | Uint8Array, cut = (length: number) => length >> 1): number {
    const bytes = Buffer.from(text);
    if (bytes.length === 1) return bytes[0];
    const at = cut(bytes.length);
    return this.pair(this.text(bytes.subarray(0, at), cut), this.text(bytes.subarray(at), cut));
  }

  /** 2^times copies. */
  doubled(symbol: number, times: number): number {
    return times === 0 ? symbol : this.doubled(this.pair(symbol, symbol), times - 1);
  }

  slp(...axiom: number[]): Slp {
    return { rules: Int32Array.from(this.#rules), axiom: Int32Array.from(axiom) };
  }
}

/** A Re-Pair file, written from the format's description and not with the product's code. */
export function rePairFile({ rules, axiom }: Slp): Buffer {
  const written = new Map<number, { code: number; length: bigint }>();
  let bits = '';
  const write = (symbol: number): bigint => {
    const known = symbol < 256 ? { code: symbol, length: 1n } : written.get(symbol);
    if (known) {
      bits += `1${known.code.toString(2).padStart((256 + written.size).toString(2).length, '0')}`;
      return known.length;
    }
    const length = write(rules[2 * symbol]) + write(rules[2 * symbol + 1]);
    written.set(symbol, { code: FIRST_RULE + written.size, length });
    bits += '0';
    return length;
  };
  let length = 0n;
  for (const symbol of axiom) {
    length += write(symbol);
    bits += '0';
  }
  const body = (bits.match(/.{1,32}/g) ?? []).map((word) => parseInt(word.padEnd(32, '0'), 2));
  const words = [Number(length % 2n ** 32n), FIRST_RULE + written.size, axiom.length, ...body];
  const file = Buffer.alloc(4 * words.length);
  words.forEach((word, i) => file.writeUInt32LE(word, 4 * i));
  return file;
}

export async function collect<T>(items: AsyncIterable<T>): Promise<T[]> {
  const all: T[] = [];
  for await (const item of items) all.push(item);
  return all;
}

export const bytesOf = async (chunks: AsyncIterable<Uint8Array>) => Buffer.concat(await collect(chunks));
