import { BARRIER } from './pairing.js';

/** These bound the memory that one block takes, whatever the text. */
const MAX_TOKENS = 6_000_000;
const MAX_SPELLING = 3_000_000;
const MAX_TOKEN_BYTES = 64;

const IS_SEPARATOR = new Uint8Array(256);
for (const separator of ' \t\r\n,;:=?&()<>|') IS_SEPARATOR[separator.charCodeAt(0)] = 1;

export interface Tokens {
  /** How many bytes of the text these are. */
  readonly bytes: number;
  /** The text as tokens, numbered in the order of their first use. */
  readonly sequence: Int32Array;
  /** The bytes of each distinct token in turn, each followed by `BARRIER`. */
  readonly spellings: Int32Array;
}

/** Cuts as much of a text as one block can hold into words and fields, each with the separators after it. */
export function tokenise(text: Uint8Array): Tokens {
  const sequence = new Int32Array(Math.min(text.length, MAX_TOKENS));
  const vocabulary = new Vocabulary(text);
  let [at, count] = [0, 0];
  while (at < text.length && count < sequence.length && vocabulary.spelled < MAX_SPELLING) {
    const start = at;
    const limit = Math.min(text.length, start + MAX_TOKEN_BYTES);
    let hash = 0x811c9dc5 | 0;
    for (; at < limit && IS_SEPARATOR[text[at]] === 0; at++) hash = Math.imul(hash ^ text[at], 0x01000193);
    for (; at < limit && IS_SEPARATOR[text[at]] === 1; at++) hash = Math.imul(hash ^ text[at], 0x01000193);
    sequence[count++] = vocabulary.numberOf(start, at, hash);
  }
  return {
    bytes: at,
    sequence: sequence.subarray(0, count),
    spellings: vocabulary.spellings.subarray(0, vocabulary.spelled),
  };
}

class Vocabulary {
  readonly spellings: Int32Array;
  spelled = 0;
  /** Where each token's spelling starts. */
  readonly #starts: Int32Array;
  /** A hash table of the tokens' numbers, plus 1. */
  readonly #slots: Int32Array;
  #size = 0;

  constructor(readonly text: Uint8Array) {
    this.spellings = new Int32Array(Math.min(2 * text.length, MAX_SPELLING) + MAX_TOKEN_BYTES + 1);
    this.#starts = new Int32Array(this.spellings.length >>> 1);
    this.#slots = new Int32Array(2 ** Math.ceil(Math.log2(this.#starts.length + 1)));
  }

  numberOf(start: number, end: number, hash: number): number {
    const { text, spellings } = this;
    const slots = this.#slots;
    const mask = slots.length - 1;
    let slot = Math.imul(hash, 0x9e3779b1) >>> Math.clz32(mask);
    for (; slots[slot] !== 0; slot = (slot + 1) & mask) {
      let known = this.#starts[slots[slot] - 1];
      let at = start;
      for (; at < end && spellings[known] === text[at]; at++) known++;
      if (at === end && spellings[known] === BARRIER) return slots[slot] - 1;
    }
    this.#starts[this.#size] = this.spelled;
    for (let at = start; at < end; at++) spellings[this.spelled++] = text[at];
    spellings[this.spelled++] = BARRIER;
    slots[slot] = ++this.#size;
    return this.#size - 1;
  }
}
