import { promisify } from 'node:util';
import { brotliDecompress, gunzip, inflate, inflateRaw } from 'node:zlib';
import iconv from 'iconv-lite';
import { excerpt, Fault } from '../black-box/fault.js';
import type { ShownReply } from '../context.js';
import { MAX_REPLY_BYTES, TOO_LONG } from '../replies/body.js';

const LIMIT = { maxOutputLength: MAX_REPLY_BYTES };
const unzip = (bytes: Buffer): Promise<Buffer> => promisify(gunzip)(bytes, LIMIT);
/** RFC 1950: the method is 8, and the first two bytes are a multiple of 31. Some servers leave this wrapper out. */
const isWrapped = (bytes: Buffer): boolean =>
  (bytes[0] & 0x0f) === 8 && (256 * bytes[0] + bytes[1]) % 31 === 0;

const DECOMPRESSORS = new Map<string, (bytes: Buffer) => Promise<Buffer>>([
  ['gzip', unzip],
  ['x-gzip', unzip],
  ['deflate', (bytes) => promisify(isWrapped(bytes) ? inflate : inflateRaw)(bytes, LIMIT)],
  ['br', (bytes) => promisify(brotliDecompress)(bytes, LIMIT)],
]);
/** Registered, but beyond Node 20. Any other name is a server's slip, such as `utf-8`, and browsers pass over it. */
const UNREADABLE = ['zstd', 'compress', 'x-compress', 'dcb', 'dcz', 'aes128gcm', 'exi'];

const BYTE_ORDER_MARKS = { efbbbf: 'utf-8', fffe: 'utf-16le', feff: 'utf-16be' };
const CHARSET = /;\s*charset\s*=\s*"?([^\s";]+)/i;
const DECLARED_IN_MARKUP = /<(?:\?xml[^>]*encoding|meta[^>]*charset)\s*=\s*["']?(?!utf-?16)([\w-]+)/i;

/** The text of a body, or the name of a content coding that cannot be undone. Damage is a `Fault`. */
export async function decodeBody(
  sent: Buffer,
  headers: ShownReply['headers'],
): Promise<string | { coding: string }> {
  const list = (name: string): string => [headers[name] ?? []].flat().join(',');
  const codings = `${list('content-encoding')},${list('transfer-encoding')}`.toLowerCase().split(',');
  let bytes = sent;
  for (const coding of sent.length === 0 ? [] : codings.map((name) => name.trim()).reverse()) {
    if (UNREADABLE.includes(coding)) return { coding };
    try {
      bytes = (await DECOMPRESSORS.get(coding)?.(bytes)) ?? bytes;
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      const problem = code === 'ERR_BUFFER_TOO_LARGE' ? TOO_LONG : `not valid ${coding}: ${excerpt(message)}`;
      throw new Fault(`the reply is ${problem}`);
    }
  }
  return decodeByCharset(bytes, list('content-type'));
}

/** In a browser's order: a byte-order mark, the header, what the markup declares, and then UTF-8. */
function decodeByCharset(bytes: Buffer, contentType: string): string {
  const start = bytes.toString('hex', 0, 3);
  const label =
    Object.entries(BYTE_ORDER_MARKS).find(([mark]) => start.startsWith(mark))?.[1] ??
    CHARSET.exec(contentType)?.[1] ??
    (/xml|html/i.test(contentType)
      ? DECLARED_IN_MARKUP.exec(bytes.toString('latin1', 0, 1024))?.[1]
      : undefined) ??
    'utf-8';
  const decoder = decoderFor(label);
  const name = decoder?.encoding ?? label;
  // Node 20 takes Windows-1252 for Latin-1, and iconv-lite lacks a few that Node has.
  return iconv.encodingExists(name)
    ? iconv.decode(bytes, name)
    : (decoder ?? new TextDecoder()).decode(bytes);
}

function decoderFor(label: string): InstanceType<typeof TextDecoder> | undefined {
  try {
    return new TextDecoder(label);
  } catch {
    return undefined;
  }
}
