import { setImmediate as nextTurn } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { Random } from '../../../automata/random.js';
import { allWords } from '../../support/automata.js';
import { ask, open, serveSystem } from '../../support/black-boxes.js';

const describeSteps = (url, more = {}) => ({
  type: 'steps',
  url,
  reset: 'POST /reset',
  steps: { a: 'POST /up', b: 'POST /down' },
  accept: { status: 200 },
  reject: { status: 409 },
  ...more,
});

const staysInRange = (word: string[]) =>
  word.every((_, end) => {
    const level = word.slice(0, end + 1).reduce((sum, symbol) => sum + (symbol === 'a' ? 1 : -1), 0);
    return level >= 0 && level <= 2;
  });

/** One counter for all visitors, so that two words at once would spoil each other. */
function serveCounter(fails = () => false) {
  let level = 0;
  return serveSystem(async ({ url }) => {
    await nextTurn();
    const next = { '/reset': 0, '/up': level + 1, '/down': level - 1 }[url]!;
    if (next < 0 || next > 2) return 409;
    level = next;
    return fails() ? 500 : url === '/reset' ? 204 : 200;
  });
}

const words = allWords(['a', 'b'], 5);

test('each replica runs one word at a time, whatever the concurrency', async () => {
  const systems = [await serveCounter(), await serveCounter()];
  const teacher = await open(describeSteps(systems.map(({ url }) => url)), {
    concurrency: 16,
    alphabet: undefined,
  });
  expect(teacher).toMatchObject({ alphabet: ['a', 'b'], prefixClosed: true });
  expect(await ask(teacher, words)).toEqual(words.map(staysInRange));
  expect(systems.map(({ load }) => load.most)).toEqual([1, 1]);
});

test('isolated resets let words overlap', async () => {
  let release;
  const both = new Promise((resolve) => (release = resolve));
  const system = await serveSystem(() => (system.load.now === 2 && release(), both.then(() => 200)));
  expect(await ask(await open(describeSteps(system.url, { isolated: true })), ['a', 'b'])).toEqual([
    true,
    true,
  ]);
});

test('a step that fails after taking effect restarts the word, however long', async () => {
  const random = new Random(1);
  const system = await serveCounter(() => random.fraction() < 0.1);
  const long = [...words, [...'ab'.repeat(15)]];
  expect(await ask(await open(describeSteps(system.url)), long)).toEqual(long.map(staysInRange));
});

test('a word ends at its first rejected step, and paths go on from the origin of the reset', async () => {
  const system = await serveCounter();
  const description = describeSteps(undefined, { reset: { method: 'POST', url: `${system.url}/reset` } });
  expect(await ask(await open(description), ['abba', ''])).toEqual([false, true]);
  expect(system.heard.map(({ url }) => url)).toEqual(['/reset', '/up', '/down', '/down', '/reset']);
});

test('cookies are kept, replaced, expired and scoped within one word', async () => {
  const cookies = {
    '/reset': ['id=s%3A1=; HttpOnly', 'old=1', 'deep=1; Path=/up', 'side=1; Path=/u'],
    '/up': ['id=2', 'old=; Expires=Thu, 01 Jan 1970 00:00:00 GMT'],
    '/down': ['id=; Max-Age=0'],
  };
  const system = await serveSystem(({ url }) => ({ headers: { 'set-cookie': cookies[url] } }));
  await ask(await open(describeSteps(system.url)), ['abb', '']);
  expect(system.heard.map(({ headers }) => headers.cookie)).toEqual([
    undefined,
    'deep=1; id=s%3A1=; old=1',
    'id=2',
    undefined,
    undefined,
  ]);
});

test('captured values are escaped for their place, and are empty until captured', async () => {
  const system = await serveSystem(() => ({
    headers: { 'X-Etag': 'e"1', 'set-cookie': 'csrf=c' },
    body: { carts: [{ id: 'a/b' }], token: 7 },
  }));
  const description = describeSteps(`${system.url}/api/`, {
    headers: { Authorization: 'Bearer {token}' },
    reset: {
      url: '/new',
      capture: { cart: 'carts[0].id', etag: { header: 'x-ETag' }, csrf: { cookie: 'csrf' } },
    },
    steps: {
      a: { url: '/login', capture: { token: { json: '/token' } } },
      b: { url: '/carts/{cart}', body: { etag: '{etag}', csrf: '{csrf}' } },
    },
  });
  await ask(await open(description), ['ab']);
  expect(system.heard.slice(1)).toMatchObject([
    { url: '/api/login', headers: { authorization: 'Bearer' } },
    { url: '/api/carts/a%2Fb', headers: { authorization: 'Bearer 7' }, body: '{"etag":"e\\"1","csrf":"c"}' },
  ]);
});

test('a step may have its own tests, and any name', async () => {
  const system = await serveSystem(({ url }) => (url === '/reset' ? 302 : 201));
  const steps = JSON.parse('{"__proto__": {"url": "/x", "accept": {"status": 201}}}');
  const teacher = await open(describeSteps(system.url, { steps }), { alphabet: undefined });
  expect(await ask(teacher, [['__proto__']])).toEqual([true]);
});

test.each([
  [409, {}, 'replied 409, so the reset failed'],
  [200, { reset: { url: '/reset', capture: { id: 'id' } } }, 'nothing to capture for {id}'],
  [200, { steps: { a: '/a' } }, 'there is no step "b"'],
  [200, { url: undefined }, '"/reset" is not a URL'],
])('a reset that gives %i under %j is no rejection', async (status, more, message) => {
  const system = await serveSystem(() => status);
  const asking = open(describeSteps(system.url, more), { retries: 0 }).then((teacher) => ask(teacher, ['a']));
  await expect(asking).rejects.toThrow(message);
});

test('replicas cannot share the URL of a step', async () => {
  const [one, two] = [await serveCounter(), await serveCounter()];
  const description = describeSteps([one.url, two.url], { steps: { a: '/up', b: `${one.url}/down` } });
  await expect(open(description)).rejects.toMatchObject({ field: '/teacher/steps/b/url' });
});
