import { expect, test } from 'vitest';
import { Random } from '../../../automata/random.js';
import { allWords } from '../../support/automata.js';
import { ask, open, secondLastIsA } from '../../support/black-boxes.js';

/** Answers from a script such as `yyn`, which starts over at its end. */
async function vote(script: string, repeat: number) {
  let calls = 0;
  const [answer] = await ask(await open(() => script[calls++ % script.length] === 'y', { repeat }), ['ab']);
  return { answer, calls };
}

test('a unanimous vote takes as many calls as asked for', async () => {
  expect(await vote('y', 5)).toEqual({ answer: true, calls: 5 });
});

test('a narrow majority decides nothing', async () => {
  expect(await vote('nnnyyyyyyyyyyy', 5)).toEqual({ answer: true, calls: 14 });
});

test('a word that stays undecided is reported', async () => {
  await expect(vote('yn', 5)).rejects.toMatchObject({
    name: 'InconsistentTeacherError',
    word: ['a', 'b'],
    message: expect.stringMatching(/"ab", by \d+ votes to \d+/),
  });
});

test('with 5% noise, where a plain majority would be wrong ten times, every answer is right', async () => {
  const words = allWords(['a', 'b'], 12);
  const random = new Random(1);
  const teacher = await open((word) => secondLastIsA(word) !== random.fraction() < 0.05, { repeat: 5 });
  expect(await ask(teacher, words)).toEqual(words.map(secondLastIsA));
});
