import { expect, test } from 'vitest';
import { RetryBudget } from '../../../teachers/black-box/retry.js';

function delaysOf(budget: RetryBudget, tryMs = 0) {
  const delays: number[] = [];
  for (let delay; (delay = budget.spend(tryMs * (delays.length + 1))) !== undefined;) delays.push(delay);
  return delays;
}

const sum = (numbers: number[]) => numbers.reduce((a, b) => a + b, 0);

test('by default the first retries are nearly free, and all of them take a few seconds', () => {
  const delays = delaysOf(new RetryBudget(undefined, 1));
  expect(delays).toEqual(delays.toSorted((a, b) => a - b));
  expect(0.1 ** (delays.length + 1) * 100_000).toBeLessThan(1e-9);
  expect(sum(delays.slice(0, 3))).toBeLessThan(15);
  expect(sum(delays)).toBeGreaterThan(3000);
  expect(sum(delays)).toBeLessThan(4000);
});

test.each([0, 1, 3, 100])('%i retries are %i retries, however slow', (retries) => {
  expect(delaysOf(new RetryBudget(retries, 1), 10_000)).toHaveLength(retries);
});

test('by default a system that hangs gets three tries', () => {
  expect(delaysOf(new RetryBudget(undefined, 1), 10_000)).toHaveLength(2);
});

test('a word of many requests gets more tries in the same time', () => {
  const delays = delaysOf(new RetryBudget(undefined, 30));
  expect(delays).toHaveLength(600);
  expect(sum(delays)).toBeLessThan(4000);
});
