import { describe, expect, test } from 'vitest';
import { Random } from '../../../automata/random.js';
import { letterReader } from '../../../automata/words/word.js';
import { allWords } from '../../support/automata.js';
import { ask, open, secondLastIsA, serveSystem, wordIn } from '../../support/black-boxes.js';

const words = allWords(['a', 'b'], 4);
const byBody = { accept: { json: { ok: true } }, reject: { json: { ok: false } } };
const describeAt = ({ url }, more = {}) => ({
  type: 'request',
  request: `${url}/?w={word}`,
  ...byBody,
  ...more,
});
const verdict = (ok: boolean, status = ok ? 200 : 422) => ({ status, body: { ok } });
const hint = (teacher, ...known: (string | string[])[]) =>
  teacher.expectAccepted(known.map((word) => letterReader(teacher.alphabet)([...word])));

/** The answers that arrive before the teacher fails, and its error. */
async function askUntilItFails(teacher, batch: string[][]) {
  const answers = new Map<string, unknown>();
  const letters = batch.map(letterReader(teacher.alphabet));
  const error = await teacher
    .ask(letters, (index, answer) => answers.set(batch[index].join(''), answer))
    .catch((e) => e);
  return { answers, error };
}

describe.each([401, 403, 407])('an unlisted %i', (status) => {
  test('from a token that expires stops the run, and no wrong answer is handed over', async () => {
    const system = await serveSystem((request) =>
      system.heard.length > 15 ? verdict(false, status) : verdict(secondLastIsA(wordIn(request))),
    );
    const { answers, error } = await askUntilItFails(await open(describeAt(system), { retries: 2 }), words);
    expect(error).toMatchObject({
      name: 'TeacherError',
      message: expect.stringMatching(`${status}.*expired`),
    });
    expect(answers.size).toBeGreaterThan(5);
    for (const [word, answer] of answers) expect(answer, word).toBe(secondLastIsA(word));
  });

  test('is an answer while other words are accepted, with no example given', async () => {
    const system = await serveSystem((request) =>
      secondLastIsA(wordIn(request)) ? verdict(true) : verdict(false, status),
    );
    expect(await ask(await open(describeAt(system)), words)).toEqual(words.map(secondLastIsA));
  });
});

test('with a token that never worked, nothing is an answer, unless the status is listed', async () => {
  const system = await serveSystem(() => verdict(false, 401));
  const { answers, error } = await askUntilItFails(await open(describeAt(system), { retries: 1 }), words);
  expect([answers.size, error.message]).toEqual([0, expect.stringContaining('list it under reject')]);
  // The first system may yet hear requests that were abandoned.
  const other = await serveSystem(() => verdict(false, 401));
  expect(await ask(await open(describeAt(other, { reject: { status: 401 } })), ['a'])).toEqual([false]);
  expect(other.heard).toHaveLength(1);
});

test('a word from an earlier run serves as the witness, if it is still accepted', async () => {
  const secret = 'abbabbabba';
  const system = await serveSystem((request) =>
    wordIn(request) === secret ? verdict(true) : verdict(false, 401),
  );
  const teacher = await open(describeAt(system), { retries: 0 });
  hint(teacher, 'bbbbbbbbb', secret);
  expect(await ask(teacher, ['a', 'b'])).toEqual([false, false]);
});

test('a denial that passes, wherever it begins and ends, leaves no trace', async () => {
  const random = new Random(3);
  for (let round = 0; round < 12; round++) {
    const [from, length] = [4 + random.below(10), 1 + random.below(6)];
    const system = await serveSystem((request) => {
      const isOut = system.heard.length > from && system.heard.length <= from + length;
      return isOut ? verdict(false, 401) : verdict(secondLastIsA(wordIn(request)));
    });
    const batch = words.slice(0, 15);
    expect(await ask(await open(describeAt(system), { concurrency: 1 }), batch)).toEqual(
      batch.map(secondLastIsA),
    );
  }
});

test('one replica with a stale key does not speak for the others', async () => {
  const good = await serveSystem((request) => verdict(secondLastIsA(wordIn(request))));
  const stale = await serveSystem(() => verdict(false, 401));
  const request = { url: [good, stale].map(({ url }) => `${url}/?w={word}`) };
  expect(await ask(await open(describeAt(good, { request }), { concurrency: 1 }), words)).toEqual(
    words.map(secondLastIsA),
  );
});

describe('among steps', () => {
  const steps = { a: '/a', b: '/b' };
  const describeSteps = ({ url }, more) => ({ type: 'steps', url, reset: '/reset', steps, ...more });

  test('a step that needs a log-in is rejected without one', async () => {
    let isIn = false;
    const system = await serveSystem(({ url }) => {
      if (url !== '/a') isIn = url === '/b';
      return url === '/a' && !isIn ? verdict(false, 401) : verdict(true);
    });
    expect(await ask(await open(describeSteps(system, byBody)), ['', 'a', 'ba'])).toEqual([
      true,
      false,
      true,
    ]);
  });

  test('neither the reset nor an open step vouches for one that needs the token', async () => {
    const system = await serveSystem(({ url }) => (url === '/a' ? verdict(false, 401) : verdict(true)));
    const teacher = await open(
      describeSteps(system, { ...byBody, headers: { authorization: 'Bearer old' } }),
      { retries: 0 },
    );
    hint(teacher, 'b', 'ba');
    await expect(ask(teacher, ['', 'b', 'a'])).rejects.toThrow('no longer is');
  });

  test('noise at another step does not keep a denial in doubt', async () => {
    let noise = 200;
    const system = await serveSystem(({ url }) => (url === '/a' ? 401 : url === '/b' ? noise++ : 200));
    const description = describeSteps(system, {
      output: ['status'],
      headers: { authorization: 'Bearer good' },
    });
    expect(await ask(await open(description, { retries: 0 }), ['ba'])).toEqual([[expect.any(String), '401']]);
  });

  test('a machine is not learned from an expired token', async () => {
    const system = await serveSystem(({ url }) => (url === '/reset' ? 200 : 401));
    const description = describeSteps(system, {
      output: ['status'],
      headers: { authorization: 'Bearer old' },
    });
    await expect(ask(await open(description, { retries: 0, alphabet: ['a'] }), ['a'])).rejects.toThrow(
      'credential',
    );
  });
});
