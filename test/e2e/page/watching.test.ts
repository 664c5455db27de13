import { readFileSync } from 'node:fs';
import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { Random } from '../../../automata/random.js';
import {
  browserTest,
  button,
  download,
  drawn,
  expectAccessible,
  expectText,
  sessionPath,
  startProduct,
} from './browser.js';

const countOf = (page: Page, selector: string) => () => page.locator(selector).count();

function randomDfa(states: number, alphabet: string[]) {
  const random = new Random(1);
  const all = Array.from({ length: states }, (_, state) => state);
  // The first symbol runs through all the states, so that none is out of reach.
  const transitions = all.flatMap((from) =>
    alphabet.map((symbol, i) => [from, symbol, i === 0 ? (from + 1) % states : random.below(states)]),
  );
  return { alphabet, states, initial: [0], accepting: all.filter(() => random.below(2)), transitions };
}

browserTest('shows each round as an automaton, an order and a table', async () => {
  const product = await startProduct();
  const page = await product.openSession({
    teacher: { type: 'regex', pattern: '[ab]*a[ab]' },
    alphabet: ['a', 'b'],
  });
  await expectText(page, 'The result: 3 states');
  await drawn(page);
  const labels = () => page.locator('.edges:not(.lit) text').allTextContents();
  expect((await labels()).sort()).toEqual(['a', 'a, b', 'a, b']);
  await expectText(page, 'As a regex: [ab]*a[ab]');
  await page.getByLabel('Show 6 implied arrows').check();
  await expect.poll(labels).toHaveLength(7);
  await page.getByLabel('Show 6 implied arrows').uncheck();

  await expect.poll(labels).toHaveLength(3);
  await page.locator('.node').first().click();
  await expect.poll(countOf(page, '.edges.lit text')).toBe(2);

  await page.getByLabel('Run a word').fill('bab');
  await expectText(page, 'accepted');
  await expect.poll(countOf(page, '.node.accepting.current')).toBe(1);
  await expect.poll(countOf(page, '.edges.lit text')).toBe(3);
  await button(page, 'start').click();
  await expect.poll(countOf(page, '.edges.lit text')).toBe(0);
  await page.getByText('How to read this').click();
  await expectAccessible(page);

  const picture = page.getByRole('img', { name: 'An automaton with 3 states' });
  const transform = () => picture.locator('> g').getAttribute('transform');
  await picture.press('+');
  const zoomed = await transform();
  expect(zoomed).toContain('scale(1.5)');
  await picture.dragTo(picture, { targetPosition: { x: 20, y: 20 } });
  expect(await transform()).not.toBe(zoomed);
  await button(page, 'Show it all').click();
  expect(await transform()).toBe('translate(0,0) scale(1)');

  const { rounds } = await product.api(`${sessionPath(page)}/rounds`);
  await page.getByRole('slider').press('Home');
  await expectText(page, `Round 1: ${rounds[0].states} state`);
  await page.getByRole('slider').fill(String(rounds.length));
  await page.getByLabel('Order', { exact: true }).check();
  await expect.poll(countOf(page, '.node.prime')).toBe(rounds.at(-1).primes.length);
  await expectAccessible(page);

  await page.getByLabel('Table', { exact: true }).check();
  await page.getByRole('table').waitFor();
  const { rows } = await product.api(`${sessionPath(page)}/rounds/${rounds.length}/table`);
  const cells = rows.flatMap((row) => row.cells.map((cell) => (cell === null ? '' : cell ? 'yes' : 'no')));
  expect(await page.getByRole('cell').allTextContents()).toEqual(cells);
  await expectAccessible(page);
  expect(readFileSync(await download(page, 'Graphviz (DOT)'), 'utf8')).toContain('digraph');
});

browserTest('lays out 300 states in a worker, and takes 100,000 answers a page at a time', async () => {
  const product = await startProduct();
  const automaton = randomDfa(300, [...'abcdefghijklmnop']);
  const page = await product.openSession({ teacher: { type: 'automaton', automaton }, algorithm: 'nl' });
  expect((await product.api(sessionPath(page))).progress.queries).toBeGreaterThan(100_000);
  await drawn(page);
  expect(await page.locator('.node').count()).toBe(300);
  expect(page.workers()).not.toEqual([]);

  const elements = countOf(page, 'body *');
  await page.getByLabel('Table', { exact: true }).check();
  await button(page, 'Next rows').click();
  await expectText(page, /51–100 of [\d,]+ rows/);
  expect(await elements()).toBeLessThan(10_000);
  await page.getByRole('link', { name: 'Answers', exact: true }).click();
  await expectText(page, /1–50 of \d{3},\d{3} answers/);
  expect(await elements()).toBeLessThan(10_000);
});

browserTest('says why learning stopped, and goes on under a wider limit', async () => {
  const page = await (
    await startProduct()
  ).openSession({ teacher: { type: 'regex', pattern: 'a{6}' }, maxStates: 3 });
  await expectText(page, /Stopped\..*3 states.*“Most states”/);
  await page.getByLabel('Most states').fill('10');
  await expectAccessible(page);
  await button(page, 'Resume').click();
  await expectText(page, 'The result: 7 states');
});
