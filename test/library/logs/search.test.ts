import { spawnSync } from 'node:child_process';
import { Readable } from 'node:stream';
import { crc32, gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { accessLog } from '../../../bench/access-log.js';
import { writePacked } from '../../../formats/logs/packed.js';
import { acceptor } from '../../../library/accepts.js';
import { pack, unpack } from '../../../library/logs/pack.js';
import { packPortions } from '../../../library/logs/packers.js';
import { countLines, diffOn, search } from '../../../library/logs/search.js';
import { bytesOf, collect, Grammar, rePairFile } from '../../support/grammars.js';
import { arbitraryPattern } from '../../support/regex.js';
import { scratchFile, scratchFolder } from '../../support/scratch.js';

async function everyKind(text: Buffer) {
  const grammar = new Grammar();
  const packed = await bytesOf(pack(text));
  const rePair = rePairFile(text.length > 0 ? grammar.slp(grammar.text(text)) : grammar.slp());
  return [text, gzipSync(text), packed, rePair];
}

const inDrops = (bytes: Buffer, size = 5) =>
  Readable.from(
    Array.from({ length: bytes.length / size + 1 }, (_, i) => bytes.subarray(size * i, size * (i + 1))),
  );

const arbitraryText = (...fragments: string[]) =>
  fc
    .tuple(fc.array(fc.constantFrom(...fragments), { maxLength: 50, size: 'max' }), fc.constantFrom(1, 6))
    .map(([parts, times]) => parts.join('').repeat(times));
const linesOf = (text: string) => text.split('\n').slice(0, /[^\n]$/.test(text) ? undefined : -1);

describe('search', () => {
  it('agrees with grep, in every kind of file', () => {
    const patterns = arbitraryPattern({
      atoms: ['a', 'b', 'é', '[^a]', '[a中]'],
      bare: ['a'],
      looks: ['('],
      groups: ['('],
      repeats: ['?', '*', '+', '{2}'],
      depth: 2,
    });
    const anchored = fc.tuple(fc.constantFrom('', '^'), patterns, fc.constantFrom('', '$'));
    const texts = arbitraryText('a', 'a', 'b', 'é', '中', '\n', '\n', '\r\n');
    return fc.assert(
      fc.asyncProperty(anchored, texts, fc.boolean(), fc.boolean(), async (parts, text, partial, invert) => {
        const pattern = parts.join('');
        const flags = `-aE${partial ? '' : 'x'}${invert ? 'v' : ''}`;
        const env = { ...process.env, LC_ALL: 'C.UTF-8' };
        const grep = spawnSync('grep', [flags, pattern], { input: text, encoding: 'utf8', env });
        expect(grep.stderr).toBe('');
        const [regex, expected] = [new RegExp(pattern, 'u'), linesOf(grep.stdout)];
        for (const file of await everyKind(Buffer.from(text))) {
          expect(await collect(search(regex, inDrops(file), { partial, invert }))).toEqual(expected);
          expect(await countLines(regex, file, { partial, invert })).toBe(expected.length);
        }
      }),
      { numRuns: 30 },
    );
  });

  it('reads the symbols of a model as a person types them', () => {
    const model = {
      alphabet: ['in', 'inn', 'x'],
      states: 2,
      initial: [0],
      accepting: [1],
      transitions: [
        [0, 'in', 1],
        [1, 'x', 1],
        [1, 'inn', 0],
      ],
    };
    const accepts = acceptor(model);
    const whole = (word: string[]) =>
      word.every((symbol) => model.alphabet.includes(symbol)) && accepts(word);
    const texts = arbitraryText('in ', 'inn ', 'x ', 'in', 'n', ' ', '\t', '?', '\n', '\n');
    return fc.assert(
      fc.asyncProperty(texts, fc.boolean(), async (text, partial) => {
        const expected = linesOf(text).filter((line) => {
          const word = line.match(/\S+/g) ?? [];
          return partial ? word.includes('in') : whole(word);
        });
        expect(await collect(search(model, Buffer.from(text), { partial }))).toEqual(expected);
      }),
    );
  });

  it('honours classes and maxLength, and rejects a character that the model does not know', async () => {
    const plain = { alphabet: ['a'], states: 1, initial: [0], accepting: [0], transitions: [[0, 'a', 0]] };
    const model = { ...plain, classes: { a: '\\p{L}' }, maxLength: 3 };
    for (const file of await everyKind(Buffer.from('aaaa\né中𝐀\né中𝐀b\na1\n\nab'))) {
      expect(await collect(search(model, file))).toEqual(['é中𝐀', '', 'ab']);
      expect(await collect(search(plain, file))).toEqual(['aaaa', '']);
    }
  });

  it('drops a byte-order mark, and a carriage return only if asked', async () => {
    const file = Buffer.from('\ufeff1\n2\r\n3\r\r\n');
    expect(await countLines(/\d/, file)).toBe(1);
    expect(await collect(search(/\d/, file, { crlf: true, invert: true }))).toEqual(['3\r']);
  });

  it('follows lines through several blocks, and one very long line', async () => {
    const long = `POST ${'é-'.repeat(500_000)} 404 `;
    const text = Buffer.from([...accessLog(1_100_000), long, '\n', ...accessLog(700_000, 2)].join(''));
    const portions = [0, 1, 2].map((i) => new Uint8Array(text.subarray(i * 1_200_001, (i + 1) * 1_200_001)));
    const packed = await bytesOf(writePacked(packPortions(Readable.from(portions)), crc32));
    expect((await bytesOf(unpack(packed))).equals(text)).toBe(true);
    const regex = /POST .* 404 /;
    const expected = linesOf(text.toString()).filter((line) => regex.test(line));
    expect(expected).toContain(long);
    for (const file of [scratchFile('log', text), packed]) {
      expect(await collect(search(regex, file, { partial: true }))).toEqual(expected);
    }
  });

  it('reads every member of a gzip file, and refuses one that is cut or damaged', async () => {
    const member = gzipSync('a\n'.repeat(1000));
    const zeros = Buffer.alloc(9);
    expect(await countLines(/a/, Buffer.concat([member, member, zeros]))).toBe(2000);
    const spoiled = [
      member.subarray(0, 2),
      member.subarray(0, -1),
      member.with(-5, member.at(-5)! ^ 1),
      Buffer.concat([member, zeros, member]),
      Buffer.concat([member, member.with(0, 30)]),
    ];
    for (const file of spoiled) await expect(countLines(/a/, file)).rejects.toThrow(/damaged/);
  });

  it('says why it cannot read something', async () => {
    const refusals: [unknown, RegExp][] = [
      [scratchFolder(), /it is a folder/],
      [`${scratchFolder()}/none`, /no such file/],
      [Buffer.from('\ufeffa\nb\n', 'utf16le'), /UTF-16/],
      [Buffer.from('28b52ffd0458', 'hex'), /zstd -dc/],
      [await bytesOf(pack(gzipSync('a\n'))), /holds a gzip file/],
      [Readable.from(['text']), /stream of bytes/],
      [7, /path of a file/],
    ];
    for (const [file, message] of refusals)
      await expect(countLines(/a/, file as string)).rejects.toThrow(message);
    await expect(bytesOf(unpack(Buffer.from('text')))).rejects.toThrow('neither a packed file nor');
  });
});

describe('diffOn', () => {
  it('counts what each side alone accepts, with distinct examples', async () => {
    for (const file of await everyKind(Buffer.from('007\n7\n-7\n007\n08\nx\n09'))) {
      expect(await diffOn(/\d+/, /-?[1-9]\d*/, inDrops(file), { more: 1 })).toEqual({
        lines: 7,
        newlyRejected: { count: 4, examples: ['007', '08'] },
        newlyAccepted: { count: 1, examples: ['-7'] },
      });
    }
  });

  it('ends at once on a huge text, and cuts a huge example', async () => {
    const grammar = new Grammar();
    const slp = grammar.slp(grammar.doubled(grammar.text('bbbbbbbbb\n'), 45), grammar.doubled(97, 60));
    expect(await diffOn(/a+/, /b+/, rePairFile(slp))).toEqual({
      lines: 2 ** 45 + 1,
      newlyRejected: { count: 1, examples: [`${'a'.repeat(1000)}…`] },
      newlyAccepted: { count: 2 ** 45, examples: ['bbbbbbbbb'] },
    });
  });
});
