import { instance } from '@viz-js/viz';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseDot } from '../../formats/dot/parse.js';
import { read, wordsOf } from './support.js';

const START = '__start0 [label="", shape=none]; __start0 -> p;';
const sketch = (edges: string) => `digraph { i [shape=point]; i -> p; q [shape=doublecircle];\n${edges} }`;
const learned = (body: string) => `digraph { ${START}\n${body} }`;

describe('start markers', () => {
  test.each([
    START,
    '"" [shape=none]; "" -> p;',
    'fake [style=invisible]; fake -> p [style=bold];',
    'node [shape=doublecircle]; x [style=invis]; node [shape=circle]; x -> p [label="go"];',
    'qi [shape=point]; qi -> p;',
    'ENTRY [shape=point]; ENTRY -> p [label="IN"];',
    'init [shape=plaintext, label=""]; init -> p;',
    'n [label=" ", width=0]; n -> p;',
    'h [label="", color=white]; h -> p [label="start"];',
    'start -> p;',
    'start [shape=none]; start -> p [style=invis];',
    'p [root=true];',
    'root=p;',
    'p [is_start=True];',
    'p [style="state, initial"];',
    'p [xlabel="start"];',
    'p [label="→ p"];',
  ])('%s', async (marker) => {
    const { words, notices } = await read(`digraph { q [shape=doublecircle]; ${marker} p -> q [label=a] }`);
    expect([words, notices]).toEqual([['a'], '']);
  });

  test.each(['p [style=bold];', 'anything -> p;'])('%s is a guess, and announced', async (hint) => {
    const { words, notices } = await read(`digraph { q [shape=doublecircle]; ${hint} p -> q [label=a] }`);
    expect(words).toEqual(['a']);
    expect(notices).toMatch(/taken as the start.*--initial/);
  });

  test('several give several start states', async () => {
    expect(await wordsOf(sketch('j [shape=point]; j -> q; p -> q [label=a]'))).toEqual(['', 'a']);
  });

  test('a remark that points at a state is none', async () => {
    expect(await wordsOf(sketch('n [shape=plaintext, label="done"]; n -> q; p -> q [label=a]'))).toEqual([
      'a',
    ]);
  });

  test('a state may be called start', async () => {
    const text = 'digraph { "" -> start; q [peripheries=2]; start -> q [label=init] }';
    expect(await wordsOf(text)).toEqual(['init']);
  });

  test('without one the file is refused, until the option names a state', async () => {
    const text = 'digraph { q [shape=doublecircle]; p [label=home]; p -> q [label=a] }';
    await expect(read(text)).rejects.toThrow(/no start state.*--initial/);
    expect(await wordsOf(text, { initial: ['p'] })).toEqual(['a']);
    expect(await wordsOf(text, { initial: ['home', 'q'] })).toEqual(['', 'a']);
    await expect(read(text, { initial: ['r'] })).rejects.toThrow('there is no state "r"');
  });

  test('the option does not override one', async () => {
    const { words, notices } = await read(sketch('p -> q [label=a]'), { initial: ['q'] });
    expect([words, notices]).toEqual([['a'], expect.stringContaining('--initial is not used')]);
  });
});

describe('accepting states', () => {
  test.each([
    'node [shape=doublecircle]; q; node [shape=circle];',
    '{ node [shape=doublecircle] q }',
    'subgraph s { node [shape=doublecircle] } subgraph s { q }',
    'q [peripheries=2];',
    'NODE [Shape=DoubleCircle] q; Node [shape=circle];',
    'p [shape=doublecircle, peripheries=1]; q [shape=doubleoctagon];',
    'p; node [shape=doublecircle]; p; q;',
    'F [style=invis]; q -> F;',
    'q [accepting=true];',
  ])('%s', async (marks) => {
    expect(await wordsOf(`digraph { ${marks} ${START} p -> q [label=a] }`)).toEqual(['a']);
  });

  test('none is the empty language, with a notice of the option', async () => {
    const text = learned('p -> q [label=a]');
    expect(await read(text)).toMatchObject({
      words: [],
      notices: expect.stringContaining('--accepting all'),
    });
    expect(await wordsOf(text, { accepting: ['all'] })).toEqual(['', 'a']);
    expect(await wordsOf(text, { accepting: ['q'] })).toEqual(['a']);
  });
});

