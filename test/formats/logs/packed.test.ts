import { readFileSync } from 'node:fs';
import { crc32 } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { InputError } from '../../../automata/errors.js';
import { Random } from '../../../automata/random.js';
import { accessLog } from '../../../bench/access-log.js';
import { pack, unpack } from '../../../library/logs/pack.js';
import { countLines } from '../../../library/logs/search.js';
import { bytesOf, Grammar, rePairFile } from '../../support/grammars.js';

const fixture = (name: string) => readFileSync(new URL(name, import.meta.url));
const log = Buffer.from([...accessLog(60_000)].join(''));

async function roundTrip(text: Uint8Array) {
  const packed = await bytesOf(pack(text));
  expect((await bytesOf(unpack(packed))).equals(text)).toBe(true);
  return packed.length;
}

describe('a packed file', () => {
  // Never write this file again: it stands for those that users have. It has a block in each coding.
  it('of version 1 stays readable', async () => {
    const packed = fixture('version-1.slp');
    const text = Buffer.concat([
      log.subarray(0, 1500),
      Buffer.from('abab'),
      Buffer.from('é\r\n\0'),
      Buffer.of(0xff),
    ]);
    expect(await bytesOf(unpack(packed))).toEqual(text);
    expect(await countLines(/GET/, packed, { partial: true })).toBe(text.toString().match(/GET/g)!.length);
  });

  it('gives back any bytes', () => {
    const repeated = fc.tuple(fc.uint8Array({ maxLength: 9 }), fc.nat(200));
    const parts = fc.array(fc.oneof(repeated, fc.tuple(fc.constant(Buffer.from('a b,\n')), fc.nat(30))));
    return fc.assert(
      fc.asyncProperty(parts, async (runs) => {
        await roundTrip(
          Buffer.concat(runs.flatMap(([bytes, times]) => Array<Uint8Array>(times).fill(bytes))),
        );
      }),
    );
  });

  it('is small for what repeats, and hardly larger for noise', async () => {
    const random = new Random(1);
    const noise = Uint8Array.from({ length: 200_000 }, () => random.below(256));
    expect(await roundTrip(log)).toBeLessThan(log.length / 6);
    expect(await roundTrip(Buffer.alloc(500_000))).toBeLessThan(200);
    expect(await roundTrip(noise)).toBeLessThan(noise.length + 60);
    expect(await roundTrip(Buffer.alloc(0))).toBe(32);
  });

  it('is refused when it is cut anywhere, has any byte changed, or goes on after its end', async () => {
    const packed = fixture('version-1.slp');
    const spoiled = [Buffer.concat([packed, packed])];
    for (let at = 0; at < packed.length; at++) {
      if (at >= 2) spoiled.push(packed.subarray(0, at));
      spoiled.push(Buffer.from(packed.with(at, packed[at] ^ (1 << (at % 8)))));
    }
    const anything = { alphabet: [], states: 1, initial: [0], accepting: [0], transitions: [] };
    for (const file of spoiled) await expect(countLines(anything, file)).rejects.toThrow(/damaged/);
  });

  it('is refused when a block is missing, or the version is newer', async () => {
    const packed = fixture('version-1.slp');
    const secondBlock = 12 + 16 + packed.readUInt32LE(12) + 4;
    const without = Buffer.concat([packed.subarray(0, 12), packed.subarray(secondBlock)]);
    await expect(bytesOf(unpack(without))).rejects.toThrow('block 1 fails its checksum');
    await expect(bytesOf(unpack(packed.with(8, 2)))).rejects.toThrow(/version 2.*newer Residua/);
  });

  it('has the checksums that its description gives', () => {
    const packed = fixture('version-1.slp');
    const end = 28 + packed.readUInt32LE(12);
    expect(packed.readUInt32LE(end)).toBe(crc32(packed.subarray(0, end)));
  });
});

describe('a Re-Pair file', () => {
  const file = fixture('access.log.rp');

  it('that Re-Pair wrote gives its text', async () => {
    expect((await bytesOf(unpack(file))).equals(log)).toBe(true);
  });

  it('is refused when it is cut, its header is damaged, or it goes on after its end', async () => {
    const spoiled = [Buffer.concat([file, Buffer.from('more text')])];
    for (const size of [8, 11, 12, 13, 16, 40, 500, 4000, file.length - 4, file.length - 1]) {
      spoiled.push(file.subarray(0, size));
    }
    for (let bit = 0; bit < 98; bit++) {
      const at = bit < 96 ? bit >> 3 : 15;
      spoiled.push(Buffer.from(file.with(at, file[at] ^ (0x80 >> (bit % 8)))));
    }
    for (const one of spoiled) await expect(countLines(/a/, one)).rejects.toThrow(InputError);
  });

  it('may be tiny, or hold more text than its header can say', async () => {
    const grammar = new Grammar();
    const line = grammar.text('ab\n');
    expect(await countLines(/.*/, rePairFile(grammar.slp()))).toBe(0);
    expect(await countLines(/a/, rePairFile(grammar.slp(97)))).toBe(1);
    expect(await countLines(/ab/, rePairFile(grammar.slp(grammar.doubled(line, 50), line)))).toBe(
      2 ** 50 + 1,
    );
  });
});
