import { describe, expect, it } from 'vitest';
import { canonicalRfa } from '../../../automata/constructions/canonical.js';
import { minimalDfa } from '../../../automata/constructions/dfa.js';
import { InputError, LimitError } from '../../../automata/errors.js';
import { toModel } from '../../../automata/nfa/model.js';
import { compileRegex, type RegexSource } from '../../../formats/regex/compile.js';
import { letterReader } from '../../../automata/words/word.js';
import { allWords, readTarget, targets } from '../../support/automata.js';
import { allTexts, disagreements, nativeAcceptor, textAcceptor } from '../../support/regex.js';

const compile = (pattern: string, more: Partial<RegexSource> = {}) => compileRegex({ pattern, ...more });
const acceptedAmong = (pattern: string, texts: string[]) => texts.filter(textAcceptor(compile(pattern)));

describe('the alphabet', () => {
  it.each([
    ['ab*|ba*', 'ab', {}],
    ['^a$', 'a', {}],
    ['[1-9]\\d*', '01', { 1: '[1-9]' }],
    ['(a|b)*c', 'ac', { a: '[ab]' }],
    ['(?!a)[abc]', 'b', { b: '[bc]' }],
    ['/a[^a]/u', '0a', { 0: '[^a]' }],
    ['/yes/i', 'ESY', { E: '[Ee]', S: '[Ss]', Y: '[Yy]' }],
    ['[εζ]', 'ζ', { ζ: '[\\u03b5\\u03b6]' }],
    ['😀', '😀', {}],
    ['a[]', '', {}],
  ])('of %s is %s', (pattern, symbols, classes) => {
    expect(compile(pattern)).toMatchObject({ alphabet: [...symbols] });
    expect(compile(pattern).classes).toEqual(classes);
  });

  it('gains a class for all other characters when the match may be partial', () => {
    expect(compile('ab', { partial: true }).classes).toEqual({ 0: '[^ab]' });
  });

  it.each([
    ['(a|b)*', '(a*b*)*', '[ab]*', 'a*(ba*)*'],
    ['\\d\\d?', '[0-4]|[5-9]|\\d{2}', '/^(?!\\d{3})\\d+$/u'],
    ['/ab/i', '[aA][bB]', 'ab|aB|Ab|AB'],
  ])('depends only on the language, so that all spellings of %s give one model', (...patterns) => {
    const files = patterns.map((pattern) => JSON.stringify(toModel(canonicalRfa(compile(pattern)))));
    expect(new Set(files).size).toBe(1);
  });

  it.each(targets.filter(({ pattern }) => pattern))('of $name is the benchmark’s', (target) => {
    const nfa = compile(target.pattern);
    expect(nfa.alphabet).toEqual(readTarget(target.name).alphabet);
    expect(minimalDfa(nfa).size).toBe(target.minimalDfaStates);
    expect(canonicalRfa(nfa).transitionCount).toBe(target.canonicalTransitions);
  });

  it.each([
    ['\\d+[^x]', ['1', '2', 'x', 'y'], undefined, ''],
    ['(.)\\1.?', ['a', 'b', '😀'], undefined, ''],
    ['(?!(?!login).*pay).*', ['login', 'look', 'pay'], undefined, ' '],
    ['(login|look)*pay', ['login', 'look', 'pay'], undefined, ''],
    ['ab|b', ['a', 'ab', 'b'], undefined, ' '],
    ['a(,b)*', ['a', 'b'], ',', ','],
  ])('can be given: %s over %j', (pattern, alphabet, join, seen) => {
    const nfa = compile(pattern, { alphabet, join });
    const [matches, read] = [nativeAcceptor({ pattern }), letterReader(alphabet)];
    expect(nfa).toMatchObject({ alphabet, classes: undefined });
    for (const word of allWords(alphabet, 4)) expect(nfa.accepts(read(word))).toBe(matches(word.join(seen)));
  });
});

