import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { brotliCompressSync, deflateRawSync, deflateSync, gzipSync } from 'node:zlib';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { parseKeepingDigits } from '../../../formats/common/exact-json.js';
import { parseRetryAfter } from '../../../teachers/http/retry-after.js';
import { ask, byStatus, open, serveSystem } from '../../support/black-boxes.js';

const byText = (url: string, text: string) => ({
  type: 'request',
  request: `${url}/?w={word}`,
  accept: { contains: text },
  reject: { status: 200 },
});
const serveBytes = (bytes: Buffer, headers) =>
  serveSystem((_, response) => void response.writeHead(200, headers).end(bytes));
const askOnce = async (description, context = {}) =>
  (await ask(await open(description, { retries: 0, ...context }), ['a']))[0];

describe('a reply', () => {
  const text = Buffer.from('gültig '.repeat(20));
  test.each([
    ['gzip', gzipSync(text)],
    ['X-GZIP', gzipSync(text)],
    ['deflate', deflateSync(text)],
    ['deflate', deflateRawSync(text)],
    ['br', brotliCompressSync(text)],
    ['gzip, br', brotliCompressSync(gzipSync(text))],
    ['identity', text],
  ])('in %s is decoded', async (coding, bytes) => {
    const { url } = await serveBytes(bytes, { 'content-encoding': coding });
    expect(await askOnce(byText(url, 'gültig gültig'))).toBe(true);
  });

  test.each([
    ['gzip', gzipSync(text).subarray(0, 20), 'not valid gzip'],
    ['br', brotliCompressSync(text).subarray(0, 8), 'not valid br'],
    ['gzip', gzipSync(Buffer.alloc(17 * 2 ** 20)), 'over the limit of 16 MiB'],
    ['zstd', text, 'replied in zstd'],
  ])('in %s that cannot be read is a fault', async (coding, bytes, message) => {
    const { url } = await serveBytes(bytes, { 'content-encoding': coding });
    await expect(askOnce(byText(url, 'gültig'))).rejects.toThrow(message);
  });

  test('in an unknown coding still has a status', async () => {
    const { url } = await serveBytes(text, { 'content-encoding': 'zstd' });
    expect(await askOnce(byStatus(`${url}/?w={word}`))).toBe(true);
  });

  test.each([
    ['text/plain; charset=ISO-8859-1', '67fc', 'gü'],
    ['text/plain; charset="windows-1252"', '8093', '€“'],
    ['text/plain;charset=koi8-r', 'c4c1', 'да'],
    ['text/plain; charset=Shift_JIS', '82a0', 'あ'],
    ['text/plain; charset=utf-16', 'feff00fc', 'ü'],
    ['text/plain; charset=nonsense', 'c3bc', 'ü'],
    ['text/html', `${Buffer.from('<meta charset="latin1">').toString('hex')}fc`, '>ü'],
  ])('as %s is read in its charset', async (type, hex, expected) => {
    const { url } = await serveBytes(Buffer.from(hex, 'hex'), { 'content-type': type });
    expect(await askOnce(byText(url, expected))).toBe(true);
  });

  /** A server that writes raw text, and then closes in good order or by a reset. */
  async function serveRaw(reply: string, end: 'close' | 'reset' | 'late reset') {
    const server = createServer((socket) =>
      socket
        .on('error', () => {})
        .once('data', () =>
          socket.write(reply, () => {
            if (end === 'close') socket.end();
            else if (end === 'reset') socket.resetAndDestroy();
            else setTimeout(() => socket.resetAndDestroy(), 30);
          }),
        ),
    );
    await once(server.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => void server.close());
    return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  }

  describe.each(['reset', 'late reset'] as const)('before a %s', (end) => {
    test.each([
      'HTTP/1.0 200 OK',
      'HTTP/1.1 200 OK\r\nConnection: close',
      'HTTP/1.1 200 OK\r\nContent-Length: 9',
    ])('is cut, under %j', async (head) => {
      const url = await serveRaw(`${head}\r\n\r\nva`, end);
      await expect(askOnce(byText(url, 'valid'))).rejects.toThrow('dropped');
    });

    test('is whole if it has its length', async () => {
      const url = await serveRaw(
        'HTTP/1.1 200 OK\r\nConnection: close\r\nContent-Length: 5\r\n\r\nvalid',
        end,
      );
      expect(await askOnce(byText(url, 'valid'))).toBe(true);
    });
  });

  test('that ends with an orderly close is whole', async () => {
    expect(await askOnce(byText(await serveRaw('HTTP/1.0 200 OK\r\n\r\nvalid', 'close'), 'valid'))).toBe(
      true,
    );
  });
});

