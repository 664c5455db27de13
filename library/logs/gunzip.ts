import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { cutShort, damaged } from '../../formats/logs/damage.js';

export async function* gunzip(compressed: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  let [size, sizeWithoutPadding] = [0, 0];
  async function* measured(): AsyncGenerator<Uint8Array> {
    for await (const chunk of compressed) {
      const last = chunk.findLastIndex((byte) => byte !== 0);
      if (last >= 0) sizeWithoutPadding = size + last + 1;
      size += chunk.length;
      yield chunk;
    }
  }
  const inflater = createGunzip({ chunkSize: 1 << 18 });
  try {
    // An error on either side destroys the inflater, and so surfaces in the loop.
    yield* pipeline(measured(), inflater, () => undefined) as AsyncIterable<Uint8Array>;
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (!code?.startsWith('Z_')) throw error;
    throw code === 'Z_BUF_ERROR' ? cutShort() : damaged(`gzip says "${message}"`);
  }
  // zlib takes a zero after a member for the start of padding, and silently drops all that follows.
  if (inflater.bytesWritten < sizeWithoutPadding)
    throw damaged('there is more after the end of its gzip data');
}
