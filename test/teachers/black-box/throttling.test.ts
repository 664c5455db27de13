import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { blackBoxTeacher } from '../../../teachers/black-box/black-box.js';
import { Fault } from '../../../teachers/black-box/fault.js';
import { ask } from '../../support/black-boxes.js';

let now = 0;
vi.mock('node:timers/promises', () => ({
  setTimeout: async (ms: number) => void (now += ms + 0.01),
  setImmediate: async () => {},
}));
beforeEach(() => void vi.spyOn(performance, 'now').mockImplementation(() => now));
afterEach(() => void vi.restoreAllMocks());

/** Asks a system that fails as `faultAt` says for each second of a simulated clock. */
async function askThrough(faultAt: (second: number) => Fault['details'] | undefined, context = {}) {
  now = 0;
  const answer = () => {
    const details = faultAt(now / 1000);
    if (details) throw new Fault('busy', details);
    return [true];
  };
  return ask(blackBoxTeacher({ concurrency: 1, answer }, { alphabet: ['a'], ...context }), ['a']);
}

const named = { retryAfterMs: 10_000 };
const bare = { throttled: true };

test.each([
  ['Retry-After: 10 for 35 s', (second) => (second < 35 ? named : undefined)],
  ['Retry-After: 1 for five minutes', (second) => (second < 300 ? { retryAfterMs: 1000 } : undefined)],
  ['bare 429s for a minute', (second) => (second < 61 ? bare : undefined)],
  ['a long wait, and then a few faults', (second) => (second < 35 ? named : second < 41 ? {} : undefined)],
])('%s is waited out', async (_, faultAt) => {
  expect(await askThrough(faultAt)).toEqual([true]);
});

test.each([
  ['an outage', {}, {}, 4],
  ['bare 429s', bare, {}, 120],
  ['Retry-After', named, {}, 600],
  ['Retry-After under --retries 2', named, { retries: 2 }, 20],
])('%s for ever ends the run', async (_, details, context, seconds) => {
  await expect(askThrough(() => details, context)).rejects.toThrow('busy');
  expect(Math.abs(now / 1000 - seconds)).toBeLessThan(2);
});
