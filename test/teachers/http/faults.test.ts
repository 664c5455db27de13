import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { allWords } from '../../support/automata.js';
import { ask, byStatus, open, secondLastIsA, serveSystem, wordIn } from '../../support/black-boxes.js';

const words = allWords(['a', 'b'], 5);
const truth = words.map(secondLastIsA);
const answerOne = (request) => (secondLastIsA(wordIn(request)) ? 200 : 422);
const answerBatch = ({ body }) => ({ body: { answers: JSON.parse(body).words.map(secondLastIsA) } });
const eachWord = (...systems) => byStatus({ url: systems.map(({ url }) => `${url}/?w={word}`) });

const FAULTS = {
  'replied 503': () => 503,
  'replied 302 (redirects are not followed)': () => ({ status: 302, headers: { location: '/elsewhere' } }),
  'connection was dropped': (_, response) => void response.destroy(),
  'timed out after 300 ms': (_, response) => void response.write('{"answers": '),
  'but not with JSON': () => ({ body: '{"answers": [tr' }),
  'not with JSON such as': () => ({ body: { answers: [1, 0] } }),
  'with 1 answers to 2 words': () => ({ body: { answers: [true] } }),
};

describe.each(Object.entries(FAULTS))('the fault "%s"', (message, fail) => {
  test('is retried, and reported if it lasts', async () => {
    let isFailing = () => system.heard.length === 1;
    const system = await serveSystem((request, response) =>
      (isFailing() ? fail : answerBatch)(request, response),
    );
    const description = { type: 'http', url: system.url, concurrency: 1, timeoutMs: 300 };
    expect(await ask(await open(description), ['ab', 'ba'])).toEqual([true, false]);

    isFailing = () => true;
    await expect(ask(await open(description, { retries: 0 }), ['ab', 'ba'])).rejects.toMatchObject({
      name: 'TeacherError',
      message: expect.stringContaining(message),
    });
    expect(system.heard.map(({ url }) => url)).not.toContain('/elsewhere');
  });
});

test('the http teacher sends bounded batches with its headers', async () => {
  const system = await serveSystem(answerBatch);
  const teacher = await open({
    type: 'http',
    url: system.url,
    headers: { 'X-Key': 'k' },
    batch: 5,
    concurrency: 2,
  });
  expect(await ask(teacher, words)).toEqual(truth);
  expect(Math.max(...system.heard.map(({ body }) => JSON.parse(body).words.length))).toBe(5);
  expect(system.heard[0].headers).toMatchObject({ 'x-key': 'k', 'content-type': 'application/json' });
});

test('a system that is down is reported, with a notice on the way', async () => {
  const system = await serveSystem(answerOne);
  system.stop();
  const notices: string[] = [];
  const teacher = await open(eachWord(system), { notify: (text) => notices.push(text) });
  await expect(ask(teacher, words)).rejects.toThrow(
    `GET ${system.url}/?w={word}: the connection was refused`,
  );
  expect(notices).toEqual([expect.stringContaining('still trying')]);
});

test('concurrency is used and bounded', async () => {
  let release;
  const full = new Promise((resolve) => (release = resolve));
  const system = await serveSystem(async (request) => {
    if (system.load.now === 6) release(sleep(30));
    await full;
    return answerOne(request);
  });
  expect(await ask(await open(eachWord(system), { concurrency: 6 }), words)).toEqual(truth);
  expect(system.load.most).toBe(6);
});

test('the rate limit holds across lanes', async () => {
  const system = await serveSystem(answerOne);
  const began = performance.now();
  await ask(await open(eachWord(system), { rate: 200 }), words);
  expect(system.heard.filter(({ at }, index) => at < began + 5 * index)).toEqual([]);
});

test('a word that is throttled while others are answered does not run out of retries', async () => {
  const system = await serveSystem(async (request) => {
    if (request !== system.heard[0]) return answerOne(request);
    while (system.heard.length < words.length) await sleep(5);
    return 429;
  });
  expect(await ask(await open(eachWord(system), { retries: 0, concurrency: 2 }), words)).toEqual(truth);
});

test('an abort ends requests that hang', async () => {
  const stop = new AbortController();
  const system = await serveSystem(() => stop.abort(new Error('enough')));
  await expect(ask(await open(eachWord(system)), words, stop.signal)).rejects.toThrow('enough');
});

describe('Retry-After', () => {
  test.each([
    ['seconds', () => '1'],
    ['a date', () => new Date(Date.now() + 2000).toUTCString()],
  ])('in %s is honoured', async (_, value) => {
    const busy = () => ({ status: 503, headers: { 'retry-after': value() } });
    const system = await serveSystem((request) => (system.heard.length === 1 ? busy() : answerOne(request)));
    expect(await ask(await open(eachWord(system)), ['ab'])).toEqual([true]);
    expect(system.heard[1].at - system.heard[0].at).toBeGreaterThanOrEqual(990);
  });

  test('of an hour is reported, not waited for', async () => {
    const system = await serveSystem(() => ({ status: 429, headers: { 'retry-after': '3600' } }));
    await expect(ask(await open(eachWord(system)), ['ab'])).rejects.toThrow('asked for a wait of 3600 s');
  });
});

describe('replicas', () => {
  test('share the words', async () => {
    const systems = [await serveSystem(answerOne), await serveSystem(answerOne)];
    await ask(await open(eachWord(...systems), { concurrency: 1 }), words);
    expect(systems.map(({ heard }) => heard.length)).toEqual([32, 31]);
  });

  test('that are dead, failing, hanging or away do not fail the run', async () => {
    const away = () => ({ status: 503, headers: { 'retry-after': '3600' } });
    const systems = await Promise.all([answerOne, () => 500, () => {}, away, answerOne].map(serveSystem));
    systems[0].stop();
    const teacher = await open(eachWord(...systems), { concurrency: 1, timeoutMs: 300, retries: 6 });
    expect(await ask(teacher, words)).toEqual(truth);
    expect(systems[3].heard).toHaveLength(1);
  });

  test('are used again once they are back', async () => {
    const flaky = await serveSystem((request) => (flaky.heard.length <= 2 ? 500 : answerOne(request)));
    const teacher = await open(eachWord(flaky, await serveSystem(answerOne)));
    await expect.poll(() => ask(teacher, words).then(() => flaky.heard.length)).toBeGreaterThan(20);
  });

  test('that all fail on one word report it', async () => {
    const choke = (request) => (wordIn(request) === 'bab' ? 500 : answerOne(request));
    const teacher = await open(eachWord(await serveSystem(choke), await serveSystem(choke)), { retries: 1 });
    await expect(ask(teacher, words)).rejects.toThrow(/replied 500.*"bab"/);
  });
});
