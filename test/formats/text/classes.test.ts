import { describe, expect, it } from 'vitest';
import { charSetOf, subtract, ALL_CHARACTERS } from '../../../automata/words/char-set.js';
import { characterSets, checkClasses, nameClasses, wordReader } from '../../../formats/text/classes.js';

describe('wordReader', () => {
  const read = wordReader({
    alphabet: ['1', '__proto__', 'a', 'é'],
    classes: { 1: '\\d', é: '[^\\0-\\x7f]' },
  });

  it('reads symbols as themselves, and other characters through the classes', () => {
    expect(read(['7', 'a', '__proto__', '😀', '\ud800', '1'])).toEqual([0, 2, 1, 3, 3, 0]);
  });

  it.each(['b', '12', 'constructor'])('gives null for %s', (symbol) => {
    expect(read(['a', symbol])).toBeNull();
  });
});

it('writes classes that both the engine and Residua read back', () => {
  const sets = ['^-]\\[', '+,./', '\0\b\u2028', '😀😁😂'].map(charSetOf);
  sets.push(sets.reduce(subtract, ALL_CHARACTERS));
  const { symbols, classes } = nameClasses(sets);
  expect(symbols).toEqual(['-', '+', '\u2028', '😀', '0']);
  expect(characterSets({ alphabet: symbols, classes })).toEqual(sets);
  expect([...'^-]\\[+a'].filter((text) => new RegExp(classes['-'], 'u').test(text))).toEqual([...'^-]\\[']);
});

describe('checkClasses', () => {
  const alphabet = ['/', '0', 'a', 'word'];

  it('passes sound classes', () => {
    expect(() => checkClasses(alphabet, { 0: '[0-9]', a: '\\p{L}' })).not.toThrow();
  });

  it.each([
    [{ b: '[b-c]' }, '/b', /not in the alphabet/],
    [{ a: '[b-c]' }, '/a', /"a" is not in \[b-c\]/],
    [{ word: '\\w' }, '/word', /one of its characters/],
    [{ '/': '[/' }, '/~1', /unterminated character class/],
    [{ a: 'a+' }, '/a', /not a character class/],
    [{ a: '\\w' }, undefined, /"0" and "a" both stand for the character "0"/],
  ])('refuses %j', (classes, field, message) => {
    expect(() => checkClasses(alphabet, classes)).toThrow(
      expect.objectContaining({ name: 'InputError', field, message: expect.stringMatching(message) }),
    );
  });
});
