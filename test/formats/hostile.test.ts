import { expect, test } from 'vitest';
import { InputError, LimitError } from '../../automata/errors.js';
import { decodeText } from '../../formats/common/decode.js';
import { readAutomaton } from '../../formats/read.js';
import { readWordList } from '../../formats/word-lists/read.js';
import { writeAutomaton } from '../../formats/write.js';
import { Random } from '../../automata/random.js';
import { jflap, jflap8, SAMPLES } from './support.js';

const RUNS = Number(process.env.FUZZ_RUNS ?? 300);
const many = (count: number, item: (i: number) => string, between = ' ') =>
  Array.from({ length: count }, (_, i) => item(i)).join(between);
const model = (change: object) =>
  JSON.stringify({ alphabet: [], states: 1, initial: [], accepting: [], transitions: [], ...change });

test.each([
  ['states', model({ states: 1e9 })],
  ['pairs of a state and a symbol', model({ states: 1e6, alphabet: many(100, String).split(' ') })],
  ['levels of nesting', `digraph ${'{'.repeat(100_000)}`],
  ['levels of nesting', '<structure>'.repeat(100_000)],
  ['levels of nesting', `@NFA-bits\n%Initial p\np ${'('.repeat(100_000)} q`],
  ['bit variables', `@NFA-bits\n%Initial p\np ${many(40, (i) => `a${i}`, ' & ')} q`],
  ['transitions', `digraph { {${many(2000, String)}} -> {${many(2000, String)}} }`],
  ['transitions', `{"transitions": [${'[0,"a",0],'.repeat(2_100_000)}]}`],
  ['characters in an output', `digraph { __start0 -> p; p -> p [label="a,b/${'x'.repeat(20_000)}"] }`],
  ['bytes', ' '.repeat(33 * 2 ** 20)],
])('too many %s (%#)', async (what, text) => {
  await expect(readAutomaton(text)).rejects.toThrow(
    expect.objectContaining({ name: 'LimitError', message: expect.stringContaining(what) }),
  );
});

const SPLINTERS = [
  ...'{}[]()<>"\'\\,;:=/|&!#%@*+-\n\t ε\0',
  '->',
  '1e9',
  '-1',
  'null',
  '__proto__',
  '\\true',
  '/*',
  '&#0;',
];

/** Deletes, repeats, moves or inserts a few short stretches. */
function mutate(text: string, random: Random) {
  for (let edits = 1 + random.below(3); edits > 0; edits--) {
    const [at, from] = [random.below(text.length + 1), random.below(text.length + 1)];
    const inserted = random.pick(['', random.pick(SPLINTERS), text.slice(from, from + random.below(20))]);
    text =
      text.slice(0, at) +
      inserted +
      text.slice(at + random.pick([0, 1, random.below(12), random.below(3) ? 0 : Infinity]));
  }
  return text;
}

async function uncleanErrors(sample: string, parse: (text: string, random: Random) => unknown) {
  const random = new Random(Number(process.env.SEED ?? 1));
  const unclean: string[] = [];
  for (let run = 0; run < RUNS; run++) {
    const text = mutate(sample, random);
    try {
      await parse(text, random);
    } catch (error) {
      const clean =
        (error instanceof InputError || error instanceof LimitError) && !/undefined|NaN/.test(error.message);
      if (!clean) unclean.push(`${JSON.stringify(text)}: ${error}`);
    }
  }
  return unclean.slice(0, 3);
}

test.each([
  ...Object.values(SAMPLES),
  'digraph { __start0 -> p; p -> q [label="a,b / x"]; q -> {p q} [label=<c<br/>y / z>] }',
  'strict digraph { "" -> p; p [label="p|0"]; q [label="q|1"]; p -> q [label="0-9, ε"]; q -> p [label="a+b*"] }',
  jflap([[0, 'a,b', 1, '<transout>x</transout>']], { type: 'mealy' }),
  jflap8('ab', 'ab'),
  '@NFA-bits\n%Initial p\n%Final !p & !r\np (a0 & !(a1 | a2)) q\nq \\false \\true',
  '@NFA-explicit\n# residua-alphabet/1 {"alphabet":["a"],"classes":{"a":"[a-c]"}}\n%Initial "p"\n%Final p\np a p',
])('damage to automaton %# gives a sound model or a clean error', async (sample) => {
  const options = [
    {},
    {},
    {},
    { labels: 'regex' },
    { labels: 'string' },
    { machine: 'mealy' },
    { machine: 'moore' },
  ] as const;
  const unclean = await uncleanErrors(sample, async (text, random) => {
    const written = await writeAutomaton((await readAutomaton(text, random.pick(options))).nfa, 'json');
    const again = await readAutomaton(written).then(({ nfa }) => writeAutomaton(nfa, 'json'), String);
    expect(again).toBe(written);
  });
  expect(unclean).toEqual([]);
});

test.each([
  'Title\nword,label\n"ab",yes\n\'b,no\n',
  'symbols;accepted\n"[""a""]";1\n',
  'ab yes\nb no\n',
  '{"answers": [{"word": ["a"], "accepted": true}, ["b", false]]}',
  '2 2\n1 2 0 1\n0 0\n',
])('damage to the word list %j gives a list or a clean error', async (sample) => {
  const formats = [undefined, undefined, undefined, 'csv', 'json', 'lines', 'abbadingo'] as const;
  const parse = (text: string, random: Random) =>
    readWordList(text, ['a', 'b'], { format: random.pick(formats) });
  expect(await uncleanErrors(sample, parse)).toEqual([]);
});

test('any bytes give text or a clean error', async () => {
  const parse = (text: string) => decodeText(Buffer.from(text, 'latin1'));
  expect(await uncleanErrors('\xff\xfe\0\0a\0\0\0\xe9\0\0\0', parse)).toEqual([]);
});
