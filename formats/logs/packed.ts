import { InputError } from '../../automata/errors.js';
import type { Piece } from '../../automata/search/slp.js';
import { cutShort, damaged } from './damage.js';
import { readHalfwords } from './halfwords.js';
import { type PostfixSizes, readPostfix } from './postfix.js';

// The .slp format, which docs/logs.md describes. Files of every released version must stay readable.

const SIGNATURE = [0x89, 0x53, 0x4c, 0x50, 0x0d, 0x0a, 0x1a, 0x0a];
const VERSION = 1;
const MAX_BLOCK_BYTES = 2 ** 26;

/** The CRC-32 of some bytes, continued from that of those before them. */
export type Crc32 = (bytes: Uint8Array, before: number) => number;

/** How a block is written. */
export const CODING = { plain: 0, postfix: 1, halfwords: 2 };

export interface Block extends PostfixSizes {
  readonly coding: number;
  readonly bytes: Uint8Array;
}

/** Also true of a signature that is cut short or has a wrong byte, so that such a file is not searched as text. */
export function isPacked(head: Uint8Array): boolean {
  const agreeing = SIGNATURE.filter((byte, i) => head[i] === byte).length;
  const begins = SIGNATURE.slice(0, 4).every((byte, i) => i >= head.length || head[i] === byte);
  return agreeing >= SIGNATURE.length - 1 || (begins && head.length > 1);
}

export async function* writePacked(blocks: AsyncIterable<Block>, crc32: Crc32): AsyncGenerator<Uint8Array> {
  let checksum = 0;
  const summed = (bytes: Uint8Array): Uint8Array => {
    checksum = crc32(bytes, checksum);
    return bytes;
  };
  yield summed(Uint8Array.of(...SIGNATURE, ...bytesOf(VERSION)));
  for await (const { bytes, coding, ruleCount, axiomLength } of blocks) {
    yield summed(bytesOf(bytes.length, coding, ruleCount, axiomLength));
    yield summed(bytes);
    yield bytesOf(checksum);
  }
  yield summed(bytesOf(0, 0, 0, 0));
  yield bytesOf(checksum);
}

/** `take` gives the file's next bytes, and fewer than were asked for only at its end. Each piece has been checked. */
export async function* readPacked(
  take: (count: number) => Promise<Uint8Array>,
  crc32: Crc32,
): AsyncGenerator<Piece> {
  let checksum = 0;
  const exactly = async (count: number): Promise<Uint8Array> => {
    const bytes = await take(count);
    if (bytes.length < count) throw cutShort();
    return bytes;
  };
  const summed = async (count: number): Promise<Uint8Array> => {
    const bytes = await exactly(count);
    if (count > 0) checksum = crc32(bytes, checksum);
    return bytes;
  };

  const signature = await summed(SIGNATURE.length);
  if (SIGNATURE.some((byte, i) => signature[i] !== byte)) throw damaged('its signature is wrong');
  const [version] = wordsOf(await summed(4));
  if (version !== VERSION) {
    throw new InputError(
      `the file is in version ${version} of the packed format: it needs a newer Residua, or is damaged`,
    );
  }
  for (let block = 1; ; block++) {
    const [size, coding, ruleCount, axiomLength] = wordsOf(await summed(16));
    if (size > MAX_BLOCK_BYTES) throw damaged(`block ${block} is too large`);
    const bytes = await summed(size);
    if (wordsOf(await exactly(4))[0] !== checksum) throw damaged(`block ${block} fails its checksum`);
    if (size === 0) break;
    if (coding === CODING.plain) yield bytes;
    else if (coding === CODING.postfix) yield readPostfix(bytes, { ruleCount, axiomLength }, false);
    else if (coding === CODING.halfwords) yield readHalfwords(bytes, ruleCount, axiomLength);
    else throw damaged(`block ${block} has an unknown coding`);
  }
  if ((await take(1)).length > 0) throw damaged('there is more after its last block');
}

function bytesOf(...words: number[]): Uint8Array {
  const view = new DataView(new ArrayBuffer(4 * words.length));
  words.forEach((word, i) => view.setUint32(4 * i, word, true));
  return new Uint8Array(view.buffer);
}

function wordsOf(bytes: Uint8Array): number[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  return Array.from({ length: bytes.length / 4 }, (_, i) => view.getUint32(4 * i, true));
}
