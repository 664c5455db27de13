import { decodeText } from '../../formats/common/decode.js';
import { checkLimit } from '../../formats/common/limits.js';

export const GUESSED_ENCODING = 'it is not UTF-8, and was read as Windows-1252';

/** `guessed` is set when the bytes did not tell their encoding. */
export async function readText(file: File, encoding?: string): Promise<{ text: string; guessed: boolean }> {
  checkLimit('bytes', file.size);
  let guessed = false;
  const text = decodeText(new Uint8Array(await file.arrayBuffer()), encoding, () => (guessed = true));
  return { text, guessed };
}
