const asBytes = (head: Uint8Array): string => String.fromCharCode(...head.subarray(0, 16));

const COMPRESSORS: readonly [program: string, signatures: readonly string[]][] = [
  ['zstd', ['\x28\xb5\x2f\xfd']],
  ['xz', ['\xfd7zXZ\0']],
  ['bzip2', Array.from('123456789', (level) => `BZh${level}1AY&SY`)],
  ['lz4', ['\x04\x22\x4d\x18']],
];

export function isGzip(head: Uint8Array): boolean {
  return head[0] === 0x1f && head[1] === 0x8b;
}

/** Why a text that begins like this would give a meaningless count, if it would. */
export function whyNotLines(head: Uint8Array): string | undefined {
  const start = asBytes(head);
  const program = COMPRESSORS.find(([, signatures]) => signatures.some((one) => start.startsWith(one)))?.[0];
  if (program) return `it is compressed with ${program}; pipe it through "${program} -dc" and read "-"`;
  if (start.startsWith('PK\x03\x04')) return 'it is a zip archive; pipe it through "unzip -p" and read "-"';
  if (isGzip(head)) return 'it holds a gzip file; take that out first';
  const afterMark = /^(\xff\xfe|\xfe\xff)/.test(start) ? start.slice(2) : '';
  if (afterMark.length >= 4 && /^([^\0]\0){2}|^(\0[^\0]){2}/.test(afterMark)) {
    return 'it is UTF-16; pipe it through "iconv -f utf-16 -t utf-8" and read "-"';
  }
  return undefined;
}
