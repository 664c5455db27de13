import { instance } from '@viz-js/viz';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fromModel } from '../../formats/model-json.js';
import { parseXml } from '../../formats/jflap/xml.js';
import { formatOfFile, writeAutomaton } from '../../formats/write.js';
import { toModel } from '../../automata/nfa/model.js';
import { Nfa } from '../../automata/nfa/nfa.js';
import { isEmpty } from '../../automata/words/enumerate.js';
import { compileRegex } from '../../formats/regex/compile.js';
import { arbitraryNfa, nfaOf, readTarget } from '../support/automata.js';
import { read } from './support.js';

const AWKWARD = [
  ...'"\'\\,|/<>&#%@()[]{}; \t\r\n\0ελ😀\ud800\u2028\uffff',
  '--',
  '-->',
  '*/',
  '\\n',
  '\\N',
  '\\u000a',
  '&amp;',
  'a',
  '0-9',
  'a:0.5',
  'label',
  '__proto__',
  '\\true',
  '()',
];
const symbol = fc
  .array(fc.constantFrom(...AWKWARD), { minLength: 1, maxLength: 3 })
  .map((parts) => parts.join(''));
const awkwardNfa = fc
  .uniqueArray(symbol, { minLength: 1, maxLength: 6 })
  .chain((symbols) => arbitraryNfa(4, symbols.sort()));
const empty = Nfa.from({ alphabet: ['a'], size: 0, initial: [], accepting: [], transitions: [] });
const oneEdge = (...alphabet: string[]) =>
  fromModel({
    alphabet,
    states: 2,
    initial: [0],
    accepting: [1],
    transitions: alphabet.map((a) => [0, a, 1]),
  });

describe.each(['json', 'dot', 'jff', 'mata'] as const)('%s', (format) => {
  const expectRoundTrip = async (nfa: Nfa) => {
    const throughFile = Buffer.from(await writeAutomaton(nfa, format)).toString();
    expect(await read(throughFile).then(({ model, notices }) => ({ model, notices }))).toEqual({
      model: toModel(nfa),
      notices: isEmpty(nfa) ? expect.stringMatching(/^.*the language is empty$/) : '',
    });
  };

  test('gives back the very model, whatever the symbols hold', () =>
    fc.assert(fc.asyncProperty(awkwardNfa, expectRoundTrip), { numRuns: 200 }));

  test('gives back classes, and automata without states, starts or symbols', async () => {
    await expectRoundTrip(
      compileRegex({ pattern: '[1-9]\\d*[^"\\\\\\n]\\s?[\\u{1F600}-\\u{1F64F}]', flags: 'u' }),
    );
    for (const pattern of ['[a-c]x|[c-e]y|[ ,]|a[^a]', '.{2}|[\\n ]ε?␣', '/(?![a-z])[\\p{L}\\p{Nd}]|Ab/u']) {
      await expectRoundTrip(compileRegex({ pattern }));
    }
    await expectRoundTrip(empty);
    await expectRoundTrip(Nfa.from({ ...oneEdge('a').parts(), initial: [], accepting: [] }));
    await expectRoundTrip(oneEdge());
  });
});

test('a written file may be edited', async () => {
  const edited = (await writeAutomaton(oneEdge('a,b'), 'dot')).replace(
    'rankdir=LR;',
    's0 -> s1 [label="c,d"];',
  );
  expect((await read(edited)).words).toEqual(['a,b', 'c', 'd']);
});

test('DOT has one statement a line, as AALpy and AutomataLib expect', async () => {
  const lines = (await writeAutomaton(oneEdge('label', 'x->y'), 'dot')).split('\n');
  expect(lines.filter((line) => /label|->/.test(line))).toEqual([
    's0 [label="s0", shape=circle];',
    's1 [label="s1", shape=doublecircle];',
    's0 -> s1 [label="label"];',
    's0 -> s1 [label="x->y"];',
    '__start0 [label="", shape=none];',
    '__start0 -> s0;',
  ]);
});

const textsIn = (svg: string) => {
  const visit = (element): string[] =>
    element.name === 'text' ? [element.text.trim()] : element.children.flatMap(visit);
  return visit(parseXml(svg));
};

test.each(['<b>', '"', '\\N', 'a\\', '&amp;', '"];x[image="y'])(
  'Graphviz shows %s as text',
  async (label) => {
    const viz = await instance();
    expect(
      textsIn(viz.renderString(await writeAutomaton(oneEdge(label), 'dot'), { format: 'svg' })),
    ).toContain(label);
    expect(textsIn(await writeAutomaton(oneEdge(label), 'svg'))).toContain(label);
  },
);

test('SVG merges labels, shows classes, and has a limit', async () => {
  expect(textsIn(await writeAutomaton(oneEdge('a', 'b', ','), 'svg'))).toContain("',', a, b");
  const address = compileRegex({ pattern: '[^\\s@]@[a-z]\\.c' });
  expect(textsIn(await writeAutomaton(address, 'svg'))).toEqual(
    expect.arrayContaining(['[^\\s@]', '@', '[a-z]', '.', 'c']),
  );
  expect(textsIn(await writeAutomaton(empty, 'svg')).join()).toContain('empty');
  const large = Nfa.from({ ...nfaOf(readTarget('tail-3')).parts(), size: 5000 });
  await expect(writeAutomaton(large, 'svg')).rejects.toThrow(/too many to draw/);
});

test('Mermaid keeps symbols as text', async () => {
  expect(await writeAutomaton(oneEdge('<b>', '"', 'a'), 'mermaid')).toContain(
    's0 -->|"#34;, #60;b#62;, a"| s1',
  );
});

test('the ending of a file names a format', () => {
  expect(['m.SVG', 'm.gv', 'm.mmd', 'm.jff', 'm.txt', 'dot'].map(formatOfFile)).toEqual([
    'svg',
    'dot',
    'mermaid',
    'jff',
    'json',
    'json',
  ]);
});
