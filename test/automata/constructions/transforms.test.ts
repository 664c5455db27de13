import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { LimitError } from '../../../automata/errors.js';
import { toModel } from '../../../automata/nfa/model.js';
import { Nfa } from '../../../automata/nfa/nfa.js';
import { isResCanonical, isRfa } from '../../../automata/constructions/residuality.js';
import { applyTransform as apply, TRANSFORM_NAMES } from '../../../automata/constructions/transforms.js';
import { arbitraryNfa } from '../../support/automata.js';
import { embeds, isomorphic, sketch, tail } from '../../support/families.js';
import {
  byLanguage,
  bySets,
  bySimulation,
  firstDifference,
  hrByDefinition,
  reachableSets,
} from '../../support/reference.js';

const forAll = (holds: (nfa: Nfa) => boolean) => () =>
  fc.assert(
    fc.property(arbitraryNfa(6), (nfa) => {
      expect(holds(nfa)).toBe(true);
    }),
    { numRuns: 200 },
  );

const bytesOf = (nfa: Nfa) => JSON.stringify(toModel(nfa));

const hr = (...args: Parameters<typeof hrByDefinition>) => Nfa.from(hrByDefinition(...args));

function isResidualByDefinition(nfa: Nfa) {
  const below = byLanguage(nfa);
  return [...Array(nfa.size).keys()].every((q) =>
    reachableSets(nfa).some((set) => below(set, [q]) && below([q], set)),
  );
}

/** The thesis's condition: whatever reaches a state, so does every word above it in Nerode's order. */
function hasClosedLeftLanguages(nfa: Nfa) {
  const sets = reachableSets(nfa);
  return sets.every((small) => sets.every((large) => !byLanguage(nfa)(small, large) || bySets(small, large)));
}

describe('each construction is what its definition says', () => {
  test(
    'res',
    forAll((nfa) => isomorphic(apply('res', nfa), hr(nfa, bySets))),
  );
  test(
    'res-sim',
    forAll((nfa) => isomorphic(apply('res-sim', nfa), hr(nfa, bySimulation(nfa)))),
  );
  test(
    'denis',
    forAll((nfa) => isomorphic(apply('denis', nfa), hr(nfa, bySets, bySets))),
  );
});

describe('the theorem on Res and Can', () => {
  test(
    '(a) every construction keeps the language',
    forAll((nfa) => TRANSFORM_NAMES.every((name) => firstDifference(nfa, apply(name, nfa)) === null)),
  );
  test(
    '(b) Can^l is the reverse of Can^r of the reverse',
    forAll((nfa) =>
      isomorphic(apply('co-canonical', nfa).reverse(), hr(nfa.reverse(), byLanguage(nfa.reverse()))),
    ),
  );
  test(
    '(c) Res^l is the reverse of Res^r of the reverse',
    forAll((nfa) => isomorphic(apply('co-res', nfa).reverse(), hr(nfa.reverse(), bySets))),
  );
  test(
    '(d) Can^r is the canonical RFA',
    forAll((nfa) => isomorphic(apply('canonical', nfa), hr(nfa, byLanguage(nfa)))),
  );
  test(
    '(e) Res^r is a sub-automaton of N^res',
    forAll((nfa) => embeds(apply('res', nfa), apply('denis', nfa))),
  );
  test(
    '(f) Res^r of Res^l is Can^r',
    forAll((nfa) => isomorphic(apply('res', apply('co-res', nfa)), apply('canonical', nfa))),
  );
});

test(
  'double reversal gives the canonical RFA, byte for byte',
  forAll((nfa) => bytesOf(apply('double-reversal', nfa)) === bytesOf(apply('canonical', nfa))),
);

test('denis ≥ res ≥ res-sim ≥ canonical in size, and each step can be strict', () => {
  const strict = new Set();
  const chain = (nfa: Nfa) => {
    const sizes = (['denis', 'res', 'res-sim', 'canonical'] as const).map((name) => apply(name, nfa).size);
    expect(sizes).toEqual(sizes.toSorted((a, b) => b - a));
    for (const step of [1, 2, 3]) if (sizes[step] < sizes[step - 1]) strict.add(step);
  };
  fc.assert(fc.property(arbitraryNfa(7), chain), { numRuns: 1000 });
  expect(strict.size).toBe(3);
});

test('the residualization example: N^res has 5 states, and Res^r is canonical with 4', () => {
  const moves = ['0 abc 1', '0 ac 2', '0 bc 3', '0 c 4', '1 a 5', '2 b 5', '3 c 5', '4 abc 5'];
  const nfa = sketch('abc', [0], [5], moves);
  const shared = ['0 ac 1', '0 bc 2', '1 ab 3', '2 ac 3'];
  expect(isomorphic(apply('denis', nfa), sketch('abc', [0], [3], [...shared, '0 c 4', '4 abc 3']))).toBe(
    true,
  );
  expect(isomorphic(apply('res', nfa), sketch('abc', [0], [3], shared))).toBe(true);
  expect(isResCanonical(nfa)).toBe(true);
});

test('a DFA with a dead end loses it', () => {
  const dfa = sketch('ab', [0], [0], ['0 b 1', '1 a 1']);
  expect((['denis', 'res', 'res-sim'] as const).map((name) => apply(name, dfa).size)).toEqual([2, 1, 1]);
});

test.each(TRANSFORM_NAMES)('%s keeps classes, and obeys the limit on states', (name) => {
  expect(apply(name, tail(2).withClasses({ b: '[b-z]' })).classes).toEqual({ b: '[b-z]' });
  expect(() => apply(name, tail(8), 5)).toThrow(LimitError);
});

describe('being residual', () => {
  test(
    'is decided as defined',
    forAll((nfa) => isRfa(nfa) === isResidualByDefinition(nfa)),
  );
  test(
    'holds of the right constructions, and of the reverses of the left ones',
    forAll((nfa) =>
      TRANSFORM_NAMES.every((name) =>
        isRfa(name.startsWith('co-') ? apply(name, nfa).reverse() : apply(name, nfa)),
      ),
    ),
  );

  test('is decided for Σ*aΣᵏ without listing its residuals', () => {
    expect([isRfa(tail(30)), isRfa(apply('canonical', tail(30)))]).toEqual([false, true]);
  });

  test('fails for a union of residuals that is not itself one', () => {
    expect(isRfa(sketch('ab', [0], [3], ['0 a 1', '0 b 2', '1 a 3', '2 b 3', '4 ab 3']))).toBe(false);
  });
});

describe('the generalized double-reversal condition', () => {
  test(
    'is decided as defined',
    forAll((nfa) => isResCanonical(nfa) === isomorphic(hr(nfa, bySets), hr(nfa, byLanguage(nfa)))),
  );
  test(
    'follows from closed left languages',
    forAll((nfa) => !hasClosedLeftLanguages(nfa) || isResCanonical(nfa)),
  );

  test('does not imply closed left languages, although the thesis says so', () => {
    const nfa = sketch('a', [0, 1], [0, 1], ['0 a 0']);
    expect([isResCanonical(nfa), hasClosedLeftLanguages(nfa)]).toEqual([true, false]);
  });
});