const describeSteps = (url, reset, a, more = {}) => ({
  type: 'steps',
  url,
  reset,
  steps: { a, b: '/b' },
  accept: { status: 200 },
  reject: { status: 409 },
  ...more,
});

describe('numbers', () => {
  test('keep their digits and their type when captured', async () => {
    const system = await serveSystem(() => ({
      body: '{"id": 9007199254740993, "c": 7, "p": 1.50, "s": "7", "t": true}',
    }));
    const capture = { id: 'id', c: 'c', p: 'p', s: 's', t: 't' };
    const body = '{"id": {id}, "c": {c}, "quoted": "{c}", "p": {p}, "s": {s}, "t": {t}}';
    await askOnce(describeSteps(system.url, { url: '/new', capture }, { url: '/carts/{id}', body }));
    expect(system.heard[1]).toMatchObject({
      url: '/carts/9007199254740993',
      body: '{"id": 9007199254740993, "c": 7, "quoted": "7", "p": 1.50, "s": "7", "t": true}',
    });
  });

  test('may be bigints, in the library', async () => {
    const system = await serveSystem(() => 200);
    await askOnce(byStatus({ url: system.url, body: { w: '{word}', id: 2n ** 63n - 1n } }));
    expect(system.heard[0].body).toBe('{"w":"a","id":9223372036854775807}');
  });

  test('keep their digits in a description, even one that has been stored', async () => {
    const system = await serveSystem(({ body }) => ({
      body: body.includes('"a"') ? '{"id": 9007199254740993.0}' : '{"id": 9007199254740992}',
    }));
    const written = `{"type": "request", "timeoutMs": 9000.0,
      "request": {"url": "${system.url}", "body": {"w": "{word}", "ids": [12345678901234567890, 1.0, 1e400]}},
      "accept": {"json": {"id": 9007199254740993}}, "reject": {"status": 200}}`;
    const stored = JSON.parse(JSON.stringify(parseKeepingDigits(written)));
    expect(await ask(await open(stored, { concurrency: 1 }), ['a', 'b'])).toEqual([true, false]);
    expect(system.heard[0].body).toBe('{"w":"a","ids":[12345678901234567890,1.0,1e400]}');
  });
});

test('cookies follow RFC 6265 in default path, order, Max-Age and Domain', async () => {
  const cookies = {
    '/app/reset': [
      'near=1',
      'id=wide; Path=/',
      'id=narrow; Path=/app',
      'far=1; Path=/; Domain=example.com',
      'here=1; Path=/; Domain=127.0.0.1',
    ],
    '/app/a': ['id=; Path=/; Max-Age=-1'],
  };
  const system = await serveSystem(({ url }) => ({ headers: { 'set-cookie': cookies[url] ?? [] } }));
  await ask(await open(describeSteps(system.url, '/app/reset', '/app/a')), ['bab']);
  expect(system.heard.slice(1).map(({ headers }) => headers.cookie)).toEqual([
    'id=wide; here=1',
    'near=1; id=narrow; id=wide; here=1',
    'here=1',
  ]);
});

