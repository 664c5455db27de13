import fc from 'fast-check';
import { expect, it } from 'vitest';
import { align, overAlphabet } from '../../../formats/text/align.js';
import { Nfa } from '../../../automata/nfa/nfa.js';
import { compileRegex } from '../../../formats/regex/compile.js';
import { allTexts, arbitraryPattern, nativeAcceptor, textAcceptor } from '../../support/regex.js';

const loopOn = (alphabet: string[], classes?: Record<string, string>) =>
  Nfa.from({
    alphabet,
    classes,
    size: 1,
    initial: [0],
    accepting: [0],
    transitions: alphabet.map((_, letter) => [0, letter, 0] as const),
  });

it('keeps what each side says of real text', () => {
  const patterns = arbitraryPattern({ atoms: ['a', '[a-c]', '[b-d]', '[^b]', '.', '😀'], depth: 1 });
  const texts = allTexts('abcd\n😀', 3);
  fc.assert(
    fc.property(fc.tuple(patterns, patterns), (pair) => {
      const aligned = align(compileRegex({ pattern: pair[0] }), compileRegex({ pattern: pair[1] }));
      expect(aligned[0].alphabet).toEqual(aligned[1].alphabet);
      pair.forEach((pattern, side) => {
        expect(texts.filter(textAcceptor(aligned[side]))).toEqual(texts.filter(nativeAcceptor({ pattern })));
      });
    }),
    { numRuns: 60 },
  );
});

it('unites plain alphabets, and adds no classes', () => {
  const [left, right] = align(loopOn(['a', 'b']), loopOn(['ab', 'b']));
  expect(left).toMatchObject({ alphabet: ['a', 'ab', 'b'], classes: undefined });
  expect([0, 1, 2].map((letter) => [left.accepts([letter]), right.accepts([letter])])).toEqual([
    [true, false],
    [false, true],
    [true, true],
  ]);
});

it('reads a regex over the words of a model, on either side', () => {
  const [model, regex] = [loopOn(['login', 'pay']), compileRegex({ pattern: 'login( pay)*' })];
  for (const nfa of [align(model, regex)[1], align(regex, model)[0]]) {
    expect(nfa.alphabet).toEqual(['login', 'pay']);
    expect([[], [0], [0, 1, 1], [1], [0, 0]].map((word) => nfa.accepts(word))).toEqual([
      false,
      true,
      true,
      false,
      false,
    ]);
  }
});

it('splits the classes of a model that also has longer symbols', () => {
  const [, regex] = align(
    loopOn(['0', 'plus'], { 0: '[0-9]' }),
    compileRegex({ pattern: '[0-4] plus [5-9]' }),
  );
  expect(regex.alphabet).toEqual(['0', '5', 'plus']);
  expect([regex.accepts([0, 2, 1]), regex.accepts([1, 2, 1])]).toEqual([true, false]);
});

it('restricts to concrete symbols through the classes', () => {
  const nfa = overAlphabet(loopOn(['0'], { 0: '[0-9]' }), ['3', '7', 'x']);
  expect([nfa.classes, nfa.accepts([0, 1]), nfa.accepts([0, 2])]).toEqual([undefined, true, false]);
});
