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
  sessionPath,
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
  await page.getByText('contradicts').waitFor({ state: 'detached' });
  await teach(page, secondLastIsA);
  await expectLearned(page, secondLastIsA, 3);

  await page.getByRole('link', { name: 'Answers', exact: true }).click();
  await page.getByLabel('Find a word').fill('b');
  await page.getByRole('radiogroup', { name: 'Is b in' }).getByLabel('Yes').click();
  await expectText(page, 'Your turn');
  await expectAccessible(page);
  await page.getByRole('link', { name: 'Teach' }).click();
  const withSlip: Language = (word) => word.join('') === 'b' || secondLastIsA(word);
  await teach(page, withSlip);
  await expectText(page, /Was this a slip\?\s+b\s+accepted\s+If it were rejected, 3 states would do/);
  await expectAccessible(page);
  await button(page, 'Reject it').click();
  await expectText(page, 'Your turn');
  await teach(page, secondLastIsA);
  await expectLearned(page, secondLastIsA, 3);
});

browserTest('loses no answer and repeats no question over a reload and a crash', async () => {
  const product = await startProduct();
  const page = await product.openSession(HUMAN);
  const asked = await teach(page, secondLastIsA, 2);
  await expectText(page, '2 answers so far');
  await page.reload();
  asked.push(...(await teach(page, secondLastIsA, 3)));
  await region(page, 'Latest answers')
    .getByRole('radiogroup', { name: `Is ${asked[4].join(' ')} in` })
    .waitFor();

  await product.crash();
  await expectText(page, 'The server is out of reach');
  await page.keyboard.press('y');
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
  await page.getByLabel('Symbols').fill('ab');
  await page.getByText('Give examples first').click();
  await page.getByLabel('Words in the language').fill('aa\nab');
  await page.getByLabel('Words not in it').fill('a');
  await button(page, 'Start teaching').click();
  await expectText(page, '3 answers so far');

  await page.getByText('Add a rule').click();
  await page.getByLabel('These symbols').fill('b');
  await button(page, 'Add').click();
  await expectText(page, /Whatever starts with\s+b\s+is rejected/);
  await page.getByLabel('As a list').check();
  const listed = await page.locator('.batch > li').count();
  await button(page, 'No to the rest').click();
  await expectAccessible(page);
  const answers = async () =>
    (await product.api(`${sessionPath(page)}/answers`)).answers.map(({ word }) => word.join(''));
  await button(page, /^Send \d+ answer/).click();
  await expect.poll(answers).toHaveLength(3 + listed);
  expect((await answers()).filter((word) => word.startsWith('b'))).toEqual([]);

  await button(page, 'Withdraw this rule').click();
  await page.locator('.batch').getByRole('img', { name: /^b/ }).first().waitFor();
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
    expect.arrayContaining(['<b>', '", __proto__']),
  );
  expect(await page.getByRole('heading', { level: 1 }).textContent()).toBe(name);
  await page.getByRole('link', { name: 'Watch' }).click();
  await page.getByLabel('Table').check();
  await page.getByRole('rowheader', { name: '<b> "' }).waitFor();
  expect(await page.locator('main b, main img').count()).toBe(0);
});