describe('captures', () => {
  test('take a field of a form, and undo its encoding', async () => {
    const system = await serveSystem(() => ({
      body: '<input value="a+b&amp;c">',
      headers: { 'set-cookie': 'XSRF=x%3D%C3%A9' },
    }));
    const capture = {
      raw: { matches: 'value="(.*?)"' },
      field: { matches: 'value="(.*?)"', decode: 'html' },
      xsrf: { cookie: 'XSRF', decode: 'url' },
    };
    const form = { raw: '{raw}', field: '{field}', xsrf: '{xsrf}' };
    await askOnce(describeSteps(system.url, { url: '/', capture }, { url: '/a', form }));
    expect(Object.fromEntries(new URLSearchParams(system.heard[1].body))).toEqual({
      raw: 'a+b&amp;c',
      field: 'a+b&c',
      xsrf: 'x=é',
    });
  });

  const following = (url, more = {}) =>
    describeSteps(
      `${url}/api`,
      { url: '/carts/new', capture: { location: { header: 'Location' } } },
      'POST {location}/items?n=1',
      more,
    );

  test.each([
    ['/carts/a%20b', '/carts/a%20b/items?n=1'],
    ['7/', '/api/carts/7/items?n=1'],
    ['ORIGIN/carts/7?v=2#top', '/carts/7/items?v=2&n=1'],
  ])('take %s at the start of a URL as a reference', async (location, expected) => {
    const system = await serveSystem(() => ({
      headers: { location: location.replace('ORIGIN', system.url) },
    }));
    await askOnce(following(system.url));
    expect(system.heard[1]).toMatchObject({ method: 'POST', url: expected });
  });

  test('send no credential to another host, and follow nothing but HTTP', async () => {
    let location = 'ftp:x';
    const system = await serveSystem(() => ({ headers: { location } }));
    await expect(askOnce(following(system.url))).rejects.toThrow('{location} is not an HTTP URL');
    location = `http://localhost:${system.port}/carts/7`;
    await expect(askOnce(following(system.url, { headers: { 'x-api-key': 'sesame' } }))).rejects.toThrow(
      'credentials go only to',
    );
    expect(system.heard).toHaveLength(2);
  });

  test('must exist for a URL to begin with one', async () => {
    const { url } = await serveSystem(() => 200);
    await expect(open(describeSteps(url, '/', '{nowhere}/a'))).rejects.toThrow('nothing captures {nowhere}');
  });
});

test.each([
  ['/check/{word}', ['.', 'a'], 1],
  ['/check/{word}/x', undefined, 1],
  ['/check/.{word}', ['a'], 1],
  ['/check/{word}', ['a'], 0],
  ['/check/v{word}', ['.'], 0],
  ['/./check?w=/{word}', ['.'], 0],
])('%s over %j gives %i notice of dot segments', async (path, alphabet, count) => {
  const [{ url }, notify] = [await serveSystem(() => 200), vi.fn()];
  await open(byStatus(url + path), { alphabet, notify });
  expect(notify.mock.calls).toEqual(Array(count).fill([expect.stringContaining('dot segments')]));
});

test('requests name Residua as their agent, unless told otherwise', async () => {
  const system = await serveSystem(() => 200);
  await askOnce(byStatus(`${system.url}/?w={word}`));
  await askOnce(byStatus({ url: `${system.url}/?w={word}`, headers: { 'User-Agent': 'mine' } }));
  expect(system.heard.map(({ headers }) => headers['user-agent'])).toEqual([
    expect.stringMatching(/^residua\/\d/),
    'mine',
  ]);
});

test.each([
  'Sun, 06 Nov 1994 08:49:37 GMT',
  'Sunday, 06-Nov-94 08:49:37 GMT',
  'Sun Nov  6 08:49:37 1994',
  '37',
])('Retry-After: %s does not depend on the local zone', (header) => {
  vi.stubEnv('TZ', 'Asia/Tokyo');
  onTestFinished(() => void vi.unstubAllEnvs());
  expect(parseRetryAfter(header, Date.UTC(1994, 10, 6, 8, 49))).toBe(37_000);
});
