import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { LimitError } from '../../../automata/errors.js';
import { Random } from '../../../automata/random.js';
import type { LineQuery } from '../../../automata/search/line-dfa.js';
import { LineCounter, LineFilter } from '../../../automata/search/line-search.js';
import type { Piece } from '../../../automata/search/slp.js';
import { lineLanguage } from '../../../formats/logs/line-language.js';
import { compileRegex } from '../../../formats/regex/compile.js';
import { Grammar } from '../../support/grammars.js';
import { arbitraryPattern } from '../../support/regex.js';

interface Language {
  pattern: string;
  partial?: boolean;
  maxLength?: number;
}

function queryOf(accepted: Language[], rejected: Language[] = [], crlf = false): LineQuery {
  const compile = ({ pattern, partial = false, maxLength }: Language) =>
    lineLanguage(compileRegex({ pattern, flags: 'u' }).withMaxLength(maxLength), partial);
  return { accepted: accepted.map(compile), rejected: rejected.map(compile), crlf };
}

function nativelyAccepts({ pattern, partial, maxLength = Infinity }: Language, line: string) {
  const [regex, characters] = [new RegExp(`^(?:${pattern})$`, 'u'), [...line]];
  const accepts = (part: string[]) => part.length <= maxLength && regex.test(part.join(''));
  if (!partial) return accepts(characters);
  return [...characters, ''].some((_, start) =>
    [...characters, ''].some((_, end) => end >= start && accepts(characters.slice(start, end))),
  );
}

function countOf(query: LineQuery, ...pieces: Piece[]) {
  const counter = new LineCounter(query);
  for (const piece of pieces) counter.add(piece);
  return counter.count;
}

function linesOf(query: LineQuery, ...pieces: Piece[]) {
  const filter = new LineFilter(query);
  return Buffer.concat(pieces.flatMap((piece) => [...filter.add(piece)])).toString('latin1');
}

/** The text cut anywhere, into plain pieces and grammars of any shape. */
function anyPieces(text: Buffer, seed: number, longest = 40): Piece[] {
  const random = new Random(seed);
  const upTo = (most: number) => 1 + random.below(most);
  const cutUp = (bytes: Buffer, most: number) => {
    const parts: Buffer[] = [];
    for (let at = 0; at < bytes.length;) parts.push(bytes.subarray(at, (at += upTo(most))));
    return parts;
  };
  return cutUp(text, 2 * longest).map((part) => {
    if (random.below(4) === 0) return part;
    const grammar = new Grammar();
    return grammar.slp(...cutUp(part, longest).map((one) => grammar.text(one, (length) => upTo(length - 1))));
  });
}

const FRAGMENTS = [
  ...['a', 'a', 'b', 'b', '\n', '\n', '\r\n', '\r', '\0', 'é', '中', '丮', '😀', '\ufeff'].map((text) => [
    ...Buffer.from(text),
  ]),
  ...[
    [0xff],
    [0x80],
    [0xc3],
    [0xe4, 0xb8],
    [0xf0, 0x9f, 0x98],
    [0xed, 0xa0, 0x80],
    [0xe0, 0x80],
    [0xef, 0xbb],
  ],
];
const arbitraryText = fc
  .array(fc.constantFrom(...FRAGMENTS), { maxLength: 60, size: 'max' })
  .map((parts) => Buffer.from([...parts.flat(), 10]));
const arbitraryLanguage: fc.Arbitrary<Language> = fc.record({
  pattern: arbitraryPattern({
    atoms: ['a', 'b', '.', '[^]', '[^a]', 'é', '中', '😀', '\\r', '\\ufffd', '[à-龥]'],
    depth: 2,
  }),
  partial: fc.boolean(),
  maxLength: fc.option(fc.nat(5), { nil: undefined, freq: 2 }),
});

