import { InputError } from '../../automata/errors.js';
import { checkLimit } from './limits.js';
import type { Notify } from '../options.js';
import { excerpt, lineAt, withoutBom } from './source-text.js';

const BYTE_ORDER_MARKS: [encoding: string, bytes: number[]][] = [
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];

/**
 * The text of a file. A byte-order mark decides, then `encoding`, then whatever the bytes show or the file
 * declares. The last resort is Windows-1252, with a notice.
 */
export function decodeText(bytes: Uint8Array, encoding?: string, notify?: Notify): string {
  checkLimit('bytes', bytes.length);
  const marked = BYTE_ORDER_MARKS.find(([, mark]) => mark.every((byte, i) => bytes[i] === byte))?.[0];
  const known = marked ?? encoding ?? unmarkedUtf16(bytes);
  const text = known === undefined ? decodeUnmarked(bytes, notify) : decodeAs(known, bytes);
  if (text === undefined) throw new InputError(`the file is not valid ${known ?? 'text'}`);
  if (text.startsWith('PK\x03\x04')) {
    throw new InputError('this is a zip archive or a workbook, not text; save a workbook as CSV');
  }
  if (text.includes('\0')) throw new InputError('this is a binary file, not text');
  return withoutBom(text);
}

function decodeUnmarked(bytes: Uint8Array, notify?: Notify): string | undefined {
  const utf8 = decodeAs('utf-8', bytes);
  if (utf8 !== undefined) return utf8;
  const western = decodeAs('windows-1252', bytes) ?? '';
  const declared = /^\s*<\?xml[^>]*encoding\s*=\s*["'](?!utf)([\w-]+)/i.exec(western)?.[1];
  if (declared !== undefined) return decodeAs(declared, bytes);
  const first = western.search(/[\u0080-\uffff]/);
  if (!western.includes('\0')) {
    notify?.(
      `line ${lineAt(western, first)}: not UTF-8, so read as Windows-1252, which gives ` +
        `${excerpt(western[first])} here; for another code page use --encoding`,
    );
  }
  return western;
}

/** Text that is mostly ASCII has a zero in every other byte. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const sample = bytes.subarray(0, 1024);
  const [even, odd] = [0, 1].map((side) => sample.filter((byte, i) => byte === 0 && i % 2 === side).length);
  if (Math.abs(even - odd) * 8 <= sample.length) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

/** Undefined when the bytes are not valid in this encoding. */
function decodeAs(encoding: string, bytes: Uint8Array): string | undefined {
  if (/^utf-32[lb]e$/i.test(encoding)) return decodeUtf32(bytes, /le$/i.test(encoding));
  const decoder = decoderFor(encoding);
  try {
    // Streaming avoids a shortcut in Node 20 that takes Windows-1252 for Latin-1.
    return decoder.decode(bytes, { stream: decoder.encoding === 'windows-1252' });
  } catch {
    return undefined;
  }
}

function decoderFor(encoding: string): InstanceType<typeof TextDecoder> {
  try {
    return new TextDecoder(encoding, { fatal: true });
  } catch {
    throw new InputError(
      `unknown encoding ${excerpt(encoding)}; use a name such as utf-8, utf-16le, windows-1251 or shift_jis`,
    );
  }
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string | undefined {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const codes = Uint32Array.from({ length: bytes.length >>> 2 }, (_, i) =>
    view.getUint32(4 * i, littleEndian),
  );
  if (bytes.length % 4 !== 0 || codes.some((code) => code > 0x10ffff)) return undefined;
  return Array.from(codes, (code) => String.fromCodePoint(code)).join('');
}
