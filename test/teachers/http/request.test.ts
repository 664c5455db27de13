import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { ask, byStatus, open, serveSystem } from '../../support/black-boxes.js';

const AWKWARD = [
  '.',
  '..',
  '/',
  'a b',
  '+&=#?',
  '%41',
  '"\\',
  '<&>',
  '\n',
  '\0',
  '$&',
  '{word}',
  '${HOME}',
  'é😀',
];
const fromForm = ({ body }) => new URLSearchParams(body).get('w');
const fromJson = ({ body }) => JSON.parse(body).w;
const typed = (type: string) => ({ 'Content-Type': type });

describe('the word arrives unchanged', () => {
  test.each([
    ['a path', { url: '/x/{word}/y' }, ({ url }) => decodeURIComponent(/^\/x\/([^/?]*)\/y$/.exec(url)![1])],
    ['a query', { url: '?é=1 2&w={word}#top' }, ({ url }) => new URL(url, 'http://x').searchParams.get('w')],
    ['a JSON value', { body: { w: '{word}', n: 1 } }, fromJson],
    ['JSON text', { body: '{"q": "\\"", "w": "{word}"}' }, fromJson],
    ['JSON text with no quotes', { body: '{"w": {word}}', headers: typed('application/json') }, fromJson],
    ['a form', { form: { w: '{word}', other: 'a&w=b' } }, fromForm],
    ['form text', { body: 'other=1&w={word}' }, fromForm],
    [
      'a form given as a value',
      { body: { w: '{word}' }, headers: typed('application/x-www-form-urlencoded') },
      fromForm,
    ],
    ['plain text', { body: 'costs ${word}!' }, ({ body }) => body.slice('costs $'.length, -1)],
    ['a whole JSON document', { body: '{word}', headers: typed('application/json') }, ({ body }) => body],
    [
      'XML',
      { body: '<w>{word}</w>', headers: typed('text/xml') },
      ({ body }) =>
        /^<w>([^<>]*)<\/w>$/.exec(body)![1].replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code)),
    ],
  ])('in %s', async (_, request, read) => {
    const system = await serveSystem(() => 200);
    const description = byStatus({ ...request, url: system.url + (request['url'] ?? '') });
    await ask(await open(description, { alphabet: AWKWARD, concurrency: 1 }), [
      [],
      ...AWKWARD.map((symbol) => [symbol]),
    ]);
    expect(system.heard.map(read)).toEqual(['', ...AWKWARD]);
  });

  test('in a header', async () => {
    const system = await serveSystem(() => 200);
    const description = byStatus({ url: system.url, headers: { 'X-Word': '{word}' } });
    await ask(await open(description, { alphabet: ['é', 'a"b'], concurrency: 1 }), [[], ['é', 'a"b']]);
    expect(system.heard.map(({ headers }) => headers['x-word'])).toEqual(['', 'é a"b']);
  });
});

test('a body brings POST and a content type, and a URL its credentials', async () => {
  const system = await serveSystem(() => 200);
  await ask(await open(byStatus({ url: system.url.replace('//', '//ann:p%40ss@'), body: ['{word}'] })), [
    'a',
  ]);
  await ask(await open(byStatus(`delete ${system.url}/{word}`)), ['a']);
  expect(system.heard).toMatchObject([
    {
      method: 'POST',
      headers: { 'content-type': 'application/json', authorization: `Basic ${btoa('ann:p@ss')}` },
    },
    { method: 'DELETE', url: '/a' },
  ]);
});

test.each([
  [
    { headers: { 'X-Word': '{word}' } },
    ['a\n'],
    '/alphabet',
    'the symbol "a\\n" cannot be sent: the header x-word',
  ],
  [{ headers: { 'X-Word': '{word}' } }, [' '], '/alphabet', 'would lose the white space'],
  [{ form: { w: '{word}' } }, ['\ud800'], '/alphabet', 'surrogate'],
  [{ body: 'word' }, ['a'], '/teacher/request', 'must hold {word}'],
  [{ url: 'http://{word}/' }, ['a'], '/teacher/request/url', 'placeholder'],
  [{ url: 'localhost/{word}' }, ['a'], '/teacher/request/url', 'is not a URL'],
  [{ url: 'file:///{word}' }, ['a'], '/teacher/request/url', 'is not a URL'],
  [{ headers: { 'Content-Length': '{word}' } }, ['a'], '/teacher/request/headers', 'leave out'],
])('%j over %j is refused before anything is sent', async (request, alphabet, field, message) => {
  const system = await serveSystem(() => 200);
  await expect(open(byStatus({ url: system.url, ...request }), { alphabet })).rejects.toMatchObject({
    field,
    message: expect.stringContaining(message),
  });
});