describe('what the engine matches', () => {
  it.each([
    ['[a-z]\\b|\\W', 'i', 'kKKſs!'],
    ['[a-z]\\b|\\W', 'iu', 'kKKſs!'],
    ['σ|ß|ǆ|İ|ΐ|𐐀', 'i', 'σςΣßẞǆǅǄİiıΐΐ𐐀𐐨'],
    ['σ|ß|ǆ|İ|ΐ|𐐀', 'iu', 'σςΣßẞǆǅǄİiıΐΐ𐐀𐐨'],
    ['\\p{Lu}\\P{L}|\\p{Script=Greek}', 'u', 'aAÉα1𐐀'],
    ['\\P{Lu}[^\\P{Ll}]?', 'iu', 'aA1'],
    ['[\\p{L}--[a-c]][\\w&&\\d]', 'v', 'adé1_'],
    ['[\\q{ab|c|}--\\q{c}]b[[^a]&&[^b]]?', 'v', 'abc'],
    ['\\p{RGI_Emoji}', 'v', '👩🏽\u200d💻🇩🇪1\ufe0f'],
    ['[\\p{RGI_Emoji_Flag_Sequence}--\\q{🇩🇪}]', 'v', '🇩🇪🇸'],
    ['\\cJ\\0?\\101]{|[\\b\\d-x]', '', '\n\0A]{\b-'],
    ['a$\\s^b', 'm', 'ab\n\r\u2028 '],
    ['(["\'])[^"\']*\\1', '', 'a"\''],
    ['(?<x>[ab])c?\\k<x>', 'i', 'aAbBc'],
    ['(?:(a)|b)*\\1|\\2(b+)c', '', 'abc'],
    ['(?=(a|ab))\\1c|(?<=(b|ab))c\\2', '', 'abc'],
    ['(?!(\\d)\\1{2})\\d{3}', '', '019'],
  ])('/%s/%s', (pattern, flags, characters) => {
    const texts = allTexts(characters, [...characters].length > 8 ? 2 : 4);
    expect(texts.some(nativeAcceptor({ pattern, flags }))).toBe(true);
    for (const partial of [false, true])
      expect(disagreements({ pattern, flags, partial }, texts)).toEqual([]);
  });

  it.each([
    ['^(?!.*(.)\\1\\1)[a-z\\d]{3,16}$', ''],
    ['(?!.*(.)\\1)[a-z]+', 'iu'],
    ['[ab😀]+(?<!\\1.(.))', ''],
    ['(?=([aA1!]))\\1b', ''],
  ])('remembers only what a whole match of /%s/%s can hold', (pattern, flags) => {
    expect(disagreements({ pattern, flags }, allTexts('abA1😀!', 4))).toEqual([]);
  });

  it('includes \\s and . on every character that one code unit can hold', () => {
    const texts = Array.from({ length: 0x10000 }, (_, unit) => String.fromCharCode(unit));
    for (const pattern of ['\\s', '.']) expect(disagreements({ pattern }, texts)).toEqual([]);
  });
});

describe('other spellings', () => {
  it.each([
    ['/a+/i', ['aA', '/a/i'], ['aA']],
    ['/[/]\\//', ['//', '/'], ['//']],
    ['/api/users', ['/api/users', 'api'], ['/api/users']],
    ['/a/b/', ['/a/b/', 'a/b'], ['/a/b/']],
    ['(?P<q>[ab])-(?P=q)\\k<q>', ['a-aa', 'a-ba'], ['a-aa']],
    ['[(?P<]+', ['P<', 'Q'], ['P<']],
    ['a(?i:b(?-i:c))', ['aBc', 'ABc', 'aBC'], ['aBc']],
    ['(?:(?<x>a)|(?<x>b))\\k<x>', ['aa', 'ab', 'bb'], ['aa', 'bb']],
  ])('%s', (pattern, texts, accepted) => {
    expect(acceptedAmong(pattern, texts)).toEqual(accepted);
  });
});

