import { expect } from 'vitest';
import {
  browserTest,
  button,
  drawn,
  expectAccessible,
  expectText,
  openTab,
  startProduct,
} from './browser.js';
import { askedWord, nextTurn } from './teacher.js';

browserTest('teaches a format from examples: a skip, a guess on demand, a wider part', async () => {
  const page = await openTab((await startProduct()).url, { viewport: { width: 360, height: 740 } });
  await page.getByLabel('Words in the language').fill('ORDER-2024-123456\nORDER-2019-000071');
  await button(page, 'Start teaching').click();
  const skipped = (await askedWord(page)).join('');
  const tops = await page.locator('.asked .chip').evaluateAll((chips) => chips.map((chip) => chip.offsetTop));
  expect(new Set(tops).size).toBe(1);
  await expectText(page, 'at most 6 more before a guess');
  await expectAccessible(page);

  const first = await nextTurn(page);
  await button(page, "I don't know").click();
  await nextTurn(page, first);
  await page.keyboard.press('g');
  await button(page, 'a dash').first().click();
  await expectAccessible(page);
  await button(page, 'optionally a dash').click();
  await expectText(page, 'Guess 2');
  await page.getByLabel('Try any word').fill('ORDER2024-123456');
  await button(page, 'It should be rejected').waitFor();

  await page.locator('.stage').focus();
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await expectText(page, 'The language is learned');
  const listed = page.getByRole('group', { name: 'Words that you did not know' }).locator('.word');
  expect(await listed.textContent()).toBe(skipped);
});

browserTest('teaches a workflow by ticks, and shows it as a drawing', async () => {
  const page = await openTab((await startProduct()).url);
  await page.getByLabel('Symbols').fill('pay ship');
  await page.getByLabel('Yes: a run may stop after any step').check();
  await button(page, 'Start teaching').click();
  await expectText(page, 'What can happen first?');
  await expectAccessible(page);
  for (const keys of ['1s', '2s', 's']) {
    const turn = await nextTurn(page);
    for (const key of keys) await page.keyboard.press(key);
    await nextTurn(page, turn);
  }
  await drawn(page);
  await expectText(page, 'Guess 1, with 3 states');
  expect(await page.getByText('As a regex').count()).toBe(0);
});
