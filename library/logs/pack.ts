import { crc32 } from 'node:zlib';
import { InputError } from '../../automata/errors.js';
import { expand } from '../../automata/search/expand.js';
import { blocksOf } from '../../formats/logs/blocks.js';
import { type Block, writePacked } from '../../formats/logs/packed.js';
import { ByteReader, type FileSource } from './byte-reader.js';
import { grammarsOf } from './pieces.js';

/** How much is packed at a time. More would pack and search a little better, and take more memory. */
const PORTION_BYTES = 32_000_000;

/** The bytes of a packed file that holds any file, in chunks. */
export function pack(file: FileSource): AsyncGenerator<Uint8Array> {
  return writePacked(blocksOfFile(file), crc32);
}

async function* blocksOfFile(file: FileSource): AsyncGenerator<Block> {
  const reader = new ByteReader(file);
  try {
    while ((await reader.peek(1)).length > 0) yield* blocksOf(await reader.take(PORTION_BYTES));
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
