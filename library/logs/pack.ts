import { crc32 } from 'node:zlib';
import { InputError } from '../../automata/errors.js';
import { expand } from '../../automata/search/expand.js';
import { writePacked } from '../../formats/logs/packed.js';
import { ByteReader } from './byte-reader.js';
import type { FileSource } from './file-source.js';
import { packPortions } from './packers.js';
import { grammarsOf } from './pieces.js';

/** How much is packed at a time. More would pack and search a little better, and take more memory. */
const PORTION_BYTES = 32_000_000;

/** The bytes of a packed file that holds any file, in chunks. */
export function pack(file: FileSource): AsyncGenerator<Uint8Array> {
  return writePacked(packPortions(portionsOf(file)), crc32);
}

async function* portionsOf(file: FileSource): AsyncGenerator<Uint8Array<ArrayBuffer>> {
  const reader = new ByteReader(file);
  try {
    while ((await reader.peek(1)).length > 0) {
      const portion = Buffer.allocUnsafeSlow(PORTION_BYTES);
      let size = 0;
      while (size < PORTION_BYTES) {
        const { length } = await reader.peek(1);
        if (length === 0) break;
        size += (await reader.take(Math.min(length, PORTION_BYTES - size))).copy(portion, size);
      }
      yield portion.subarray(0, size);
    }
  } finally {
    await reader.close();
  }
}

/** The bytes that a packed or Re-Pair file holds, in chunks. */
export async function* unpack(file: FileSource): AsyncGenerator<Uint8Array> {
  const reader = new ByteReader(file);
  try {
    const pieces = await grammarsOf(reader);
    if (!pieces) throw new InputError('this is neither a packed file nor a Re-Pair file');
    for await (const piece of pieces) yield* expand(piece);
  } finally {
    await reader.close();
  }
}