describe('labels', () => {
  test.each([
    ['"a,b"', ['a', 'b']],
    ['" a , b "', ['a', 'b']],
    ['"a|b"', ['a', 'b']],
    ['"a\\nb"', ['a', 'b']],
    ['"a, b,\\lc\\l"', ['a', 'b', 'c']],
    ['"a,b,"', ['a', 'b']],
    ['"a;b"', ['a', 'b']],
    ['"a or b"', ['a', 'b']],
    ['"0, 1, ..., 4"', ['0', '1', '2', '3', '4']],
    ['"a,…,c"', ['a', 'b', 'c']],
    ['"open, close"', ['close', 'open']],
    ['"ACK+RST(V,V,0)"', ['ACK+RST(V,V,0)']],
    ['"f(a,b),g(c)"', ['f(a,b)', 'g(c)']],
    ['","', [',']],
    ['"(,)"', ['(', ')']],
    ['"a, ,"', [',', 'a']],
    ['"0,0"', ['0,0']],
    ['"0-2"', ['0', '1', '2']],
    ['"[a-b_]"', ['_', 'a', 'b']],
    ['"log-in"', ['log-in']],
    ['"a" + "b"', ['ab']],
    ['"\\"\\\\"', ['"\\']],
    ['"<b>"', ['<b>']],
    ['<<b>a</b>, &lt;>', ['<', 'a']],
    ['<<table><tr><td>a</td></tr><tr><td>b</td></tr></table>>', ['a', 'b']],
    ['01', ['01']],
    ['ε', ['']],
    ['"λ, a"', ['', 'a']],
    ['"&epsilon;"', ['']],
    ['<&#949;>', ['']],
    ['"\\lambda"', ['']],
    ['eps', ['']],
    ['"@epsilon"', ['']],
    [`"''"`, ['']],
  ])('%s', async (label, words) => {
    expect(await wordsOf(sketch(`p -> q [label=${label}]`))).toEqual(words);
  });

  test.each([
    ['a,b', 'whole', ['a,b']],
    ['λ', 'whole', ['λ']],
    ['a-c', 'list', ['a-c']],
    ['0,0', 'list', ['0']],
    ['ab', 'string', ['a b']],
    ['a + b*', 'regex', ['', 'a', 'b', 'b b', 'b b b']],
  ] as const)('%s with --labels %s', async (label, labels, words) => {
    const text = sketch(`p -> q [label="${label}"]; r -> r [label=a]; r -> r [label=b]`);
    await expect(read(text).then(({ notices }) => notices, String)).resolves.toContain(`--labels ${labels}`);
    expect(await wordsOf(text, { labels })).toEqual(words);
  });

  test.each(['0/1', '!0', '[01]', '0, 2, ..., 8', 'Σ', 'else'])(
    '%s may mean a set, and is announced',
    async (label) => {
      const { notices } = await read(sketch(`p -> q [label="${label}"]; q -> q [label=0]`));
      expect(notices).toContain('is read as one symbol of that name');
    },
  );

  test('a slip in one list does not turn the others into tuples', async () => {
    expect(await wordsOf(sketch('p -> q [label="a,b"]; p -> q [label="c,d,d"]'))).toEqual([...'abcd']);
  });

  test('a comma in the file of a learning library could be either', async () => {
    await expect(read(learned('q [shape=doublecircle]; p -> q [label="send,1"]'))).rejects.toThrow(
      /line 2: "send,1".*--labels whole or --labels list/,
    );
  });

  test('an edge without one is an ε-move, unless it is invisible', async () => {
    const edges = 'p -> r [label=a]; r -> q; p -> q [style=invis]';
    expect(await read(sketch(edges))).toMatchObject({
      words: ['a'],
      notices: expect.stringContaining('ε-moves'),
    });
  });

  test('an edge goes where its arrowhead points', async () => {
    expect(await wordsOf(sketch('q -> p [label=a, dir=back]'))).toEqual(['a']);
    expect(await wordsOf(sketch('q -> p [label=a, dir=both]'))).toEqual(['a', 'a a a']);
  });

  test('ids that differ only as text stay apart', async () => {
    expect(
      await wordsOf(sketch('p -> 01 [label=a]; 1 -> q [label=b]; 01 -> __proto__ -> q [label=c]')),
    ).toEqual(['a c c']);
  });
});

describe('machines with outputs', () => {
  test.each([
    ['"a/x"', ['a/x']],
    ['"a / x, y"', ['a/x, y']],
    ['"a/x, b/y"', ['a/x', 'b/y']],
    ['"a/x\\nb/y"', ['a/x', 'b/y']],
    ['"a / "', ['a/']],
    ['"a,b/x"', ['a/x', 'b/x']],
    ['"S+A/x"', ['S+A/x']],
    ['"a/X|Y"', ['a/X|Y']],
    ['"GET /a / 200"', ['GET /a/200']],
    ['"SYN(V,0)/RST(0,0)"', ['SYN(V,0)/RST(0,0)']],
    ['"put/push(1)"', ['put/push(1)']],
    ['<one | two<br />x / y>', ['one/x / y', 'two/x / y']],
    ['<<table><tr><td>a</td><td>/</td><td>x</td></tr></table>>', ['a/x']],
  ])('the Mealy label %s', async (label, symbols) => {
    const { words, notices } = await read(learned(`p -> q [label=${label}]`));
    expect(words).toEqual(['', ...symbols]);
    expect(notices).toContain('Mealy machine');
  });

  test('accepting states make slashes part of symbols', async () => {
    const text = sketch('p -> q [label="GET /a"]');
    expect(await read(text)).toMatchObject({
      words: ['GET /a'],
      notices: expect.stringContaining('--machine mealy'),
    });
    expect(await wordsOf(text, { machine: 'mealy' })).toEqual(['', 'GET/a']);
  });

  test.each([
    'p [shape=record, label="p|0"]; q [shape=record, label="{ q | 1 }"]',
    'p [label="p / 0"]; q [label="q / 1"]',
    'p [label=0]; q [label=1]; r [label=1]',
  ])('the Moore states %s', async (states) => {
    const { words, notices } = await read(learned(`${states}; p -> q [label=a]; q -> p [label=b]`));
    expect(words).toEqual(['', 'a/1', 'a/1 b/0', 'a/1 b/0 a/1']);
    expect(notices).toMatch(/Moore machine.*--machine acceptor/);
  });
});

