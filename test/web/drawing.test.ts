import { instance } from '@viz-js/viz';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toModel } from '../../automata/nfa/model.js';
import { fromAnyModel } from '../../formats/behaviour.js';
import { draw } from '../../web/graph/draw.js';
import { bestFit } from '../../web/graph/fit.js';
import { MAX_NODES } from '../../web/graph/graph.js';
import { orderGraph } from '../../web/graph/order-graph.js';
import { traceWord } from '../../web/graph/trace.js';
import { allWords, arbitraryNfa, modelAccepts, nfaOf, readTarget } from '../support/automata.js';

const viz = await instance();

const loopOn = (alphabet: string[]) =>
  nfaOf({ alphabet, states: 1, initial: [0], accepting: [0], transitions: alphabet.map((a) => [0, a, 0]) });

test('the arrows and labels that are laid out, read as a person would, accept the same words', () => {
  fc.assert(
    fc.property(arbitraryNfa(), fc.boolean(), (nfa, showAll) => {
      const model = toModel(nfa);
      const { nodes, edges } = draw(viz, { model, showAll }).layout;
      const read = {
        initial: edges.flatMap(({ from, to }) => (nodes[from].kind === 'entry' ? to : [])),
        accepting: nodes.flatMap(({ kind }, node) => (kind === 'accepting' ? node : [])),
        transitions: edges.flatMap(({ from, to, label }) =>
          label.flatMap((line) => line.split(', ')).map((symbol) => [from, symbol, to]),
        ),
      };
      const accepted = (each) => allWords(model.alphabet, 6).filter((word) => modelAccepts(each, word));
      expect(accepted(read)).toEqual(accepted(model));
      expect(edges.filter(({ line, head }) => !line || !head || /NaN/.test(line + head))).toEqual([]);
      expect(edges.filter(({ label, labelBox }) => label.length > 0 && !labelBox)).toEqual([]);
    }),
    { numRuns: 60 },
  );
});

test.each([
  [[...'0123456789x'], ['[0-9x]']],
  [[...' ,a'], ["␣, ',', a"]],
  [['"', '<b>', '\\N'], ['", <b>, \\N']],
  [
    ['authenticate', 'disconnect', 'publish'],
    ['authenticate, disconnect', 'publish'],
  ],
  [['x'.repeat(200)], [`${'x'.repeat(39)}…`]],
])('the symbols %j share the label %j', (alphabet, label) => {
  const { edges } = draw(viz, { model: toModel(loopOn(alphabet)), showAll: false }).layout;
  expect(edges.find(({ from }) => from === 0).label).toEqual(label);
});

test('symbols that stand for classes merge into one class', () => {
  const { edges } = draw(viz, {
    model: toModel(loopOn(['0', '1']).withClasses({ 1: '[1-9]' })),
    showAll: false,
  }).layout;
  expect(edges.find(({ from }) => from === 0).label).toEqual(['[0-9]']);
});

test('a short regex comes with the drawing, and matches the words that it accepts', () => {
  const model = readTarget('tail-3');
  const regex = new RegExp(`^(?:${draw(viz, { model, showAll: false }).regex})$`);
  const words = allWords(model.alphabet, 7);
  expect(words.map((word) => regex.test(word.join('')))).toEqual(
    words.map((word) => modelAccepts(model, word)),
  );
});

test('past the limit nothing is laid out', () => {
  const model = { ...toModel(loopOn(['a'])), states: MAX_NODES + 1 };
  expect(draw(viz, { model, showAll: false }).layout).toBeUndefined();
});

test('the Hasse diagram of divisibility has a node for each number, and a line for each prime factor', () => {
  fc.assert(
    fc.property(fc.shuffledSubarray([1, 2, 2, 3, 4, 6, 6, 12], { minLength: 8 }), (numbers) => {
      const pairs = numbers.flatMap((low, i) => numbers.flatMap((high, j) => (high % low ? [] : [[i, j]])));
      const primes = [numbers.lastIndexOf(2), numbers.indexOf(3)];
      const { nodes, edges } = orderGraph({ labels: numbers.map(String), pairs, primes });
      const lines = edges.map(({ from, to }) =>
        [from, to].map((end) => parseInt(nodes[end].label)).join('<'),
      );
      expect(lines.sort()).toEqual(['1<2', '1<3', '2<4', '2<6', '3<6', '4<12', '6<12']);
      expect(nodes.flatMap(({ kind, label }) => (kind === 'prime' ? label : [])).sort()).toEqual([
        '2 ≡ 2',
        '3',
      ]);
    }),
  );
});

test('a word lights the states on its accepting paths, or if it has none all that it reaches', () => {
  fc.assert(
    fc.property(arbitraryNfa(), fc.array(fc.constantFrom('a', 'b'), { maxLength: 6 }), (nfa, word) => {
      const model = toModel(nfa);
      const { states } = traceWord(nfa, word);
      const accepted = modelAccepts(model, word);
      states.forEach((lit, read) => {
        const expected = [...Array(model.states).keys()].filter(
          (state) =>
            modelAccepts({ ...model, accepting: [state] }, word.slice(0, read)) &&
            (!accepted || modelAccepts({ ...model, initial: [state] }, word.slice(read))),
        );
        expect(lit.toSorted()).toEqual(expected);
      });
    }),
  );
});

test('a chain of nine states lies flat on a desktop, and stands upright and readable on a phone', () => {
  const transitions = Array.from({ length: 8 }, (_, state) => [state, 'a', state + 1]);
  const model = toModel(nfaOf({ alphabet: ['a'], states: 9, initial: [0], accepting: [8], transitions }));
  const { layout, upright } = draw(viz, { model, showAll: false });
  expect(bestFit({ width: 900, height: 640 }, layout, upright).layout).toBe(layout);
  const onPhone = bestFit({ width: 300, height: 640 }, layout, upright);
  expect(onPhone.layout).toBe(upright);
  expect(onPhone.height / upright.height).toBeGreaterThan(0.7);
});

test('a dead end whose arrows are all folded stands last, and a word finds its way there', () => {
  const transitions = [0, 1, 2, 3].flatMap((from) => [
    [from, 'a', from === 3 ? 3 : Math.min(from + 1, 2)],
    [from, 'b', 3],
  ]);
  const outputs = ['short', 'near', 'good', 'bad'];
  const model = {
    format: 'residua-machine/1',
    kind: 'moore',
    alphabet: ['a', 'b'],
    states: 4,
    initial: 0,
    outputs,
    transitions,
  };
  const { nodes, edges } = draw(viz, { model, showAll: false }).layout;
  const deadEnd = nodes.findIndex(({ label }) => label.endsWith('bad'));
  expect(edges.filter(({ to }) => to === deadEnd)).toEqual([]);
  expect(nodes[deadEnd].x).toBeGreaterThan(nodes[1].x);
  expect(traceWord(fromAnyModel(model), ['a', 'b', 'c']).outputs).toEqual([
    'short',
    'near',
    'bad',
    undefined,
  ]);
});
