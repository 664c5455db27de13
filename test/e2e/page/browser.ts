import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import axe from 'axe-core';
import { type Browser, type BrowserContextOptions, chromium, type Page } from 'playwright-core';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { findChromium } from '../../support/needs.js';
import { scratchFolder } from '../../support/scratch.js';

const main = fileURLToPath(new URL('../../../dist/cli/main.js', import.meta.url));
const executablePath = findChromium();

export const browserTest = test.skipIf(!executablePath);

export const POLL = { interval: 15 };

let browser: Promise<Browser> | undefined;
afterAll(async () => (await browser)?.close());

async function serve(port: string, flags: string[]) {
  const child = spawn(process.execPath, [main, 'serve', '--port', port, '--log-level', 'error', ...flags], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const ended = once(child, 'exit');
  const kill = () => child.kill('SIGKILL') && ended;
  onTestFinished(async () => void (await kill()));
  const [greeting] = await Promise.race([once(child.stdout, 'data'), ended]);
  return { url: /http:\S+/.exec(String(greeting))[0], child, kill };
}

/** The built server, on a scratch folder, until the current test ends. */
export async function startProduct({ token, publicUrl }: { token?: string; publicUrl?: string } = {}) {
  const flags = [
    '--data',
    scratchFolder(),
    ...(token ? ['--token', token] : []),
    ...(publicUrl ? ['--public-url', publicUrl] : []),
  ];
  let server = await serve('0', flags);
  const { url } = server;
  const api = async (path: string, body?: object) => {
    const headers = {
      'content-type': 'application/json',
      ...(token && { authorization: `Bearer ${token}` }),
    };
    const reply = await fetch(`${url}/api${path}`, {
      method: body ? 'POST' : 'GET',
      headers,
      body: JSON.stringify(body),
    });
    const text = await reply.text();
    expect(reply.ok, text).toBe(true);
    return JSON.parse(text);
  };
  return {
    url,
    api,
    /** All that the server holds for the session that `page` shows, by word. */
    async answersIn(page: Page) {
      const { answers } = await api(`${sessionPath(page)}/answers`);
      return Object.fromEntries(answers.map(({ word, accepted }) => [word.join(''), accepted]));
    },
    async whileFrozen(act: () => Promise<void>) {
      server.child.kill('SIGSTOP');
      await act().finally(() => server.child.kill('SIGCONT'));
    },
    crash: () => server.kill(),
    async restart() {
      server = await serve(new URL(url).port, flags);
    },
    /** Starts a session, and opens its page once it is no longer running. */
    async openSession(request: object) {
      const { id } = await api('/sessions', request);
      await expect
        .poll(async () => (await api(`/sessions/${id}`)).status, { timeout: 100_000 })
        .not.toBe('running');
      return openTab(`${url}/#/sessions/${id}`);
    },
  };
}

type Service = (request: {
  url: URL;
  headers: IncomingHttpHeaders;
  body: string;
}) => [status: number, json?: object];

/** A system to learn, until the current test ends. Gives its address. */
export async function startService(answer: Service) {
  const server = createServer(async (request, response) => {
    const url = new URL(request.url, 'http://service');
    const [status, json] = answer({ url, headers: request.headers, body: await text(request) });
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(json));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

/** A fresh browser profile. The test fails if the page throws, breaks its CSP, or asks any other host. */
export async function openTab(url: string, options: BrowserContextOptions = {}) {
  browser ??= chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
  const context = await (await browser).newContext({ reducedMotion: 'reduce', ...options });
  context.setDefaultTimeout(60_000);
  const page = await context.newPage();
  const offences: string[] = [];
  page.on('pageerror', (error) => offences.push(String(error.stack)));
  page.on(
    'console',
    (message) => /Content Security Policy/.test(message.text()) && offences.push(message.text()),
  );
  context.on('request', (request) => {
    if (new URL(request.url()).origin !== new URL(url).origin) offences.push(request.url());
  });
  onTestFinished(async () => {
    await context.close();
    expect(offences).toEqual([]);
  });
  await page.goto(url);
  return page;
}

export const button = (page: Page, name: string | RegExp) => page.getByRole('button', { name, exact: true });

export const region = (page: Page, name: string | RegExp) => page.getByRole('region', { name });

export const sessionPath = (page: Page) => /\/sessions\/[^/?]+/.exec(page.url())[0];

export const expectText = (page: Page, text: string | RegExp) =>
  expect.poll(() => page.locator('body').innerText()).toMatch(text);

export const drawn = (page: Page) => page.locator('.canvas[aria-busy=false] > svg').first().waitFor();

export async function download(page: Page, label: string) {
  await page.getByText('Download', { exact: true }).click();
  const [file] = await Promise.all([page.waitForEvent('download'), button(page, label).click()]);
  return file.path();
}

/** No finding of axe and no sideways scrolling: on a light phone, and on a dark desktop. */
export async function expectAccessible(page: Page) {
  await page.evaluate(`void (window.axe ?? (() => { ${axe.source} })())`);
  for (const [width, colorScheme] of [
    [360, 'light'],
    [1280, 'dark'],
  ] as const) {
    await page.setViewportSize({ width, height: 800 });
    await page.emulateMedia({ colorScheme });
    await page.locator(`html[data-theme=${colorScheme}]`).waitFor();
    const { violations } = await page.evaluate<axe.AxeResults>(
      'axe.run({ preload: false, resultTypes: ["violations"] })',
    );
    expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBeLessThanOrEqual(width);
  }
}
