import { expect, test } from 'vitest';
import { jflap, jflap8, read, wordsOf } from './support.js';

test.each([
  ['', ['']],
  ['λ', ['']],
  ['&lt;', ['<']],
  ['&#955;', ['']],
  ['<![CDATA[&]]>', ['&']],
  [' ', [' ']],
  ['0', ['0']],
  ['01', ['0 1']],
  ['a,b', ['a', 'b']],
  ['[0-2]', ['0', '1', '2']],
  ['on_timeout', ['on_timeout']],
])('the label "%s"', async (label, words) => {
  expect(await wordsOf(jflap([[0, label, 1]]))).toEqual(words);
});

test.each([
  ['01', 'whole', ['01']],
  ['a,b', 'string', ['a , b']],
  ['a + b(!+a)', 'regex', ['a', 'b', 'b a']],
] as const)('"%s" names the option --labels %s', async (label, labels, words) => {
  const text = jflap([[0, label, 1]]);
  await expect(read(text).then(({ notices }) => notices, String)).resolves.toContain(`--labels ${labels}`);
  expect(await wordsOf(text, { labels })).toEqual(words);
});

test('version 4 has no automaton element and no names', async () => {
  expect(await wordsOf(jflap([[0, 'a', 1]]).replace(/<\/?automaton>| name="\w+"/g, ''))).toEqual(['a']);
});

test('version 8 declares its alphabet', async () => {
  expect(await read(jflap8('a', 'ab'))).toMatchObject({ words: ['a'], model: { alphabet: ['a', 'b'] } });
  expect(await wordsOf(jflap8('', 'a'))).toEqual(['']);
  expect(await wordsOf(jflap8('0..2', '.02'), { labels: 'ranges' })).toEqual(['0', '1', '2']);
});

test('Mealy and Moore machines give their traces', async () => {
  const mealy = await read(jflap([[0, 'coin', 1, '<transout>beep</transout>']], { type: 'mealy' }));
  expect(mealy).toMatchObject({ words: ['', 'coin/beep'], notices: expect.stringContaining('Mealy') });
  const states = ['<initial/><output>x</output>', '<output>y</output>'];
  expect(await wordsOf(jflap([[0, 'a', 1]], { type: 'moore', states }))).toEqual(['', 'a/y']);
});

test('a regular expression gives its language', async () => {
  const text = '<structure><type>re</type><expression>(a+b)c*+!</expression></structure>';
  expect(await wordsOf(text)).toEqual(['', 'a', 'b', 'a c', 'b c', 'a c c', 'b c c']);
});

test.each([
  [jflap([], { type: 'pda' }), /pushdown/],
  [jflap8('a', 'a', 'pda'), /pushdown/],
  [jflap([], { type: 'turing' }), /Turing/],
  [jflap([], { type: 'grammar' }), /grammar/],
  [jflap([[0, 'a', 1]], { states: ['', '<final/>'] }), /no start state.*--initial "q0"/],
  [jflap([[0, 'a', 9]]), /line 6: there is no state with the id "9"/],
  [jflap([]).replace('id="1"', 'id="0"'), /line 4: two states/],
  [jflap([[0, 'a', 1]]).slice(0, -13), /line 7: not valid XML/],
  [jflap8('0..2', '.02'), /looks like a range.*--labels ranges/],
  ['<structure><type>re</type><expression>a+</expression></structure>', /not a regular expression/],
  [
    '<?xml version="1.0"?><!DOCTYPE structure [<!ENTITY e "fa">]><structure><type>&e;</type></structure>',
    /entity/,
  ],
  ['<?xml version="1.0"?><svg/>', /root "svg"/],
])('refusal %#', async (text, reason) => {
  await expect(read(text)).rejects.toThrow(reason);
});
