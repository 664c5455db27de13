import { expect, test } from 'vitest';
import { AntichainSearch, inclusionGoal } from '../../../automata/inclusion/antichain.js';
import { Budget } from '../../../automata/budget.js';
import { sketch } from '../../support/families.js';

test('ends on an order that knows too few of its pairs to be transitive', () => {
  const order = {
    budget: new Budget('the search', 100_000),
    start: 0,
    next: (principal: number) => (principal + 1) % 3,
    accepted: () => true,
    below: (small: number, large: number) => small === large || small === (large + 1) % 3,
  };
  expect(new AntichainSearch(inclusionGoal(sketch('a', [0], [0], ['0 a 0']), order)).run()).toBeNull();
});
