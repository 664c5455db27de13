import { readFileSync } from 'node:fs';
import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { allWords, modelAccepts } from '../../support/automata.js';
import {
  browserTest,
  button,
  download,
  drawn,
  expectAccessible,
  expectText,
  openTab,
  region,
  startProduct,
} from './browser.js';
import { askedWord, HUMAN, type Language, nextTurn, secondLastIsA, teach } from './teacher.js';

async function expectLearned(page: Page, language: Language, states: number) {
  const model = JSON.parse(readFileSync(await download(page, 'Model (JSON)'), 'utf8'));
  expect(model.states).toBe(states);
  expect(
    allWords<string>(model.alphabet, 7).filter((word) => modelAccepts(model, word) !== language(word)),
  ).toEqual([]);
}

browserTest('teaches "the second-last letter is a" in at most 15 questions', async () => {
  const page = await openTab((await startProduct()).url);
  await page.getByLabel('Symbols').fill('a b');
  await page.keyboard.press('Enter');
  await askedWord(page);
  await expectAccessible(page);

  const asked = await teach(page, secondLastIsA);
  expect(asked.length).toBeLessThanOrEqual(15);
  expect(new Set(asked.map(String)).size).toBe(asked.length);
  await expectLearned(page, secondLastIsA, 3);
  await drawn(page);
  await expectAccessible(page);

  await page.keyboard.press('u');
  await expectText(page, 'Is this your language?');
  await drawn(page);
  await expectAccessible(page);
  const [sample] = await page.getByRole('group', { name: 'It accepts' }).getByRole('button').all();
  const symbols = await sample.getByRole('img').getAttribute('aria-label');
  await sample.click();
  await region(page, 'Latest answers')
    .getByRole('radiogroup', { name: `Is ${symbols} in` })
    .getByRole('radio', { name: 'No', checked: true })
    .waitFor();
});

browserTest('puts a wrong answer right: by Undo, by a counterexample, and after approval', async () => {
  const page = await (await startProduct()).openSession(HUMAN);
  const first = await nextTurn(page);
  await page.keyboard.press('y');
  const second = await nextTurn(page, first);
  await page.keyboard.press('u');
  expect(await nextTurn(page, second)).toBe(first);

  await teach(page, (word) => word.length === 0 || secondLastIsA(word));
  await page.keyboard.press('u');
  await expectText(page, 'Is this your language?');
  await page.getByLabel('Try any word').fill('ε');
  await button(page, 'It should be rejected').click();
  await expectText(page, /contradicts an earlier answer\s+ε\s+is accepted, as you answered/);
  await expectAccessible(page);
  await button(page, 'Change it to rejected').click();
  await region(page, 'Latest answers').getByText('Changed').waitFor();
  await teach(page, secondLastIsA);
  await expectLearned(page, secondLastIsA, 3);

  await page.getByRole('link', { name: 'Answers', exact: true }).click();
  await page.getByLabel('Find a word').fill('ε');
  await region(page, /^1 answer/)
    .getByLabel('Yes')
    .click();
  await expectText(page, 'Your turn');
  await expectAccessible(page);
});

browserTest('points out the slip that makes the automaton large', async () => {
  const page = await (await startProduct()).openSession(HUMAN);
  await teach(page, (word) => word.join('') === 'bbb' || secondLastIsA(word));
  const suspect = region(page, 'Was this a slip?').getByRole('listitem').first();
  expect(await suspect.innerText()).toMatch(/^b\s+b\s+b\s+accepted\s+If it were rejected, 3 states would do/);
  await expectAccessible(page);
  await suspect.getByRole('button', { name: 'Reject it' }).click();
  await expectText(page, 'Your turn');
  await teach(page, secondLastIsA);
  await expectLearned(page, secondLastIsA, 3);
});

browserTest('loses no answer and repeats no question over a reload and a crash', async () => {
  const product = await startProduct();
  const page = await product.openSession(HUMAN);
  const asked = await teach(page, secondLastIsA, 2);
  await page.reload();
  asked.push(...(await teach(page, secondLastIsA, 2)));

  await product.crash();
  await expectText(page, 'The server is out of reach');
  await expectAccessible(page);
  await product.restart();
  await page.getByText('out of reach').waitFor({ state: 'detached' });

  asked.push(...(await teach(page, secondLastIsA)));
  expect(new Set(asked.map(String)).size).toBe(asked.length);
  await expectLearned(page, secondLastIsA, 3);
});

browserTest('spares the person: examples, a rule that can be withdrawn, and a batch as a list', async () => {
  const product = await startProduct();
  const page = await openTab(product.url);
  await page.getByLabel('Symbols').fill('abcd');
  await page.getByText('More examples').click();
  await page.getByLabel('Words in the language').fill('ε');
  await page.getByLabel('Words not in it').fill('a');
  await page.getByText('Name and settings').click();
  // The full table asks for all the words of one symbol in one batch.
  await page.getByLabel('Algorithm').selectOption('nl');
  await button(page, 'Start teaching').click();
  await expectText(page, '2 answers so far');
  await page.getByLabel('As a list').check();
  const listed = () => page.locator('.batch .word').allTextContents();
  await expect.poll(listed).toEqual(['b', 'c', 'd']);

  await page.getByText('Add a rule').click();
  await page.getByLabel('These symbols').fill('b');
  await button(page, 'Add').click();
  await expectText(page, /Whatever starts with\s+b\s+is rejected/);
  await expect.poll(listed).toEqual(['c', 'd']);
  await page.keyboard.press('y');
  await page.getByRole('status').getByText('Next: d').waitFor();
  await button(page, 'No to the rest').click();
  await expectAccessible(page);
  await button(page, 'Send 2 answers').click();
  await expect.poll(() => product.answersIn(page)).toEqual({ '': true, a: false, c: true, d: false });

  await button(page, 'Withdraw this rule').click();
  await expect.poll(listed).toEqual(['b']);
});

browserTest('keeps symbols and names that look like markup as text', async () => {
  const alphabet = ['<b>', '"', '__proto__'];
  const name = '<img src=x onerror=alert(1)>';
  const product = await startProduct();
  const page = await product.openSession({ ...HUMAN, name, alphabet });
  const policy = (await fetch(product.url)).headers.get('content-security-policy');
  expect(policy).toMatch(/^default-src 'none'/);
  expect(policy).not.toMatch(/'unsafe-(inline|eval)'/);

  const asked = await teach(page, (word) => word.at(-1) === '<b>');
  expect(new Set(asked.flat())).toEqual(new Set(alphabet));
  await drawn(page);
  expect(await page.locator('.edges text').allTextContents()).toEqual(
    expect.arrayContaining(['<b>', '", <b>, __proto__']),
  );
  expect(await page.getByRole('heading', { level: 1 }).textContent()).toBe(name);
  await page.getByRole('link', { name: 'Watch' }).click();
  await page.getByLabel('Table').check();
  await page.getByRole('rowheader', { name: '<b>' }).first().waitFor();
  expect(await page.locator('main b, main img').count()).toBe(0);
});
