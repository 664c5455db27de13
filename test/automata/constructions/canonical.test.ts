import fc from 'fast-check';
import { expect, test } from 'vitest';
import { canonicalRfa } from '../../../automata/constructions/canonical.js';
import { minimalDfa } from '../../../automata/constructions/dfa.js';
import { toModel } from '../../../automata/nfa/model.js';
import { Nfa } from '../../../automata/nfa/nfa.js';
import { numberCanonically } from '../../../automata/constructions/canonical-numbering.js';
import { arbitraryNfa, nfaOf, readTarget, targets } from '../../support/automata.js';
import { isomorphic, shuffled, sketch, tail } from '../../support/families.js';
import { byLanguage, firstDifference, hrByDefinition, principals } from '../../support/reference.js';

const sizeOf = (nfa: Nfa) => [nfa.size, nfa.transitionCount];

test('the canonical RFA is what its definition says', () => {
  fc.assert(
    fc.property(arbitraryNfa(7), (nfa) => {
      expect(isomorphic(canonicalRfa(nfa), Nfa.from(hrByDefinition(nfa, byLanguage(nfa))))).toBe(true);
    }),
    { numRuns: 300 },
  );
});

test('the minimal DFA is complete, and has a state for each residual', () => {
  fc.assert(
    fc.property(arbitraryNfa(7), (nfa) => {
      const dfa = minimalDfa(nfa);
      const residuals = principals(nfa, byLanguage(nfa)).length;
      expect(firstDifference(nfa, dfa)).toBeNull();
      expect([dfa.isDeterministic(), ...sizeOf(dfa)]).toEqual([true, residuals, 2 * residuals]);
    }),
    { numRuns: 300 },
  );
});

test('equal languages give equal models, however their states were numbered', () => {
  fc.assert(
    fc.property(arbitraryNfa(8), fc.gen(), (nfa, generate) => {
      const [rfa, dfa] = [canonicalRfa(nfa), minimalDfa(nfa)];
      const order = generate(fc.shuffledSubarray, [...Array(rfa.size).keys()], { minLength: rfa.size });
      expect(toModel(numberCanonically(shuffled(rfa, order)))).toEqual(toModel(rfa));
      expect(toModel(canonicalRfa(dfa))).toEqual(toModel(rfa));
      expect(toModel(minimalDfa(rfa))).toEqual(toModel(dfa));
    }),
    { numRuns: 500 },
  );
});

test('the numbering, which stored models rely on, stays as it is', () => {
  const twoStarts = sketch(
    'abc',
    [0, 1],
    [2],
    ['0 a 2', '1 b 2', '2 c 3', '2 a 0', '2 b 1', '3 a 2', '3 c 2'],
  );
  expect(JSON.stringify(toModel(canonicalRfa(twoStarts)))).toMatchInlineSnapshot(
    `"{"format":"residua-model/1","alphabet":["a","b","c"],"states":4,"initial":[0,1],"accepting":[2],"transitions":[[0,"b",2],[1,"a",2],[2,"a",1],[2,"b",0],[2,"c",1],[2,"c",3],[3,"a",2],[3,"c",2]]}"`,
  );
});

test.each(targets)('$name has its known sizes', ({ name, ...sizes }) => {
  const nfa = nfaOf(readTarget(name));
  expect(sizeOf(canonicalRfa(nfa))).toEqual([sizes.canonicalStates, sizes.canonicalTransitions]);
  expect(minimalDfa(nfa).size).toBe(sizes.minimalDfaStates);
});

test('there is no sink: ab*|ba* has 3 states, and the empty language none', () => {
  expect(canonicalRfa(sketch('ab', [0], [1, 2], ['0 a 1', '1 b 1', '0 b 2', '2 a 2'])).size).toBe(3);
  expect(canonicalRfa(sketch('ab', [0], [], ['0 a 0'])).size).toBe(0);
  expect(sizeOf(canonicalRfa(sketch('ab', [0], [0], [])))).toEqual([1, 0]);
  expect(sizeOf(canonicalRfa(sketch('ab', [0, 1], [0], ['0 ab 0', '1 a 0'])))).toEqual([1, 2]);
});

test('Σ*aΣaΣ* has a DFA of 5 states, and a canonical RFA of 4 states and 21 transitions', () => {
  const nfa = sketch('ab', [0], [3], ['0 ab 0', '0 a 1', '1 ab 2', '2 a 3', '3 ab 3']);
  expect([minimalDfa(nfa).size, ...sizeOf(canonicalRfa(nfa))]).toEqual([5, 4, 21]);
});

test('neither a huge DFA nor a huge reverse DFA is built on the way', () => {
  expect(canonicalRfa(tail(100), 200).size).toBe(102);
  expect(canonicalRfa(nfaOf(readTarget('scale/dfa-1000')), 2000).size).toBe(1021);
});

test('a DFA beyond the limit is refused', () => {
  expect(() => minimalDfa(tail(20), 1000)).toThrow('the DFA needs more than 1,000 states');
  expect(minimalDfa(tail(3), 16).size).toBe(16);
});
