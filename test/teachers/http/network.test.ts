import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createServer, request as forward } from 'node:http';
import { createServer as createTlsServer } from 'node:https';
import { type AddressInfo, connect } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { ask, byStatus, open, serveSystem } from '../../support/black-boxes.js';
import { findOpenssl } from '../../support/needs.js';

afterEach(() => void vi.unstubAllEnvs());

const askOnce = async (url: string, more = {}, context = {}) =>
  (await ask(await open(byStatus(`${url}/?w={word}`, more), { retries: 0, ...context }), ['a']))[0];

async function listen(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return `127.0.0.1:${(server.address() as AddressInfo).port}`;
}

/** A proxy that leads to loopback only. `refusals` are the statuses with which it turns down each way through. */
async function serveProxy(refusals: { tunnel?: number; plain?: number } = {}) {
  const passed: { method?: string; authorization?: string }[] = [];
  const note = ({ method, headers }) =>
    passed.push({ method, authorization: headers['proxy-authorization'] });
  const server = createServer((incoming, response) => {
    if (refusals.plain) return void response.writeHead(refusals.plain).end();
    note(incoming);
    const { port, pathname, search } = new URL(incoming.url!);
    const onward = { host: '127.0.0.1', port, path: pathname + search };
    incoming.pipe(forward(onward, (reply) => reply.pipe(response.writeHead(reply.statusCode!))));
  }).on('connect', (incoming, client) => {
    if (refusals.tunnel) return void client.end(`HTTP/1.1 ${refusals.tunnel} No\r\n\r\n`);
    note(incoming);
    const target = connect(Number(incoming.url!.split(':')[1]), '127.0.0.1');
    client.write('HTTP/1.1 200 OK\r\n\r\n');
    client
      .on('error', () => {})
      .pipe(target.on('error', () => {}))
      .pipe(client);
  });
  return { address: await listen(server), passed };
}

describe('a proxy', () => {
  test('carries the requests, with its credentials', async () => {
    const [system, { address, passed }] = [await serveSystem(() => 200), await serveProxy()];
    vi.stubEnv('PROXY_PASSWORD', 'sesame');
    expect(await askOnce(system.url, { proxy: `http://me:\${PROXY_PASSWORD}@${address}` })).toBe(true);
    expect(passed).toEqual([{ method: 'CONNECT', authorization: `Basic ${btoa('me:sesame')}` }]);
    expect(system.heard[0].headers).not.toHaveProperty('proxy-authorization');
  });

  test('that opens no tunnel for plain HTTP forwards it', async () => {
    const [system, { address, passed }] = [await serveSystem(() => 422), await serveProxy({ tunnel: 403 })];
    expect(await askOnce(system.url, { proxy: address })).toBe(false);
    expect(passed).toMatchObject([{ method: 'GET' }]);
  });

  test.each([403, 407])(
    'that refuses with %i gives no answer, even where that status is one',
    async (status) => {
      const [system, { address }] = [
        await serveSystem(() => 200),
        await serveProxy({ tunnel: status, plain: status }),
      ];
      await expect(askOnce(system.url, { proxy: address, reject: { status } })).rejects.toThrow(
        `Proxy response (${status})`,
      );
    },
  );

  test.each([
    [{ NODE_USE_ENV_PROXY: '1' }, {}, 1],
    [{ NODE_USE_ENV_PROXY: '' }, {}, 0],
    [{ NODE_USE_ENV_PROXY: '1', no_proxy: '127.0.0.1' }, {}, 0],
    [{ NODE_USE_ENV_PROXY: '1' }, { untrusted: { allowHosts: [] } }, 0],
  ])('from the environment, under %j and %j, is used %i times', async (env, context, times) => {
    const [system, { address, passed }] = [await serveSystem(() => 200), await serveProxy()];
    const all = { http_proxy: `http://${address}`, https_proxy: '', no_proxy: '', ...env };
    for (const [name, value] of Object.entries(all)) vi.stubEnv(name, value);
    expect(await askOnce(system.url, {}, context)).toBe(true);
    expect(passed).toHaveLength(times);
  });
});

describe.runIf(findOpenssl())('TLS', () => {
  let folder: string;
  const file = (name: string) => join(folder, name);
  beforeAll(() => {
    folder = mkdtempSync(join(tmpdir(), 'residua-'));
    const make = (name: string, more: string) => {
      const usual = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -days 2';
      const args = `${usual} -subj /CN=${name} -keyout ${name}.key -out ${name}.pem ${more}`;
      execFileSync('openssl', args.split(' '), { cwd: folder, stdio: 'ignore' });
    };
    make('server', '-nodes -addext subjectAltName=IP:127.0.0.1');
    make('client', '-passout pass:sesame');
  });
  afterAll(() => rmSync(folder, { recursive: true }));

  async function serveSecurely(requestCert: boolean) {
    const [cert, key, ca] = ['server.pem', 'server.key', 'client.pem'].map((name) =>
      readFileSync(file(name)),
    );
    return `https://${await listen(createTlsServer({ cert, key, ca, requestCert }, (_, response) => response.end()))}`;
  }

  test('trusts a private authority only when told to', async () => {
    const url = await serveSecurely(false);
    await expect(askOnce(url)).rejects.toThrow('--cacert');
    await expect(askOnce(url, { tls: { ca: file('client.pem') } })).rejects.toThrow('--cacert');
    expect(await askOnce(url, { tls: { ca: file('server.pem') } })).toBe(true);
    expect(await askOnce(url, { tls: { insecure: true } })).toBe(true);
  });

  test('shows a client certificate, through a proxy too', async () => {
    const [url, { address, passed }] = [await serveSecurely(true), await serveProxy()];
    const tls = {
      ca: file('server.pem'),
      cert: file('client.pem'),
      key: file('client.key'),
      passphrase: 'sesame',
    };
    await expect(askOnce(url, { tls: { ca: tls.ca } })).rejects.toMatchObject({ name: 'TeacherError' });
    expect(await askOnce(url, { tls })).toBe(true);
    expect(await askOnce(url, { tls, proxy: address })).toBe(true);
    expect(passed).toHaveLength(1);
    await expect(askOnce(url, { tls: { ...tls, passphrase: 'wrong' } })).rejects.toThrow('passphrase');
    await expect(askOnce(url, { tls: { ca: file('none.pem') } })).rejects.toMatchObject({
      field: '/teacher/tls/ca',
    });
  });

  test('and proxies are refused to a teacher from the API, and allowed to a named one', async () => {
    const [url, { address }] = [await serveSecurely(false), await serveProxy()];
    const [untrusted, tls] = [{ allowHosts: [] }, { ca: file('server.pem') }];
    await expect(askOnce(url, { tls }, { untrusted })).rejects.toMatchObject({ field: '/teacher/tls' });
    await expect(askOnce(url, { proxy: address }, { untrusted })).rejects.toMatchObject({
      field: '/teacher/proxy',
    });
    const named = { inside: byStatus(`${url}/?w={word}`, { tls }) };
    expect(await ask(await open({ type: 'named', name: 'inside' }, { untrusted, named }), ['a'])).toEqual([
      true,
    ]);
  });
});