test.each([
  [sketch('p -> q [label="( / push(X)"]; q -> q [label=1]'), /line 2.*pushdown/],
  [sketch('p -> q [label="a, Z → AZ"]'), /pushdown/],
  [sketch('p -> q [label="a,Z/AZ\\nb,A/ε"]'), /pushdown/],
  [sketch('p -> q [label="0,0/00"]; q -> q [label="1,0|ε"]'), /pushdown/],
  [learned('p -> q [label="a,Z/AZ"]'), /pushdown/],
  [sketch(`p -> q [label=") / ('q0', '(')"]; q -> q [label=1]`), /pushdown/],
  [sketch('p -> q [label="0→1,R"]; q -> q [label="1→L"]'), /Turing/],
  [learned('p -> q [label="a:0.9"]; p -> p [label="a : 0.1"]; q -> q [label="a:1"]'), /probabilistic/],
  [learned('p -> q [label="a/x:1.0"]'), /probabilistic/],
  [learned('p -> q [label="go:1"]'), /probabilistic/],
  [learned('p -> q [label=0.5]; p -> p [label=.5]'), /probabilistic/],
  [learned('p -> q [label="a/x"]; q -> p [label=b]'), /"b" has no output/],
  [sketch('p -> q'), /plain graph/],
  ['graph { p -- q }', /undirected/],
  ['digraph { p -- q }', /line 1: expected "->"/],
  ['digraph {}', /no states/],
  ['digraph {\np -> q [label="a];\n}', /line 2: this string is never closed/],
  ['digraph {\np -> q [label=a/b];\n}', /line 2: .*"\/" only inside double quotes/],
  ['digraph {\np -> q [label=a];\n', /line 2: .*the end of the file/],
  ['digraph {}\ndigraph {}', /line 2: a second graph/],
])('%s is refused', async (text, reason) => {
  await expect(read(text)).rejects.toThrow(reason);
});

test('nodes, edges and scoped defaults are as Graphviz has them', async () => {
  const viz = await instance();
  const id = fc.constantFrom('a', 'b', '"c"', 'c', '"d e"', '1', '01', 'a:n');
  const shape = fc.constantFrom(
    '[shape=box]',
    '[shape="doublecircle"; color=red]',
    '[color=red][shape=point]',
  );
  const label = fc.constantFrom('[label=x]', '[label="y" /* z */]');
  const { body } = fc.letrec<Record<string, string>>((tie) => ({
    end: fc.oneof({ maxDepth: 2 }, id, tie('subgraph')),
    subgraph: fc
      .tuple(fc.constantFrom('', 'subgraph s ', 'SubGraph '), tie('body'))
      .map((parts) => parts.join('')),
    statement: fc
      .oneof(
        fc.tuple(fc.oneof(id, fc.constant('node'), fc.constant('a, b')), shape),
        fc.tuple(fc.constant('edge'), label),
        fc.tuple(tie('end'), fc.constant('->'), tie('end'), fc.oneof(label, fc.constantFrom('', '-> b'))),
        fc.tuple(tie('end')),
      )
      .map((parts) => parts.join(' ')),
    body: fc.array(tie('statement'), { maxLength: 4 }).map((statements) => `{ ${statements.join(';\n')} }`),
  }));
  fc.assert(
    fc.property(body, (statements) => {
      const ours = parseDot(`digraph ${statements}`);
      const theirs = JSON.parse(viz.renderString(`digraph ${statements}`, { format: 'dot_json' }));
      const { objects = [], edges = [], _subgraph_cnt: subgraphs } = theirs;
      expect(ours.nodes.map((node) => `${node.id} ${node.shape ?? ''}`).sort()).toEqual(
        objects
          .slice(subgraphs)
          .map((node) => `${node.name} ${node.shape ?? ''}`)
          .sort(),
      );
      expect(ours.edges.map((edge) => `${edge.from.id} ${edge.label ?? ''} ${edge.to.id}`).sort()).toEqual(
        edges
          .map((edge) => `${objects[edge.tail].name} ${edge.label ?? ''} ${objects[edge.head].name}`)
          .sort(),
      );
    }),
    { numRuns: 150 },
  );
});

test('too many symbols are refused before the rest is parsed', () => {
  const edges = Array.from({ length: 100_001 }, (_, i) => `p -> p [label=s${i}]`).join('\n');
  expect(() => parseDot(`digraph { ${edges} ] }`)).toThrow('more than 100,000 symbols');
});
