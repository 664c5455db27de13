import fc from 'fast-check';
import { expect, test } from 'vitest';
import { canonicalRfa } from '../../../automata/constructions/canonical.js';
import { toModel } from '../../../automata/nfa/model.js';
import { Nfa } from '../../../automata/nfa/nfa.js';
import { withoutImplied } from '../../../formats/pictures/implied.js';
import { arbitraryNfa, nfaOf, readTarget } from '../../support/automata.js';

/** Walks every pair of state sets that some word reaches, sharing no code with the product. */
function sameLanguage(left, right) {
  const after = (model, states, symbol) => [
    ...new Set(model.transitions.flatMap(([p, a, q]) => (a === symbol && states.includes(p) ? q : []))),
  ];
  const accepts = (model, states) => model.accepting.some((state) => states.includes(state));
  const pairs = new Map([['start', [left.initial, right.initial]]]);
  for (const [here, there] of pairs.values()) {
    if (accepts(left, here) !== accepts(right, there)) return false;
    for (const symbol of left.alphabet) {
      const next = [after(left, here, symbol).sort(), after(right, there, symbol).sort()];
      pairs.set(JSON.stringify(next), next);
    }
  }
  return true;
}

function expectOnlyArrowsHidden(nfa) {
  const [whole, drawn] = [toModel(nfa), toModel(withoutImplied(nfa))];
  expect(sameLanguage(whole, drawn)).toBe(true);
  expect([drawn.states, drawn.accepting]).toEqual([whole.states, whole.accepting]);
  expect(whole.initial).toEqual(expect.arrayContaining(drawn.initial));
  const transitions = new Set(whole.transitions.map(String));
  expect(drawn.transitions.filter((each) => !transitions.has(String(each)))).toEqual([]);
  return drawn;
}

test('hiding implied arrows keeps the language of any automaton, as a guess may be any', () => {
  fc.assert(
    fc.property(arbitraryNfa(6), (nfa) => void expectOnlyArrowsHidden(nfa)),
    { numRuns: 400 },
  );
});

test('it keeps the language of a canonical RFA, and a way into each of its states', () => {
  fc.assert(
    fc.property(arbitraryNfa(6), (nfa) => {
      const { states, initial, transitions } = expectOnlyArrowsHidden(canonicalRfa(nfa));
      expect(new Set([...initial, ...transitions.map(([, , to]) => to)]).size).toBe(states);
    }),
    { numRuns: 300 },
  );
});

test('a dense RFA is drawn as the textbook draws its language', () => {
  const textbook = readTarget('tail-6');
  const canonical = canonicalRfa(nfaOf(textbook));
  expect(canonical.transitionCount).toBeGreaterThan(2 * textbook.transitions.length);
  expect(expectOnlyArrowsHidden(canonical).transitions).toHaveLength(textbook.transitions.length);
});

test('an automaton too large to try arrow by arrow is still thinned, even where states are twins', () => {
  const all = Array.from({ length: 30 }, (_, state) => state);
  const transitions = all.flatMap((from) => all.map((to) => [from, 'a', to]));
  const clique = nfaOf({ alphabet: ['a'], states: 30, initial: all, accepting: all, transitions });
  expect(expectOnlyArrowsHidden(clique).transitions.length).toBeLessThanOrEqual(30);
});

test('each state of a stateful system keeps every step that is possible there', () => {
  fc.assert(
    fc.property(arbitraryNfa(5, ['in', 'out', 'pay']), (nfa) => {
      const system = canonicalRfa(Nfa.from({ ...nfa.parts(), accepting: Array(nfa.size).keys() }));
      const [whole, drawn] = [toModel(system), expectOnlyArrowsHidden(system)];
      for (let state = 0; state < whole.states; state++) {
        expect(sameLanguage({ ...whole, initial: [state] }, { ...drawn, initial: [state] })).toBe(true);
      }
    }),
    { numRuns: 200 },
  );
});
