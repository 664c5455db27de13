import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Budget } from '../../../automata/budget.js';
import { canonicalRfa } from '../../../automata/constructions/canonical.js';
import { minimalDfa } from '../../../automata/constructions/dfa.js';
import type { Nfa } from '../../../automata/nfa/nfa.js';
import { contextOrder } from '../../../automata/quasiorders/grammar-context.js';
import { ORDER_NAMES, type OrderName, ORDERS } from '../../../automata/quasiorders/orders.js';
import type { Quasiorder } from '../../../automata/quasiorders/quasiorder.js';
import { Subsets } from '../../../automata/nfa/state-sets.js';
import { allWords, arbitraryNfa } from '../../support/automata.js';
import { sketch } from '../../support/families.js';
import { byLanguage, bySets, bySimulation, reachableSets } from '../../support/reference.js';
import { THESIS } from '../../support/thesis.js';

const orderOn = (name: OrderName, nfa: Nfa) => ORDERS[name](new Subsets(nfa, new Budget('the test')));

function onWords<Principal>(order: Quasiorder<Principal>) {
  const of = (word: string) =>
    [...word].reduce((at, symbol) => order.next(at, 'abc'.indexOf(symbol)), order.start);
  return (small: string, large: string) => order.below(of(small), of(large));
}

const DEFINITIONS = { state: () => bySets, simulation: bySimulation, nerode: byLanguage };

test.each(ORDER_NAMES)('the %s order is what its definition says', (name) => {
  fc.assert(
    fc.property(
      fc.oneof(
        arbitraryNfa(6),
        arbitraryNfa(3).map((nfa) => minimalDfa(nfa)),
      ),
      (nfa) => {
        const [order, below] = [orderOn(name, nfa), DEFINITIONS[name](nfa)];
        const sets = [...reachableSets(nfa), ...Array.from({ length: nfa.size }, (_, state) => [state])];
        const table = (holds: typeof below) => sets.map((small) => sets.map((large) => holds(small, large)));
        const { subsets } = order;
        expect(table((small, large) => order.below(subsets.of(small), subsets.of(large)))).toEqual(
          table(below),
        );
      },
    ),
  );
});

describe('the examples of the thesis', () => {
  const left = (name: OrderName) => onWords(orderOn(name, THESIS.n2.reverse()));

  test('c is below a and b in the left Nerode and simulation orders, but not in the state order', () => {
    expect(ORDER_NAMES.map((name) => [left(name)('c', 'a'), left(name)('c', 'b')])).toEqual([
      [false, false],
      [true, true],
      [true, true],
    ]);
  });

  test('b is not below a in the left Nerode order, although the thesis says so: bb is accepted, ba is not', () => {
    expect([left('nerode')('b', 'a'), THESIS.n2.accepts([1, 1]), THESIS.n2.accepts([1, 0])]).toEqual([
      false,
      true,
      false,
    ]);
  });

  test("a is below ba in Myhill's order, but not in that of state pairs", () => {
    const myhill = onWords(contextOrder(orderOn('nerode', canonicalRfa(THESIS.grammarTarget))));
    const pairs = onWords(contextOrder(orderOn('state', THESIS.grammarTarget)));
    expect([myhill('a', 'ba'), myhill('', 'b'), pairs('a', 'ba')]).toEqual([true, true, false]);
    expect([pairs('a', 'ab'), pairs('ab', 'a')]).toEqual([true, true]);
  });
});

test("on the canonical RFA, Nerode's order from every state is Myhill's", () => {
  const nfa = sketch('ab', [0], [2], ['0 ab 0', '0 a 1', '1 b 2', '2 a 2']);
  const myhill = onWords(contextOrder(orderOn('nerode', canonicalRfa(nfa))));
  const words = allWords([0, 1], 3);
  const text = (word: number[]) => word.map((letter) => 'ab'[letter]).join('');
  for (const [u, v] of words.flatMap((u) => words.map((v) => [u, v]))) {
    const holds = words.every((x) =>
      words.every((y) => !nfa.accepts([...x, ...u, ...y]) || nfa.accepts([...x, ...v, ...y])),
    );
    expect(myhill(text(u), text(v)), `${text(u)} ≤ ${text(v)}`).toBe(holds);
  }
});