describe('refusals', () => {
  it.each([
    ['ab(c(d)', 'unterminated group at position 3'],
    ['😀[a', 'unterminated character class at position 2'],
    ['/a**/i', 'nothing to repeat at position 4'],
    ['(?P<a>x)(?P<b>y))', "unmatched ')' at position 17"],
    ['a(?i)a', 'invalid group at position 3'],
    ['(a+)b\\1', 'back-reference \\1 at position 6 repeats a group with infinitely many strings'],
    ['/\\p{Nope}/u', 'invalid property name at position'],
    ['/a/uv', 'u and v exclude each other'],
  ])('%s is bad input', (pattern, message) => {
    expect(() => compile(pattern)).toThrow(InputError);
    expect(() => compile(pattern)).toThrow(
      expect.objectContaining({ field: '/pattern', message: expect.stringContaining(message) }),
    );
  });

  it.each(['z', 'ii', 'uv'])('%s are bad flags', (flags) => {
    expect(() => compile('a', { flags })).toThrow(expect.objectContaining({ field: '/flags' }));
  });

  it.each([
    ['a repeat', 'a{1000000000}', /position 2 .* above 100,000/],
    ['nesting', `${'('.repeat(100_000)}${')'.repeat(100_000)}`, /250 deep, at position 251/],
    ['a chain of operations', `/[a${'--b'.repeat(50_000)}]/v`, /250 deep/],
    ['length', 'a'.repeat(200_001), /200,000 characters/],
    ['names', '(?<n>a)|'.repeat(501), /500 named groups/],
    ['repeats of repeats', '(((){1000}){1000}){1000}', /writing out the repeats/],
    ['a look-ahead', '(?=.*a.{30}$).*', /the regex needs more than/],
    ['a look-behind', '.*(?<=a.{30})', /the regex needs more than/],
    ['many captures', '([a-z]{8})\\1', /the regex needs more than/],
    ['a wide capture', '(.)\\1', /\\1 at position 4 .* give an alphabet/],
  ])('%s can pass a limit', (_, pattern, message) => {
    expect(() => compile(pattern)).toThrow(
      expect.objectContaining({ name: LimitError.name, message: expect.stringMatching(message) }),
    );
  });

  it('spare patterns that make a backtracking engine or a DFA explode', () => {
    expect(acceptedAmong(`${'('.repeat(250)}a${')+'.repeat(250)}b`, ['a'.repeat(500), 'aab'])).toEqual([
      'aab',
    ]);
    expect(compile('(a|b)*a(a|b){100}').size).toBe(102);
  });
});

describe('notices', () => {
  const noticesOf = (pattern: string, alphabet?: string[]) => {
    const notices: string[] = [];
    compileRegex({ pattern, alphabet }, (notice) => notices.push(notice));
    return notices;
  };

  it.each([
    ['\\p{L}+', /\\p at position 1 .* needs the u flag/],
    ['\\Aa\\z', /\\A at position 1 .* just the letter A/],
    ['a[[:digit:]]', /position 2 .* no POSIX classes/],
    ['😀+', /needs the u flag/],
    ['[😀😁]', /needs the u flag/],
    ['/users/id', /flags i and d/],
  ])('warn that %s does not mean what it seems to', (pattern, message) => {
    expect(noticesOf(pattern)[0]).toMatch(message);
  });

  it('name a character that the alphabet lacks', () => {
    expect(noticesOf('ab*c?', ['a', 'b'])).toEqual(['"c" at position 4 of the regex is not in the alphabet']);
  });

  it('leave sound patterns alone', () => {
    expect([
      ...noticesOf('/\\p{L}😀+\\n\\cA/u'),
      ...noticesOf('😀\\.'),
      ...noticesOf('/A[a-z]/i', ['a']),
    ]).toEqual([]);
  });
});
