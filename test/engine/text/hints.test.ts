import { expect, test } from 'vitest';
import { literalsIn } from '../../../engine/text/hints/literals.js';
import { samplesOf } from '../../../engine/text/hints/sampler.js';
import { suggestionsFrom } from '../../../engine/text/hints/suggestions.js';

const found = (hint: string, wanted: string) =>
  literalsIn(hint).flatMap(({ kind, text }) => (kind === wanted ? text : []));

test.each([
  [
    'JavaScript',
    String.raw`if (a / 2 > b / 3) ok = /^[/a]\d+$/i.test(x); // it's a/b`,
    String.raw`^[/a]\d+$`,
  ],
  ['Python', String.raw`re.compile(r"^\d{3}\\x$")`, String.raw`^\d{3}\\x$`],
  ['JSON', String.raw`{"pattern": "^\\d{3}-[a-z]$"}`, String.raw`^\d{3}-[a-z]$`],
  ['YAML', 'code:\r\n  pattern: ^[A-Z]{2}$\r\n', '^[A-Z]{2}$'],
  ['HTML', '<input pattern="[0-9]{4}">', '[0-9]{4}'],
])('a pattern is found in %s', (_, hint, pattern) => {
  expect(found(hint, 'pattern')).toEqual([pattern]);
});

test('strings are unescaped, and the words of prose are kept', () => {
  expect(found(String.raw`['', 'a\'b', "caf\u00e9\t"]`, 'string')).toEqual(["a'b", 'café\t']);
  expect(found('Give a size, such as 10GiB.', 'word')).toContain('10GiB');
});

test.each([/^(red|green|blue)-(\d{1,3}|x+)?$/, /^([-:])[a-f]{2}\1$/, /^\p{Script=Greek}[^\w]$/u])(
  'the samples of %s match it',
  (regex) => {
    const { words } = samplesOf(regex.source, regex.flags);
    expect(words.length).toBeGreaterThan(2);
    expect(words.filter((word) => !regex.test(word))).toEqual([]);
  },
);

test('samples take every alternative, and keywords become pieces', () => {
  const { words, pieces } = samplesOf('(ab|cd|e(fg|hi))(?!no)', '');
  expect(words.toSorted()).toEqual(['ab', 'cd', 'efg', 'ehi']);
  expect(pieces).toEqual(['ab', 'cd', 'fg', 'hi', 'no']);
});

test('a broken pattern gives nothing, and a huge one gives short words', () => {
  expect(samplesOf('(a', '').words).toEqual([]);
  const { words } = samplesOf('((a{999}){999}){999}', '');
  expect(Math.max(...words.map((word) => word.length))).toBeLessThanOrEqual(300);
});

test('in a large tree, what stands near an accepted string comes first', () => {
  const noise = Array.from({ length: 3000 }, (_, index) => `"noise${index}"`).join(' ');
  const { words } = suggestionsFrom([noise, `${noise} ["red", "teal"]`], (text) => text === 'red');
  expect(words.length).toBeLessThan(1000);
  expect(words).toContain('teal');
});
