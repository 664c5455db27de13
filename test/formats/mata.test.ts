import fc from 'fast-check';
import { expect, test } from 'vitest';
import { accepts } from '../../library/accepts.js';
import { read, wordsOf } from './support.js';

const explicit = (lines: string) => `@NFA-explicit\n%Initial p\n${lines}`;
const bits = (lines: string) => `@NFA-bits\n%Initial p\n%Final q\n${lines}`;

test.each([
  ['%Final q\np\\\na\\\nq', ['a']],
  ['# all\n%Final q # of them\n%Final r\np a q # first\np # r', ['#', 'a']],
  ['%Final q | r\np a q\np b r', ['a', 'b']],
  ['%Final q, r\np a q\np b r', ['a', 'b']],
  ['%Final q\np ε q', ['']],
  ['%Final !p & !r\np a q\np b r', ['a']],
  ['%Final \\true\np a q', ['', 'a']],
  ['%Final \\false\np a q', []],
  ['%Final "(q, r)"\np "a \\"b\\"" "(q, r)"', ['a "b"']],
  ['%Final q\n%Epsilon e\np e q', ['']],
  ['%Final q\n%Alphabet-enum a b\np \\true q\nq \\false \\true', ['a', 'b']],
  ['%Initial q\n%Final q\np a q', ['', 'a']],
])('%j', async (lines, words) => {
  expect(await wordsOf(explicit(lines))).toEqual(words);
});

test('a guard over a few bits stands for the numbers that satisfy it', async () => {
  const { formula } = fc.letrec<{ formula: string }>((tie) => ({
    formula: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom('a0', 'a1', 'a2', 'a10', '\\true', 'false'),
      tie('formula').map((inner) => `!${inner}`),
      tie('formula').map((inner) => `(${inner})`),
      fc
        .tuple(tie('formula'), fc.constantFrom('&', ' & ', '|', ' | '), tie('formula'))
        .map((parts) => parts.join('')),
    ),
  }));
  await fc.assert(
    fc.asyncProperty(formula, async (guard) => {
      const holds = new Function('a0', 'a1', 'a2', 'a10', `return ${guard.replaceAll('\\', '')}`);
      const expected = [...Array(16).keys()].filter((n) =>
        holds(...[0, 1, 2, 3].map((bit) => (n >> bit) & 1)),
      );
      const { model } = await read(bits(`%Alphabet-enum a10 a2 a1 a0\np ${guard} q`));
      expect(model.transitions.map(([, symbol]) => Number(symbol)).sort((a, b) => a - b)).toEqual(expected);
    }),
  );
});

test('sixteen bits are a character', async () => {
  const letterA = [...Array(16).keys()].map((bit) => `${(97 >> bit) & 1 ? '' : '!'}a${bit}`).join(' & ');
  const { model, notices } = await read(bits(`p (${letterA}) r\nr \\true q\nq false true`));
  expect(model.alphabet).toHaveLength(2);
  expect(['aa', 'a語', 'ba', 'a', 'a😀'].map((word) => accepts(model, word))).toEqual([
    true,
    true,
    false,
    false,
    false,
  ]);
  expect(notices).toContain('code of a character');
});

test('a bit that no formula tests keeps its place', async () => {
  expect(await wordsOf(bits('p (!a1 & a3) q'))).toEqual(['4', '6']);
  const zeroOrOne = [...Array(16).keys()].map((bit) => `${(48 >> bit) & 1 ? '' : '!'}a${bit}`).slice(1);
  const { model } = await read(bits(`p (${zeroOrOne.join(' & ')}) q`));
  expect([...'/012'].map((word) => accepts(model, word))).toEqual([false, true, true, false]);
});

test('without any variable, a symbol is any character', async () => {
  expect(accepts((await read(bits('p \\true q'))).model, 'x')).toBe(true);
});

test.each([
  ['@AFA-bits\n%Initial p', /alternating/],
  ['@NFT-explicit\n%Initial p', /transducer/],
  ['@NFA-intervals\n%Initial p', /not read/],
  ['@NFA-explicit\n%Final q\np a q', /no start state/],
  [explicit('p a'), /line 3: expected a state, a symbol and a state/],
  [explicit('p a|b q'), /line 3: expected a state, a symbol and a state/],
  [explicit('p a q\\'), /line 3: the file ends/],
  [explicit('%Finals q'), /line 3: the key/],
  [explicit('%Final q & !p'), /line 3: expected states/],
  [explicit('%Final !(p & q)'), /line 3: expected states/],
  [explicit('@NFA-explicit'), /line 3: a second automaton/],
  [bits('p (a0 & ) q'), /line 4: expected a variable/],
  [bits('p (a0 & a1)'), /line 4: expected a state, a formula and a state/],
  [bits('p a0 a1 q'), /line 4: expected "&" or "\|"/],
])('%j is refused', async (text, reason) => {
  await expect(read(text)).rejects.toThrow(reason);
});
