import { expect } from 'vitest';
import { browserTest, button, expectText, openTab, sessionPath, startProduct } from './browser.js';
import { askedWord, HUMAN, nextTurn } from './teacher.js';

// Once ε is answered, the full table asks for all the words of one symbol in one batch.
const WIDE = {
  ...HUMAN,
  alphabet: [...'abcdefghijklmnopqrst'],
  algorithm: 'nl',
  examples: [{ word: [], accepted: true }],
};

browserTest('keys pressed faster than the server confirms each reach the word that was showing', async () => {
  const product = await startProduct();
  const page = await product.openSession(WIDE);
  await askedWord(page);
  const keys = [...'ynnyynynnnyyynyn'];
  await product.whileFrozen(() => page.keyboard.type(keys.join('')));
  const expected = Object.fromEntries(keys.map((key, i) => [WIDE.alphabet[i], key === 'y']));
  await expect.poll(() => product.answersIn(page)).toEqual({ '': true, ...expected });

  await page.keyboard.down('n');
  await page.keyboard.down('n');
  await page.keyboard.up('n');
  await page.getByText('Give an example').click();
  await page.getByLabel('Example word').pressSequentially('nyu');
  await expectText(page, '18 answers so far');
  expect(await askedWord(page)).toEqual(['r']);
});

browserTest('a key meant for a word that someone else just answered is refused aloud', async () => {
  const product = await startProduct();
  const page = await product.openSession(WIDE);
  const first = await nextTurn(page);
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 600_000);
  await product.api(`${sessionPath(page)}/answers`, { answers: [{ word: ['a'], accepted: false }] });
  await nextTurn(page, first);
  await page.keyboard.press('y');
  expect(await page.getByRole('alert').innerText()).toContain('was not counted');

  await page.clock.resume();
  expect(await askedWord(page)).toEqual(['b']);
  await page.keyboard.press('n');
  await expect.poll(() => product.answersIn(page)).toEqual({ '': true, a: false, b: false });
});

browserTest('a lesson can be started, answered and approved by Tab, Enter and letters alone', async () => {
  const page = await openTab((await startProduct()).url);
  const tabTo = async (target: ReturnType<typeof button>) => {
    await target.waitFor();
    const focused = target.and(page.locator(':focus'));
    for (let tabs = 0; tabs < 40 && !(await focused.count()); tabs++) await page.keyboard.press('Tab');
    expect(await focused.evaluate((element) => getComputedStyle(element).outlineStyle)).toBe('solid');
  };
  await tabTo(page.getByLabel('Symbols'));
  await page.keyboard.type('a\n');
  let turn = await nextTurn(page);
  expect(await page.locator('h1:focus').count()).toBe(1);
  for (; turn.startsWith('Is'); turn = await nextTurn(page, turn)) await page.keyboard.press('y');
  await tabTo(button(page, /^Approve/));
  await page.keyboard.press('Enter');
  expect(await nextTurn(page, turn)).toBe('The language is learned.');
  expect(await page.locator('.stage:focus').count()).toBe(1);
});
