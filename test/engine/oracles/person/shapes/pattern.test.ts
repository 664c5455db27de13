import fc from 'fast-check';
import { expect, it } from 'vitest';
import { clueOf } from '../../../../../engine/oracles/person/shapes/belief.js';
import { admits, matches } from '../../../../../engine/oracles/person/shapes/filler.js';
import { spellingOf } from '../../../../../engine/oracles/person/shapes/character-kinds.js';
import { field } from '../../../../../engine/oracles/person/shapes/layout.js';
import { patternOf } from '../../../../../engine/oracles/person/shapes/pattern.js';
import { searchLayouts } from '../../../../../engine/oracles/person/shapes/search-layouts.js';
import { WordWriter } from '../../../../../engine/oracles/person/shapes/word-writer.js';

const native = (shape) => new RegExp(`^(?:${patternOf(shape)})$`, 'u');

it('writes a range of numbers as a regex of exactly those numbers', () => {
  const numerals = Array.from({ length: 1300 }, (_, n) => [`${n}`, `0${n}`, `00${n}`]).flat();
  const [bound, zeros] = [fc.nat(1200), fc.constantFrom('never', 'always', 'allowed')];
  fc.assert(
    fc.property(bound, bound, zeros, fc.boolean(), (a, b, zeros, isOpen) => {
      const range = { least: Math.min(a, b), most: isOpen ? Infinity : Math.max(a, b) };
      const filler = { type: 'numeral', ...range, zeros: isOpen ? 'never' : zeros };
      const part = field('0', 1);
      const regex = native({ layout: [part], fillers: new Map([[part, filler]]) });
      expect(numerals.filter((text) => regex.test(text) !== admits(filler, text))).toEqual([]);
    }),
    { seed: 1, numRuns: 60 },
  );
});

it('finds a shape for any words, and its regex agrees with its matcher', () => {
  const word = fc.string({ unit: fc.constantFrom(...'ab1 0Z-.\\[(é😀'), maxLength: 6 });
  fc.assert(
    fc.property(fc.uniqueArray(word, { minLength: 1, maxLength: 4 }), (words) => {
      const { best, near } = searchLayouts(words.map((text, at) => clueOf(text, at < 3, at < 3)));
      expect(words.slice(0, 3).filter((text) => !native(best).test(text))).toEqual([]);
      for (const shape of [best, ...near.slice(0, 5)]) {
        const regex = native(shape);
        const texts = new WordWriter(shape).spread();
        expect(texts.filter((text) => regex.test(text) !== matches(shape, spellingOf(text)))).toEqual([]);
      }
    }),
    { seed: 1, numRuns: 25 },
  );
});
