import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { InputError, LimitError } from '../../../automata/errors.js';
import { compileRegex } from '../../../formats/regex/compile.js';
import { allTexts, arbitraryPattern, disagreements } from '../../support/regex.js';

const LOOKS = ['(?=', '(?!', '(?<=', '(?<!'];
const ANCHORS = ['^', '$', '\\b', '\\B', ''];
const numRuns = Number(process.env.RUNS ?? 200);

function expectAgreement(patterns: fc.Arbitrary<string>, flagChoices: string[], texts: string[]) {
  const sources = fc.record({
    pattern: patterns,
    flags: fc.constantFrom(...flagChoices),
    partial: fc.boolean(),
  });
  fc.assert(
    fc.property(sources, (source) => {
      expect(disagreements(source, texts)).toEqual([]);
    }),
    { numRuns },
  );
}

describe('random patterns agree with the engine', () => {
  it('with anchors, classes and flags', () => {
    const atoms = ['a', 'B', '.', '[^a]', '[a-c]', '\\w', '\\W', '\\s', '\\n'];
    const flags = ['', 'i', 'm', 's', 'u', 'ims', 'iu', 'y', 'gm'];
    expectAgreement(arbitraryPattern({ atoms, bare: ANCHORS }), flags, allTexts('aAb \n', 3));
  });

  it('with nested look-arounds', () => {
    const patterns = arbitraryPattern({
      atoms: ['a', 'b', '[ab]'],
      bare: ['^', '$', ''],
      looks: LOOKS,
      depth: 4,
    });
    expectAgreement(patterns, [''], allTexts('ab', 6));
  });

  it('on astral characters, with and without the u flag', () => {
    const atoms = ['a', '😀', '.', '[^a]', '[😀😁]', '[^😀]', '\\S', '\\ud83d', '[\\udc00-\\udfff]'];
    expectAgreement(arbitraryPattern({ atoms, depth: 2 }), ['', 'u'], allTexts('a😀😁𐀀', 3));
  });

  it('with back-references, in and around repeats and look-arounds', () => {
    const finite = { atoms: ['a', 'b', '[ab]'], repeats: ['?', '??', '{0,2}'], depth: 1 };
    const groups = fc.array(arbitraryPattern(finite), { minLength: 2, maxLength: 2 });
    const frames = arbitraryPattern({
      atoms: ['a', 'b', 'G', 'G', '\\1', '\\1', '\\2'],
      looks: LOOKS,
      depth: 3,
    });
    const patterns = fc.tuple(frames, groups).map(([frame, bodies]) => {
      const unused = [...bodies];
      const pattern = frame.replaceAll('G', () => (unused.length > 0 ? `(${unused.pop()})` : '[ab]'));
      return pattern + '()'.repeat(unused.length);
    });
    expectAgreement(patterns, [''], allTexts('ab', 6));
  });
});

describe('random text as a pattern', () => {
  it('compiles only if the engine takes it, and otherwise gives a clean error', () => {
    const pieces = [
      ...'()[]{}|*+?^$.\\-,:=!<>&12akpqbc😀',
      '(?',
      '(?<n>',
      '\\k<n>',
      '\\p{Lu}',
      '{2',
      '\\q{',
      '\\u',
    ];
    const patterns = fc.array(fc.constantFrom(...pieces), { maxLength: 8 }).map((parts) => parts.join(''));
    fc.assert(
      fc.property(patterns, fc.constantFrom('', '', 'u', 'v', 'i'), (pattern, flags) => {
        let compiled = true;
        try {
          compileRegex({ pattern, flags }, () => undefined);
        } catch (error) {
          expect(error).toSatisfy((thrown) => thrown instanceof InputError || thrown instanceof LimitError);
          expect(error.message).toMatch(/position [1-9]/);
          compiled = false;
          if (!error.message.includes('back-reference')) expect(() => new RegExp(pattern, flags)).toThrow();
        }
        if (compiled)
          expect(disagreements({ pattern, flags, partial: true }, allTexts('a1-{\\', 2))).toEqual([]);
      }),
      { numRuns: 8 * numRuns },
    );
  });
});
