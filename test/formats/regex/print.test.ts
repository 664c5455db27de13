import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { canonicalRfa } from '../../../automata/constructions/canonical.js';
import { compare } from '../../../formats/text/compare.js';
import { InputError, LimitError } from '../../../automata/errors.js';
import { Nfa } from '../../../automata/nfa/nfa.js';
import { compileRegex } from '../../../formats/regex/compile.js';
import { toRegex } from '../../../formats/regex/print.js';
import { separatorOf, toAlphabet, toWord } from '../../../automata/words/word.js';
import { allWords, arbitraryNfa, nfaOf, readTarget, targets } from '../../support/automata.js';
import { tail } from '../../support/families.js';
import { arbitraryPattern, nativeAcceptor } from '../../support/regex.js';

const numRuns = Number(process.env.RUNS ?? 60);
const learned = (pattern: string) => canonicalRfa(compileRegex({ pattern }));
const readsBack = (nfa: Nfa) => compare(nfa, compileRegex({ pattern: toRegex(nfa) }), 0).equal;

describe('toRegex', () => {
  it.each([
    '[]',
    '()',
    'ab*|ba*',
    '(ab|ba)*',
    '[ab]*a[ab]{20}',
    '\\d{5}(-\\d{4})?',
    '-?(0|[1-9]\\d*)(\\.\\d+)?([Ee][+-]?\\d+)?',
    'a.b',
    '[^@]+@[^@]+',
    '/a.b/u',
    '(😀)+',
    '[ ]a b[ ]',
    '\\/a\\/i',
  ])('finds %s again from its canonical automaton', (pattern) => {
    expect(toRegex(learned(pattern))).toBe(pattern);
  });

  it('prefers fewer groups', () => {
    expect(toRegex(tail(1))).toBe('[ab]*a[ab]');
  });

  it('counts along a long chain', () => {
    expect(toRegex(compileRegex({ pattern: 'a{5000}' }))).toBe('a{5000}');
  });

  it('writes a long list of words', () => {
    const words = Array.from({ length: 800 }, (_, i) => (2 ** 30 + i ** 3).toString(36));
    expect(readsBack(compileRegex({ pattern: words.join('|') }))).toBe(true);
  });

  it('stays near the length of real patterns', () => {
    for (const { pattern } of targets.filter(({ family }) => family === 'validator')) {
      const nfa = learned(pattern);
      expect(toRegex(nfa).length).toBeLessThan(1.3 * pattern.length);
      expect(readsBack(nfa)).toBe(true);
    }
  });

  it.each([
    [['a', 'b', 'c']],
    [['\\', ']', '-', '^']],
    [['/', ' ', '\n', '$']],
    [['😀', '\u{e0041}', '\0', 'ε']],
    [['\ud7ff', '\ue000', '\uffff']],
    [['log in', 'pay', '(.*']],
    [['a', 'b', 'ab']],
  ])('matches in the engine just what the automaton accepts, over %j', (symbols) => {
    const alphabet = toAlphabet(symbols);
    const words = allWords([...alphabet.keys()], 4);
    fc.assert(
      fc.property(arbitraryNfa(4, [...alphabet]), (nfa) => {
        const regex = toRegex(nfa);
        const [, pattern = regex, flags] = /^\/(.*)\/(u)$/s.exec(regex) ?? [];
        const matches = nativeAcceptor({ pattern, flags: flags ?? (nfa.size % 2 ? 'u' : '') });
        const typed = (word: number[]) => toWord(word, alphabet).join(separatorOf(alphabet));
        expect(words.filter((word) => matches(typed(word)) !== nfa.accepts(word))).toEqual([]);
        expect(readsBack(nfa)).toBe(true);
      }),
      { numRuns: numRuns / 3 },
    );
  });

  it('reads back for random patterns with classes and counts', () => {
    const patterns = arbitraryPattern({
      atoms: ['a', 'b', '[ab]', '.', '[^a]', '\\d', '[+-]', '(ab)'],
      depth: 2,
    });
    fc.assert(
      fc.property(patterns, fc.constantFrom('', 'u'), (pattern, flags) => {
        expect(readsBack(compileRegex({ pattern, flags }))).toBe(true);
      }),
      { numRuns },
    );
  });

  it('refuses a regex that would be too long', () => {
    expect(() => toRegex(learned('abcdef'), 5)).toThrow(/at most 5 characters/);
    expect(toRegex(learned('abcdef'), 6)).toBe('abcdef');
    expect(() => toRegex(nfaOf(readTarget('scale/dfa-1000')))).toThrow(LimitError);
  });

  it('refuses symbols that text cannot keep apart', () => {
    const oneSymbol = (alphabet: string[], letter: number) =>
      Nfa.from({ alphabet, size: 2, initial: [0], accepting: [1], transitions: [[0, letter, 1]] });
    expect(() => toRegex(oneSymbol(['a', 'a b', 'b'], 1))).toThrow(/"a b", different words are typed alike/);
    expect(() => toRegex(oneSymbol(['\ud800'], 0))).toThrow(InputError);
  });
});
