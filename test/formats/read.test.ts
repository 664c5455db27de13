import { describe, expect, test } from 'vitest';
import { decodeText } from '../../formats/common/decode.js';
import { read, SAMPLES, wordsOf } from './support.js';

const AB_STAR = ['a', 'a b', 'a b b'];
const KEYWORDS =
  /digraph|node|shape|label|(double)?circle|alphabet|initial|final|states|transitions|ops|nfa-explicit/gi;

describe.each(Object.entries(SAMPLES))('%s', (format, text) => {
  test('is recognised by content', async () => {
    expect(await read(text)).toMatchObject({ format, words: AB_STAR });
  });

  test.each([
    ['a byte-order mark', `\uFEFF${text}`],
    ['CRLF', text.replaceAll('\n', '\r\n')],
    ['CR', text.replaceAll('\n', '\r')],
    ['blank lines and padding', `\n \n${text.replaceAll('\n', ' \t\n\n  ')}`],
    ['upper-case keywords', text.replace(KEYWORDS, (keyword) => keyword.toUpperCase())],
    ['a title', `My automaton\n\n${text}`],
  ])('reads the same with %s', async (_, variant) => {
    expect(await wordsOf(variant)).toEqual(AB_STAR);
  });
});

test('a comment or a code fence may stand around the automaton', async () => {
  expect(await wordsOf(`/* not this\ndigraph {} */\n// nor, this->one\n${SAMPLES.dot}`)).toEqual(AB_STAR);
  expect(await wordsOf(`\`\`\`dot\n${SAMPLES.dot}\`\`\`\n`)).toEqual(AB_STAR);
});

test('a stated format is not second-guessed', async () => {
  await expect(read(SAMPLES.mata, { format: 'dot' })).rejects.toThrow(/line 1/);
  await expect(read(SAMPLES.dot, { format: 'png' as never })).rejects.toThrow(
    /format must be one of json, dot/,
  );
});

test.each([
  [' \n', /empty/],
  ['HOA: v1\nStates: 1', /infinite words/],
  ['flowchart LR\n  s0 -->|"a, b"| s1\n  s1 -->|"a"| s0', /Mermaid/],
  ['[\n{"word": "a"}\n]', /a list/],
  ["S -> 'a' S ',' | ε\nT -> S", /grammar/],
  ["# Sums\nSum -> Sum '+' Term | Term", /grammar/],
  ['2 2\n1 1 0\n0 1 1', /Abbadingo/],
  ['(a|b)*', /regex:PATTERN/],
])('%j is refused as what it is', async (text, reason) => {
  await expect(read(text)).rejects.toThrow(reason);
});

describe('decodeText', () => {
  const text = 'naïve “é” €';
  const utf16 = (source: string) => Buffer.from(source, 'utf16le');
  const western = Uint8Array.of(0x6e, 0x61, 0xef, 0x76, 0x65, 0x20, 0x93, 0xe9, 0x94, 0x20, 0x80);

  test.each([
    ['UTF-8', Buffer.from(text)],
    ['UTF-8 with a mark', Buffer.from(`\uFEFF${text}`)],
    ['UTF-16LE', utf16(`\uFEFF${text}`)],
    ['UTF-16BE', utf16(`\uFEFF${text}`).swap16()],
    ['UTF-16LE without a mark', utf16(text)],
    ['UTF-16BE without a mark', utf16(text).swap16()],
    ['UTF-32', new Uint8Array(Uint32Array.from(`\uFEFF${text}`, (c) => c.charCodeAt(0)).buffer)],
    ['Windows-1252', western],
  ])('%s', (_, bytes) => {
    expect(decodeText(bytes)).toBe(text);
  });

  test('a guessed code page is announced, and can be named or declared', () => {
    const notices: string[] = [];
    expect(decodeText(Uint8Array.of(10, 0xe5), undefined, (notice) => notices.push(notice))).toBe('\nå');
    expect(notices).toEqual([expect.stringMatching(/^line 2: .*--encoding/)]);
    expect(decodeText(Uint8Array.of(0xe5), 'windows-1253')).toBe('ε');
    expect(decodeText(Buffer.from('<?xml version="1.0" encoding="windows-1251"?>\xe6', 'latin1'))).toMatch(
      /ж$/,
    );
  });

  test.each([
    [western, 'utf-8', /not valid utf-8/],
    [western, 'klingon', /unknown encoding/],
    [Buffer.from('PK\x03\x04\x14\x01'), undefined, /workbook/],
    [Buffer.from('\x89PNG\r\n\x1a\n\0\0\0\rIHDR', 'latin1'), undefined, /binary/],
  ])('refusal %#', (bytes, encoding, reason) => {
    expect(() => decodeText(bytes, encoding)).toThrow(reason);
  });
});