describe('judging a reply', () => {
  async function judge(tests, reply) {
    const system = await serveSystem(() => reply);
    const teacher = await open(byStatus(`${system.url}/{word}`, tests), { retries: 0 });
    return (await ask(teacher, ['a']))[0];
  }
  const byJson = {
    accept: { json: { result: { valid: true } } },
    reject: { body: { json: { errors: [{}] } } },
  };
  const byText = { accept: { body: 'valid' }, reject: { body: 'invalid' } };

  test.each([
    [byJson, { body: { result: { valid: true, ms: 3 } } }, true],
    [byJson, { status: 400, body: { errors: [{ at: 2 }] } }, false],
    [{ ...byText, accept: { equals: 'valid' } }, { body: 'invalid' }, false],
    [{ accept: { matches: '^ok \\d+$' } }, { body: 'ok 12\n' }, true],
    [{ accept: { status: 200 }, reject: { status: 200, contains: 'error' } }, { body: 'an error' }, false],
    [{ reject: { status: [302, 500] } }, 500, false],
  ])('%j reads %j as %s', async (tests, reply, accepted) => {
    expect(await judge(tests, reply)).toBe(accepted);
  });

  test.each([
    [
      {},
      { status: 404, body: 'no such\nroute' },
      'replied 404, which fits neither accept nor reject: no such route',
    ],
    [byJson, { body: { result: { valid: 'true' } } }, 'neither'],
    [byJson, { status: 500, body: { errors: [{}] } }, 'replied 500'],
    [byJson, { status: 429, body: { errors: [{}] } }, 'replied 429'],
    [byText, { body: 'invalid' }, 'fits both'],
    [{ accept: { matches: '^(a+)+$' } }, { body: `${'a'.repeat(50)}b` }, 'took over'],
    [{ accept: { matches: '(' } }, 200, 'Invalid regular expression'],
    [{ accept: { status: 422 } }, 422, 'both accept and reject'],
  ])('%j does not read %j as an answer', async (tests, reply, message) => {
    await expect(judge(tests, reply)).rejects.toThrow(message);
  });
});

describe('a secret from the environment', () => {
  async function setUp(secret: string | undefined, context = {}) {
    vi.stubEnv('SHOP_TOKEN', secret);
    onTestFinished(() => void vi.unstubAllEnvs());
    const system = await serveSystem(({ headers }) => ({
      status: 401,
      body: `bad ${headers.authorization}`,
    }));
    const request = {
      url: `${system.url}/{word}?k=\${SHOP_TOKEN}`,
      headers: { Authorization: 'Bearer ${SHOP_TOKEN}' },
    };
    const asking = open(byStatus(request), { retries: 0, ...context }).then((teacher) => ask(teacher, ['a']));
    const { message } = await asking.catch((error) => error);
    return { message, heard: system.heard };
  }

  test('is sent, and stays out of the error even when the system echoes it', async () => {
    const { message, heard } = await setUp('hunter2');
    expect(heard).toMatchObject([{ url: '/a?k=hunter2', headers: { authorization: 'Bearer hunter2' } }]);
    expect(message).toContain('replied 401');
    expect(message).not.toContain('hunter2');
  });

  test.each([
    [undefined, {}, 'SHOP_TOKEN is not set'],
    ['hunter2\r\nX: y', {}, 'cannot hold a line break'],
    ['hunter2', { untrusted: { allowHosts: [] } }, "cannot read the server's environment"],
  ])('%j under %j is refused', async (secret, context, refusal) => {
    const { message, heard } = await setUp(secret, context);
    expect(message).toContain(refusal);
    expect(message).not.toContain('hunter2');
    expect(heard).toEqual([]);
  });
});
