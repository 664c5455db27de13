import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkInclusion } from '../../../library/decide-inclusion.js';
import { readCounterNet } from '../../../formats/counter-net.js';
import { toModel } from '../../../automata/nfa/model.js';
import { compileRegex } from '../../../formats/regex/compile.js';
import { allWords, arbitraryNfa, modelAccepts } from '../../support/automata.js';

const balance = {
  format: 'residua-ocn/1',
  alphabet: ['a', 'b'],
  states: 1,
  initial: 0,
  counter: 0,
  transitions: [
    [0, 'a', 1, 0],
    [0, 'b', -1, 0],
  ],
};

const move = fc.tuple(fc.nat(2), fc.constantFrom('a', 'b'), fc.constantFrom(-1, 0, 1), fc.nat(2));
const nets = fc
  .record({ counter: fc.nat(2), transitions: fc.array(move, { minLength: 5, maxLength: 14 }) })
  .map((parts) => ({ ...balance, states: 3, ...parts }));

/** Follows every run, keeping every counter value. */
function isTrace({ initial, counter, transitions }, word: readonly string[]) {
  let runs = [[initial, counter]];
  for (const symbol of word) {
    const next = runs.flatMap(([state, count]) =>
      transitions.flatMap(([from, label, change, to]) =>
        from === state && label === symbol && count + change >= 0 ? [[to, count + change]] : [],
      ),
    );
    runs = [...new Map(next.map((run) => [String(run), run])).values()];
  }
  return runs.length > 0;
}

const witnessOf = (pattern: string, net: object) =>
  checkInclusion(compileRegex({ pattern }), readCounterNet(net)).witness?.join('') ?? null;

test('the witness is the first word that brute force finds', () => {
  const words = allWords(['a', 'b'], 7);
  fc.assert(
    fc.property(arbitraryNfa(4), nets, (nfa, net) => {
      const model = toModel(nfa);
      const fails = (word: readonly string[]) => modelAccepts(model, word) && !isTrace(net, word);
      const { witness } = checkInclusion(nfa, readCounterNet(net));
      if (witness) expect(fails(witness)).toBe(true);
      expect(witness && witness.length <= 7 ? witness : undefined).toEqual(words.find(fails));
    }),
    { numRuns: 300 },
  );
});

test('the search ends although the counter grows without bound', () => {
  expect(witnessOf('(a+b)*', balance)).toBeNull();
  expect(witnessOf('a{3}(abb)*', balance)).toBe(`aaa${'abb'.repeat(4)}`);
  expect(witnessOf('b*', { ...balance, counter: 5000 })).toHaveLength(5001);
});

test('a symbol that the net lacks makes a witness, even inside a class', () => {
  expect(witnessOf('a[a-c]', balance)).toBe('ac');
});

test('states may have names', () => {
  const named = {
    ...balance,
    states: ['x', '__proto__'],
    initial: '__proto__',
    transitions: [['__proto__', 'a', 0, 'x']],
  };
  expect(witnessOf('a*', named)).toBe('aa');
});

test.each([
  [{ format: 'residua-ocn/2' }, '/format'],
  [{ counter: -1 }, '/counter'],
  [{ initial: 1 }, '/initial'],
  [{ alphabet: 'ab' }, '/alphabet'],
  [{ transitions: [[0, 'a', 0]] }, '/transitions/0'],
  [{ transitions: [[0, 'c', 0, 0]] }, '/transitions/0/1'],
  [{ transitions: [[0, 'a', 2, 0]] }, '/transitions/0/2'],
  [{ transitions: [[0, 'a', 1, 7]] }, '/transitions/0/3'],
])('%j is refused at %s', (change, field) => {
  expect(() => readCounterNet({ ...balance, ...change })).toThrow(
    expect.objectContaining({ name: 'InputError', field }),
  );
});
