import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { allWords } from '../../support/automata.js';
import { ask, open, secondLastIsA } from '../../support/black-boxes.js';

const words = allWords(['a', 'b'], 4);

describe('a function', () => {
  test.each([
    [undefined, 1],
    [5, 5],
  ])('with concurrency %s is called %i at a time', async (concurrency, most) => {
    const running = new Set();
    const sizes: number[] = [];
    const decide = async (word) => {
      sizes.push(running.add(word).size);
      await sleep(1);
      running.delete(word);
      return secondLastIsA(word);
    };
    const teacher = await open(decide, { concurrency });
    const batches = await Promise.all([ask(teacher, words), ask(teacher, words)]);
    expect(batches).toEqual([words.map(secondLastIsA), words.map(secondLastIsA)]);
    expect(Math.max(...sizes)).toBe(most);
  });

  test('that throws is asked again, with the word intact', async () => {
    let calls = 0;
    const decide = (word) => {
      if (calls++ % 2 === 0) throw new Error(`lost ${word.pop()}`);
      return secondLastIsA(word);
    };
    expect(await ask(await open(decide), words)).toEqual(words.map(secondLastIsA));
  });

  test('that keeps failing stops the batch, after the answers so far', async () => {
    const teacher = await open((word) => word.length < 2 || Promise.reject(new Error('boom')), {
      retries: 1,
    });
    const received: number[] = [];
    await expect(teacher.ask([[], [0], [0, 1], [1]], (index) => received.push(index))).rejects.toMatchObject({
      name: 'TeacherError',
      message: 'the teacher threw: boom (no answer to the word "ab" after 2 tries)',
    });
    expect(received).toEqual([0, 1]);
  });

  test.each([undefined, null, 1, 'false'])('that gives %j has not answered', async (value) => {
    await expect(ask(await open(() => value), [''])).rejects.toThrow(
      /must return true or false, but gave .* for ε/,
    );
  });

  test('that never settles times out', async () => {
    const teacher = await open(() => new Promise(() => {}), { timeoutMs: 20, retries: 0 });
    await expect(ask(teacher, ['a'])).rejects.toThrow(/timed out after 20 ms/);
  });

  test('is stopped by a signal, even if it never waits', async () => {
    const signal = AbortSignal.timeout(1);
    const teacher = await open(() => !Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5));
    await expect(ask(teacher, Array(2000).fill('a'), signal)).rejects.toSatisfy(
      (error) => error === signal.reason,
    );
  });
});