describe('a search over pieces', () => {
  it('finds and counts the lines that native RegExp does', () => {
    const languages = fc.array(arbitraryLanguage, { maxLength: 1 });
    fc.assert(
      fc.property(
        arbitraryText,
        languages,
        languages,
        fc.boolean(),
        fc.nat(),
        (text, yes, no, crlf, seed) => {
          const raw = text.toString('latin1').split('\n');
          const lines = new TextDecoder().decode(text).split('\n').slice(0, -1);
          const expected = lines.flatMap((whole, i) => {
            const line = crlf ? whole.replace(/\r$/, '') : whole;
            const accepts = (language: Language) => nativelyAccepts(language, line);
            return yes.every(accepts) && !no.some(accepts) ? [`${raw[i]}\n`] : [];
          });
          const [query, pieces] = [queryOf(yes, no, crlf), anyPieces(text, seed)];
          expect(linesOf(query, ...pieces)).toBe(expected.join(''));
          expect(countOf(query, ...pieces)).toBe(expected.length);
        },
      ),
      { numRuns: 250 },
    );
  });

  it('reads long rules, one state at a time, as it reads their text', () => {
    const run = fc.tuple(fc.constantFrom('a', 'ab', 'é', 'b中', '\n', 'a😀'), fc.constantFrom(1, 2, 3, 700));
    const language = fc.record({
      pattern: fc.constantFrom('.*a.{3}', '(..)*|(...)*', '[ab]*é.*', '.*', 'b.*é', '(?:.*中)?[^b]*'),
      maxLength: fc.constantFrom(undefined, 700, 701, 1400, 1403),
    });
    fc.assert(
      fc.property(fc.array(run), language, language, fc.nat(), (runs, yes, no, seed) => {
        const text = runs.map(([unit, times]) => unit.repeat(times)).join('');
        const expected = text
          .split('\n')
          .filter((one) => nativelyAccepts(yes, one) && !nativelyAccepts(no, one));
        const pieces = anyPieces(Buffer.from(`${text}\n`), seed, 6000);
        expect(countOf(queryOf([yes], [no]), ...pieces)).toBe(expected.length);
      }),
      { numRuns: 60 },
    );
  });

  it('runs an automaton whose DFA is too large to build', () => {
    const random = new Random(1);
    const lines = Array.from({ length: 500 }, () =>
      Array.from({ length: 80 }, () => random.pick('ab')).join(''),
    );
    const text = Buffer.from(`${lines.join('\n')}\n`);
    const expected = lines.filter((line) => line.at(-41) === 'a');
    const query = queryOf([{ pattern: '[ab]*a[ab]{40}' }]);
    const grammar = new Grammar();
    const slp = grammar.slp(
      ...text
        .toString()
        .match(/[^]{1,150}/g)!
        .map((part) => grammar.text(part)),
    );
    expect(countOf(query, text)).toBe(expected.length);
    expect(linesOf(query, slp)).toBe(`${expected.join('\n')}\n`);
    expect(countOf(query, slp, text.subarray(0, 81))).toBe(
      expected.length + Number(lines[0] === expected[0]),
    );
  });
});

describe('a tiny grammar for a huge text', () => {
  const grammar = new Grammar();
  const twoLines = grammar.text('ab\nc\n');

  it('is counted exactly up to 2^53, and refused from there', () => {
    const query = queryOf([{ pattern: 'ab' }]);
    expect(countOf(query, grammar.slp(grammar.doubled(twoLines, 52), twoLines))).toBe(2 ** 52 + 1);
    for (const times of [53, 2000]) {
      expect(() => countOf(query, grammar.slp(grammar.doubled(twoLines, times)))).toThrow(LimitError);
    }
  });

  it('gives its few matching lines without expanding the rest', () => {
    const many = grammar.doubled(twoLines, 200);
    const slp = grammar.slp(grammar.pair(grammar.pair(many, grammar.text('needle\n')), many));
    expect(linesOf(queryOf([{ pattern: 'ee', partial: true }]), slp)).toBe('needle\n');
    expect(countOf(queryOf([], [{ pattern: 'ab|c' }]), slp)).toBe(1);
  });

  it('takes polynomial time where the text passes through exponentially many sets of states', () => {
    const primes = [3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43];
    const query = queryOf([{ pattern: primes.map((prime) => `(?:a{${prime}})*`).join('|') }]);
    const run = grammar.doubled(97, 60);
    // 2^60 has no odd factor, and 2^60 + 1 has 17.
    expect(countOf(query, grammar.slp(run, 10))).toBe(0);
    expect(countOf(query, grammar.slp(run, 97, 10))).toBe(1);
  });

  it('has its length counted, not unfolded', () => {
    const slp = grammar.slp(grammar.doubled(grammar.text('é'), 40), 10);
    expect(countOf(queryOf([{ pattern: 'é*', maxLength: 2 ** 40 }]), slp)).toBe(1);
    expect(countOf(queryOf([{ pattern: 'é*', maxLength: 2 ** 40 - 1 }]), slp)).toBe(0);
  });
});

it('takes a grammar that is far deeper than the call stack', () => {
  const grammar = new Grammar();
  let symbol = 97;
  for (let depth = 1; depth < 50_000; depth++) symbol = grammar.pair(symbol, 97);
  expect(linesOf(queryOf([{ pattern: '(?:aa)*' }]), grammar.slp(symbol, 10, 97, symbol, 10))).toBe(
    `${'a'.repeat(50_000)}\n`,
  );
});
