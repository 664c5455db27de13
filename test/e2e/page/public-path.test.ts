import { once } from 'node:events';
import { createServer, request } from 'node:http';
import type { AddressInfo } from 'node:net';
import { expect, onTestFinished } from 'vitest';
import {
  browserTest,
  button,
  drawn,
  expectAccessible,
  expectText,
  openTab,
  sessionPath,
  startProduct,
  startService,
} from './browser.js';

/** Passes on what is beneath /residua/, and notes all else. It knows no WebSockets, so the page has to poll. */
async function startProxy() {
  const proxy = { url: '', target: '', strays: [] };
  const server = createServer((incoming, response) => {
    const { url, method, headers } = incoming;
    if (!url.startsWith('/residua/')) return void (proxy.strays.push(url), response.writeHead(404).end());
    const onward = request(proxy.target + url.slice('/residua'.length), { method, headers }, (reply) =>
      reply.on('error', () => response.destroy()).pipe(response.writeHead(reply.statusCode, reply.headers)),
    );
    incoming.pipe(
      onward.on('error', () => (response.headersSent ? response.destroy() : response.writeHead(502).end())),
    );
  }).listen(0, '127.0.0.1');
  server.on('upgrade', (_, socket) => socket.destroy());
  await once(server, 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  proxy.url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/residua`;
  return proxy;
}

browserTest('beneath a path, a shared lesson outlasts an outage, and is pinned to a system', async () => {
  const proxy = await startProxy();
  const product = await startProduct({ token: 'a-token-for-the-operator', publicUrl: proxy.url });
  proxy.target = product.url;
  const page = await openTab(`${proxy.url}/#/?token=a-token-for-the-operator`);
  await page.getByLabel('Words in the language').fill('123\n907');
  await product.crash();
  await button(page, 'Start teaching').click();
  const outage = page.getByText('The server cannot be reached').first();
  await outage.waitFor();
  await product.restart();
  await outage.waitFor({ state: 'detached' });
  await button(page, 'Start teaching').click();

  await button(page, 'Share').click();
  await button(page, 'Make a link').click();
  const link = await page.getByLabel('Link', { exact: true }).inputValue();
  expect(link).toContain(`${proxy.url}/#/`);
  await button(page, 'Close').click();
  const guest = await openTab(link);
  await product.api(`${sessionPath(page)}/guess`, {});
  await guest.getByRole('button', { name: 'Approve' }).click();
  await drawn(guest);

  await button(page, 'Pin as baseline').click();
  const service = await startService(({ url }) => [/^\d{2,3}$/.test(url.searchParams.get('q')) ? 200 : 422]);
  await page.getByLabel('URL', { exact: true }).fill(`${service}/?q={word}`);
  await expectAccessible(page);
  await button(page, 'Pin it').click();
  await button(page, 'Check now').click();
  await expectText(page, /Newly accepted[^]*The system now/);
  expect(proxy.strays).toEqual([]);
});
