import fc from 'fast-check';
import { expect, test } from 'vitest';
import { AntichainSearch, inclusionGoal } from '../../../automata/inclusion/antichain.js';
import { Budget } from '../../../automata/budget.js';
import { canonicalRfa } from '../../../automata/constructions/canonical.js';
import { LimitError } from '../../../automata/errors.js';
import { equivalenceWitness, inclusionWitness } from '../../../automata/inclusion/witness.js';
import { Nfa } from '../../../automata/nfa/nfa.js';
import { stateOrder } from '../../../automata/quasiorders/state.js';
import { Subsets } from '../../../automata/nfa/state-sets.js';
import { arbitraryNfa, nfaOf, readTarget } from '../../support/automata.js';
import { sketch, tail } from '../../support/families.js';
import { firstDifference, firstWord } from '../../support/reference.js';

/** An automaton and a copy that lacks one transition, so that witnesses are long or absent. */
const nearlyEqual = fc.tuple(arbitraryNfa(8), fc.nat()).map(([nfa, pick]) => {
  const transitions = [...nfa.transitions()].toSpliced(pick % nfa.transitionCount, 1);
  return [nfa, Nfa.from({ ...nfa.parts(), transitions })];
});
const pairs = fc.oneof(nearlyEqual, fc.tuple(arbitraryNfa(6), arbitraryNfa(6)));

/** Σ*aΣᵏc + Σ*bΣᵏd. No set of states that it reaches holds another, so antichains prune nothing. */
function twoTails(k: number, last = 'd') {
  const chain = (start: number) => Array.from({ length: k }, (_, i) => `${start + i} ab ${start + i + 1}`);
  const moves = ['0 ab 0', '0 a 2', `0 b ${k + 3}`, `${k + 2} c 1`, `${2 * k + 3} ${last} 1`];
  return sketch('abcd', [0], [1], [...moves, ...chain(2), ...chain(k + 3)]);
}

test('witnesses are the shortest, then alphabetically least', () => {
  fc.assert(
    fc.property(pairs, ([left, right]) => {
      expect(inclusionWitness(left, right)).toEqual(firstWord([left], [right]));
      expect(equivalenceWitness(right, left)).toEqual(firstDifference(left, right));
    }),
    { numRuns: 1000 },
  );
});

test('the least witness is found again after eager pruning has lost it', () => {
  let lost = 0;
  fc.assert(
    fc.property(pairs, ([left, right]) => {
      const order = stateOrder(new Subsets(right, new Budget('the test')));
      const search = new AntichainSearch({ ...inclusionGoal(left, order), pruneEagerly: true });
      const least = firstWord([left], [right]);
      if (String(search.run()) !== String(least)) lost++;
      expect(search.leastWitness()).toEqual(least);
    }),
    { numRuns: 2000 },
  );
  expect(lost).toBeGreaterThan(0);
});

test('the empty language, {ε} and Σ* are told apart', () => {
  const [none, empty, all] = [
    sketch('a', [0], [], []),
    sketch('a', [0], [0], []),
    sketch('a', [0], [0], ['0 a 0']),
  ];
  expect(inclusionWitness(none, empty)).toBeNull();
  expect(inclusionWitness(all, canonicalRfa(none))).toEqual([]);
  expect(equivalenceWitness(empty, all)).toEqual([0]);
});

test('Σ*aΣᵏ is compared without its DFA', () => {
  expect(equivalenceWitness(tail(60), canonicalRfa(tail(60)))).toBeNull();
  const longer = Nfa.from({ ...tail(41).parts(), accepting: [41, 42] });
  expect(equivalenceWitness(tail(40), longer)).toEqual([0, 1, ...Array(40).fill(0)]);
});

test('simulation steps in where antichains alone are exponential', () => {
  expect(equivalenceWitness(twoTails(30), twoTails(30))).toBeNull();
  expect(inclusionWitness(twoTails(30), twoTails(30, 'cd'))).toBeNull();
  expect(equivalenceWitness(twoTails(11), twoTails(11, 'cd'))).toEqual([1, ...Array(11).fill(0), 2]);
});

test('work beyond the budget is refused by name', () => {
  const nfa = nfaOf(readTarget('scale/dfa-1000'));
  const check = () => inclusionWitness(nfa, nfa, new Budget('the check', 1000));
  expect(check).toThrow(LimitError);
  expect(check).toThrow('the check needs more than 1,000 steps');
});
