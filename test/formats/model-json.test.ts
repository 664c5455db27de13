import fc from 'fast-check';
import { expect, test } from 'vitest';
import { writeJson } from '../../formats/behaviour.js';
import { fromModel } from '../../formats/model-json.js';
import { toModel } from '../../automata/nfa/model.js';
import { allWords, modelAccepts } from '../support/automata.js';
import { read, wordsOf } from './support.js';

const model = {
  alphabet: ['b', 'a'],
  states: 2,
  initial: [0],
  accepting: [1],
  transitions: [
    [0, 'b', 1],
    [0, 'a', 0],
  ],
};

test('a written model has a sorted alphabet and one transition a line', () => {
  expect(writeJson(fromModel({ ...model, classes: { b: '[b-z]' } }))).toBe(`{
  "format": "residua-model/1",
  "alphabet": ["a", "b"],
  "classes": {
    "b": "[b-z]"
  },
  "states": 2,
  "initial": [0],
  "accepting": [1],
  "transitions": [
    [0, "a", 0],
    [0, "b", 1]
  ]
}
`);
});

test('states may have any names', async () => {
  const named = {
    alphabet: ['__proto__'],
    states: ['__proto__', '0'],
    initial: ['__proto__'],
    accepting: [0],
  };
  expect(await wordsOf(JSON.stringify({ ...named, transitions: [['__proto__', '__proto__', '0']] }))).toEqual(
    ['__proto__'],
  );
});

test('a result or a session gives its model', async () => {
  for (const document of [
    { model, verdict: {} },
    { id: 'x', result: { model } },
  ]) {
    expect(await wordsOf(JSON.stringify(document))).toEqual(['b', 'a b', 'a a b']);
  }
});

test('removing ε-moves keeps the language', () => {
  const state = fc.nat(4);
  const moves = fc.array(fc.tuple(state, fc.constantFrom('a', 'b', null, null), state), { maxLength: 12 });
  fc.assert(
    fc.property(
      fc.array(state, { maxLength: 2 }),
      fc.array(state, { maxLength: 2 }),
      moves,
      (initial, accepting, transitions) => {
        const plain = toModel(
          fromModel({ alphabet: ['a', 'b'], states: 5, initial, accepting, transitions }),
        );
        const runs = (from: number, word: string[], seen: number[] = []): boolean =>
          (word.length === 0 && accepting.includes(from)) ||
          transitions.some(([source, symbol, to]) => {
            if (source !== from) return false;
            if (symbol === null) return !seen.includes(to) && runs(to, word, [...seen, to]);
            return symbol === word[0] && runs(to, word.slice(1));
          });
        for (const word of allWords(['a', 'b'], 3)) {
          expect(modelAccepts(plain, word)).toBe(initial.some((start) => runs(start, word)));
        }
      },
    ),
  );
});

test.each([
  [{ format: 'residua-model/2' }, '/format', /residua-model\/1/],
  [{ alphabet: undefined }, '/alphabet', /found nothing/],
  [{ alphabet: ['a', ''] }, '/alphabet/1', /one character or more/],
  [{ states: 1.5 }, '/states', /a count or a list/],
  [{ states: ['p', 'p'] }, '/states/1', /listed twice/],
  [{ accepting: [2] }, '/accepting/0', /no state 2: the states are 0 to 1/],
  [{ transitions: [[0, 'a']] }, '/transitions/0', /\[from, symbol, to\]/],
  [{ transitions: [[0, 'c', 1]] }, '/transitions/0/1', /"c" is not in the alphabet/],
  [{ transitions: [[0, 'a', -1]] }, '/transitions/0/2', /no state -1/],
  [{ classes: { a: '[x-z]' } }, '/classes/a', /not in/],
  [{ classes: { a: '[a-z]' } }, '/classes', /both stand for/],
])('%j is refused at %s', (change, field, reason) => {
  expect(() => fromModel({ ...model, ...change })).toThrow(
    expect.objectContaining({ name: 'InputError', field, message: expect.stringMatching(reason) }),
  );
});

test.each([
  '{\n"alphabet": ["a"],\n"states": 1,}',
  '{\n"alphabet": ["a", "b", "c"],\n"initial": [0,], "accepting": [0]}',
  '{\n"alphabet": ["a"],\n"states":\n',
])('the broken JSON %j is refused with its line', async (text) => {
  await expect(read(text)).rejects.toThrow(/^line 3: not valid JSON/);
});
