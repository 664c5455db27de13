import { expect } from 'vitest';
import {
  browserTest,
  button,
  expectAccessible,
  expectText,
  openTab,
  region,
  startProduct,
  startService,
} from './browser.js';

browserTest('learns an HTTP system, pins it, finds its change, and accepts that', async () => {
  let pattern = /^ab*$/;
  const validator = await startService(({ url }) => [pattern.test(url.searchParams.get('q')) ? 200 : 422]);
  const page = await openTab(`${(await startProduct()).url}/#/baselines`);
  await expectText(page, 'No baselines yet');
  await page.getByRole('link', { name: 'a session' }).click();
  await page.getByLabel('An HTTP system').check();
  await page.getByLabel('URL', { exact: true }).fill(`${validator}/?q={word}`);
  await page.getByText('Send only some characters').click();
  await page.getByLabel('Symbols').fill('a,b');
  await page.getByLabel('A word to try first').fill('abb');
  await button(page, 'Try one word').click();
  await expectText(page, /accepted\s+in \d+ ms/);
  await page.getByText('Name and settings').click();
  await page.getByLabel('Tests for each guess').fill('200');
  await button(page, 'Start learning').click();
  await expectText(page, 'Tested, not proved');

  await button(page, 'Pin as baseline').click();
  await page.getByLabel('When to check').selectOption('On another schedule');
  await page.getByLabel('Cron pattern').fill('often');
  await button(page, 'Pin it').click();
  await page.getByLabel('Cron pattern').and(page.locator('[aria-invalid=true]')).waitFor();
  await expectAccessible(page);
  await page.getByLabel('Cron pattern').fill('0 0 29 2 *');
  await button(page, 'Pin it').click();
  await expectText(page, 'on the schedule 0 0 29 2 *, next on');
  await button(page, 'Check now').click();
  await expectText(page, /The same words are accepted[^]*looks only at yes and no/);

  pattern = /^ab+$/;
  await button(page, 'Check now').click();
  await expectText(page, 'The system has changed');
  await page
    .getByRole('group', { name: 'Newly rejected' })
    .getByRole('button', { name: 'a', pressed: true })
    .waitFor();
  const [before, after] = ['Version 1', 'The system now'].map((name) => page.getByRole('group', { name }));
  await before.locator('.node.current.accepting').waitFor();
  await after.locator('.node.current.state').waitFor();
  expect(await after.locator('.edges.lit text').allTextContents()).toEqual(['a']);
  await expectAccessible(page);

  await button(page, 'Accept the change').click();
  await expectText(page, 'Accepted as version 2');
  await button(page, 'Check now').click();
  await expect
    .poll(() => region(page, 'History').locator('.badge').allTextContents())
    .toEqual(['Same', 'Changed', 'Same']);

  await button(page, 'Settings').click();
  await page.getByLabel('Name').fill('The validator');
  await page.getByLabel('When to check').selectOption('Only on demand');
  await button(page, 'Save').click();
  await expectText(page, 'checked only on demand');
  await page.getByRole('link', { name: 'Baselines' }).click();
  await expectText(page, /The validator\s+Version 2/);
  await expectAccessible(page);
});
