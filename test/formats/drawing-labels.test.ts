import { describe, expect, test } from 'vitest';
import { accepts } from '../../library/accepts.js';
import { diff } from '../../library/diff.js';
import { read } from './support.js';

/** From p to the accepting q, with loops on q. */
const acceptor = (first: string, ...loops: string[]) =>
  `digraph g { __start0 -> p; q [shape=doublecircle]; p -> q [label="${first}"];
  ${loops.map((label) => `q -> q [label="${label}"];`).join('\n')} }`;
const mealy = (...edges: [string, string, string][]) =>
  `digraph g { __start0 -> p; ${edges.map(([from, label, to]) => `${from} -> ${to} [label="${label}"];`).join('\n')} }`;

test.each([
  [['!-/', '0-:'], /[!-/][0-:]*/],
  [['1–9', '0–9'], /[1-9][0-9]*/],
  [['0–9, x', 'a — c'], /[0-9x][a-c]*/],
  [[',-.', '{-~'], /[,-.][{-~]*/],
  [['+-,', 'z-|'], /[+,][z-|]*/],
  [["'a'..'c'", "','"], /[a-c],*/],
  [['[a-z\\-.]', 'a-cX-Z'], /[a-z.-][a-cX-Z]*/],
  [['а-я'], /[а-я]/],
  [['\\u0020-~', '\\u0020'], /[ -~] */],
  [['\\u0000-\\uffff', 'a', '0-9'], /[\0-\uffff][a0-9]*/u],
  [['\\\\U00000021-\\\\U0010ffff', '\\\\U00000020'], /[^\0- ] */u],
  [['␣', '\\x41', 'U+00E9'], / [Aé]*/],
  [['∈', 'a'], /a*/],
  [['𝛆', 'a'], /a*/],
  [['[a, b]', 'a'], /[ab]a*/],
  [['{a,b}', 'b'], /[ab]b*/],
  [["['a', 'b']", "['c']"], /[ab]c*/],
  [['[a-c, x]'], /[a-cx]/],
  [['(a|b)', 'a', 'b'], /[ab]+/],
])('the labels %j mean %s, with a note', async ([first, ...loops], regex) => {
  const { model, notices } = await read(acceptor(first, ...loops));
  expect(diff(model, regex)).toMatchObject({ onlyLeft: null, onlyRight: null });
  expect(notices).toMatch(/is read as .*--labels/);
});

test('a wide range becomes a class', async () => {
  const { model } = await read(acceptor('\\u0000-\\uffff', 'a'));
  expect([model.alphabet.length, accepts(model, '語a')]).toEqual([2, true]);
});

test.each([
  [['[0,1]', '[1,1]'], /^$/],
  [['[a, b]', '[c, d]'], /one symbol; .*--labels list/],
  [['empty', 'є'], /for an ε-move, write ε/],
  [['save & exit', 'save'], /^$/],
  [['!send', '?send'], /^$/],
  [['log-in', 'z-a'], /^$/],
])('the labels %j stay symbols', async (labels, notice) => {
  const { model, notices } = await read(acceptor(...(labels as [string])));
  expect(model.alphabet).toEqual(labels.toSorted());
  expect(notices).toMatch(notice);
});

test.each([
  [['up | down', '!up & !down', 'true']],
  [['x & y', 'y & x']],
  [['a && b', 'c']],
  [['¬p ∧ q', 'p']],
  [['not a and b', 'a']],
  [['!a', 'a', 'true']],
])('the Boolean labels %j are refused, unless they are to be read whole', async (labels) => {
  const text = acceptor(...(labels as [string]));
  await expect(read(text)).rejects.toThrow(/Boolean labels.*--labels whole/);
  expect((await read(text, { labels: 'whole' })).model.alphabet).toEqual(labels.toSorted());
});

describe('an input that looks like a list', () => {
  test('is whole where only that is deterministic', async () => {
    const { model, notices } = await read(
      mealy(
        ['p', 'set|0|on / ok', 'q'],
        ['p', 'set|0|off / ok', 'p'],
        ['q', 'set|0|on / busy', 'q'],
        ['q', 'set|0|off / ok', 'p'],
      ),
    );
    expect([model.states, model.transitions.length]).toEqual([2, 4]);
    expect(notices).toMatch(/only then is the machine deterministic/);
  });

  test('is whole even though its parts are inputs too', async () => {
    const { model } = await read(
      mealy(['p', 'SYN / SYN|ACK', 'q'], ['p', 'ACK / RST', 'p'], ['p', 'SYN|ACK / RST', 'p']),
    );
    expect(model.alphabet).toEqual(['ACK/RST', 'SYN/SYN|ACK', 'SYN|ACK/RST']);
  });

  test('is split where that is deterministic too', async () => {
    const { model } = await read(mealy(['p', 'SYN|ACK / RST', 'q'], ['q', 'SYN / ok', 'q']));
    expect(model.alphabet).toEqual(['ACK/RST', 'SYN/RST', 'SYN/ok']);
  });
});
